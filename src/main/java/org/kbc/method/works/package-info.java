/** The works that an article cites, by either method's rule. Their number is its knowledge value. Internal. */
@NullMarked
package org.kbc.method.works;

import org.jspecify.annotations.NullMarked;
