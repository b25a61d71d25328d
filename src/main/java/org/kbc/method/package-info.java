/** All judgement: from an article to its analysis, by either method. Internal. */
@NullMarked
package org.kbc.method;

import org.jspecify.annotations.NullMarked;
