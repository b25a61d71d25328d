/** The cache: fetched pages and finished analyses in SQLite, wrapped around a source or an analyser. Internal. */
@NullMarked
package org.kbc.store;

import org.jspecify.annotations.NullMarked;
