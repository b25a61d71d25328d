package org.kbc.source;

import java.util.Collection;
import java.util.List;
import org.kbc.article.Title;

/** Gives pages by title. Implementations are thread-safe, and cheap to create: they open their input on first use. */
public interface PageSource extends AutoCloseable {
  SourceInfo info();

  Lookup find(Title title);

  /** Hears of titles that are about to be looked up, so that it can fetch them together. It returns at once. */
  default void expect(Collection<Title> titles) { }

  /** This source for a reader of templates and transcluded pages, to which their HTML is of no use. */
  default PageSource asWikitext() {
    return this;
  }

  /** Titles that the user may have meant by a missing one, best first. */
  List<Title> suggest(Title missing);

  @Override
  void close();
}
