/** The small illustrative wiki that ships with KBC. Internal. */
@NullMarked
package org.kbc.source.sample;

import org.jspecify.annotations.NullMarked;
