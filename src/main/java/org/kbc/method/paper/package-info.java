/** Method {@code paper}: the original routine's phrase groups, frequency cut-off and vote. Internal. */
@NullMarked
package org.kbc.method.paper;

import org.jspecify.annotations.NullMarked;
