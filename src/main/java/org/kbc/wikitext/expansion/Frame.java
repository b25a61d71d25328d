package org.kbc.wikitext.expansion;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Namespaces;
import org.kbc.article.Title;

/**
 * The page or template whose text is being expanded, and the arguments with which it was called.
 *
 * @param section the part of the page that was asked for, or empty
 * @param caller null for the article itself
 */
record Frame(Title title, String section, Map<String, Piece> arguments, @Nullable Frame caller) {
  boolean isArticle() {
    return caller == null;
  }

  boolean isTemplate() {
    return caller != null && title.namespace() == Namespaces.TEMPLATE;
  }

  /** Whether the same text is being expanded already, further out. */
  boolean isLoop() {
    for (Frame outer = caller; outer != null; outer = outer.caller) {
      if (outer.title.equals(title) && outer.section.equals(section)) {
        return true;
      }
    }
    return false;
  }
}
