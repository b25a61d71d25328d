/** Cuts wikitext into the nodes of {@link org.kbc.wikitext.Wikitext}, in two passes. Internal. */
@NullMarked
package org.kbc.wikitext.parser;

import org.jspecify.annotations.NullMarked;
