/** The rules of page layout that the readers of HTML and of wikitext share, so that they agree. Internal. */
@NullMarked
package org.kbc.article.rules;

import org.jspecify.annotations.NullMarked;
