/**
 * Puts the text of templates and transcluded pages in place of their calls, as MediaWiki does before it renders a page.
 * Templates that the reader knows are left for it. Internal.
 */
@NullMarked
package org.kbc.wikitext.expansion;

import org.jspecify.annotations.NullMarked;
