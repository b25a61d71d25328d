package org.kbc.component;

import java.util.List;
import org.kbc.article.Title;

/** What came of asking for a title's analysis. */
public sealed interface Outcome {
  /** The analysis, under its canonical title. {@code fragment} is the section that a redirect names, or empty. */
  record Analysed(Analysis analysis, String fragment) implements Outcome { }

  /** The title is a disambiguation page that offers these articles. */
  record Ambiguous(Title title, List<Title> choices) implements Outcome {
    public Ambiguous {
      choices = List.copyOf(choices);
    }
  }

  /** The source has no such page. */
  record Missing() implements Outcome { }

  /** The page is damaged or over a limit. */
  record Unreadable(String reason) implements Outcome { }

  /** The page could not be fetched; another try may do better. */
  record Failed(String reason) implements Outcome { }
}
