package org.kbc;

import java.util.List;
import org.kbc.article.Title;

/** The title is a disambiguation page. Its {@link #candidates} are the articles that the page offers. */
public final class AmbiguousTitleException extends UnresolvedTitleException {
  private static final long serialVersionUID = 1L;

  public AmbiguousTitleException(Title title, List<Title> choices) {
    super(title, "\"" + title + "\" is ambiguous (a disambiguation page)", "choose from", choices);
  }
}
