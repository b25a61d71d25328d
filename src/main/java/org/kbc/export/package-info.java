/** Writes trees, analyses, comparisons and batch indexes. Start at {@link org.kbc.export.Format}. */
@NullMarked
package org.kbc.export;

import org.jspecify.annotations.NullMarked;
