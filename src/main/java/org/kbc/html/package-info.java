/**
 * Reads MediaWiki's HTML in its three dialects: the legacy parser's, Parsoid's from the REST API, and Parsoid's inside
 * a skin. No I/O. Internal.
 */
@NullMarked
package org.kbc.html;

import org.jspecify.annotations.NullMarked;
