/** The few types that every layer speaks: errors, progress and files. */
@NullMarked
package org.kbc.common;

import org.jspecify.annotations.NullMarked;
