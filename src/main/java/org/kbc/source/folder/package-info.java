/** A folder of saved pages as a source. Internal. */
@NullMarked
package org.kbc.source.folder;

import org.jspecify.annotations.NullMarked;
