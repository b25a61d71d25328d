/** The few types that every layer speaks: errors and progress. */
@NullMarked
package org.kbc.common;

import org.jspecify.annotations.NullMarked;
