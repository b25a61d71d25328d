/** Growth, baseline, weights and the score, from analyses alone. */
@NullMarked
package org.kbc.tree;

import org.jspecify.annotations.NullMarked;
