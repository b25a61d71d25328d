/**
 * MediaWiki's markup. {@link org.kbc.wikitext.Wikitext} is a lossless syntax tree that can be searched and edited, and
 * {@link org.kbc.wikitext.WikitextReader} turns a page into an article. No I/O.
 */
@NullMarked
package org.kbc.wikitext;

import org.jspecify.annotations.NullMarked;
