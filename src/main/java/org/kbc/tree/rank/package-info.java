/** Scores every thing of a source from a graph held in memory. Internal. */
@NullMarked
package org.kbc.tree.rank;

import org.jspecify.annotations.NullMarked;
