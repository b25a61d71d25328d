/** Fetches pages from a running MediaWiki, politely. It caches nothing; the store does. Internal. */
@NullMarked
package org.kbc.source.live;

import org.jspecify.annotations.NullMarked;
