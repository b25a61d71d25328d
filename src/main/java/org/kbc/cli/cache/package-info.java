/** The commands that show, fill and clear the cache. */
@NullMarked
package org.kbc.cli.cache;

import org.jspecify.annotations.NullMarked;
