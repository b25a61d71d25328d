/** KBC as a library. Start at {@code Kbc}. */
@NullMarked
package org.kbc;

import org.jspecify.annotations.NullMarked;
