/** Where a page comes from: a live wiki, saved pages, a dump or the sample. Internal. */
@NullMarked
package org.kbc.source;

import org.jspecify.annotations.NullMarked;
