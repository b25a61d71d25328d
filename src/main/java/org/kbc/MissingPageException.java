package org.kbc;

import java.util.List;
import org.kbc.article.Title;

/** The source has no page of this title. Its {@link #candidates} are near titles that it does have. */
public final class MissingPageException extends UnresolvedTitleException {
  private static final long serialVersionUID = 1L;

  public MissingPageException(Title title, String source, List<Title> suggestions) {
    super(title, "no page \"" + title + "\" in " + source, "you may mean", suggestions);
  }
}
