package org.kbc;

import java.util.List;
import java.util.stream.Collectors;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;

/** The title names no one article. The exception offers titles that may be the one meant; none is followed unasked. */
public abstract sealed class UnresolvedTitleException extends BadInputException
    permits AmbiguousTitleException, MissingPageException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_IN_MESSAGE = 8;

  private final String title;
  private final String problem;
  private final List<String> candidates;

  UnresolvedTitleException(Title title, String problem, String offer, List<Title> candidates) {
    super(candidates.isEmpty() ? problem : problem + "; " + offer + " " + listed(candidates));
    this.title = title.text();
    this.problem = problem;
    this.candidates = candidates.stream().map(Title::text).toList();
  }

  /** The title at fault, in normal form. */
  public String title() {
    return title;
  }

  /** The message without its candidates. */
  public String problem() {
    return problem;
  }

  /** A disambiguation page's choices in page order, or the suggestions for a missing page, best first. */
  public List<String> candidates() {
    return candidates;
  }

  private static String listed(List<Title> titles) {
    String first = titles.stream().limit(MOST_IN_MESSAGE).map(title -> "\"" + title + "\"")
        .collect(Collectors.joining(", "));
    return titles.size() > MOST_IN_MESSAGE ? first + " and " + (titles.size() - MOST_IN_MESSAGE) + " more" : first;
  }
}
