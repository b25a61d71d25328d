/** Turns a syntax tree into an article: its prose, links, citations and metadata. Internal. */
@NullMarked
package org.kbc.wikitext.reader;

import org.jspecify.annotations.NullMarked;
