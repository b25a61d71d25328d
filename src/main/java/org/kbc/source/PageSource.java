package org.kbc.source;

import java.util.List;
import org.kbc.article.Title;

/** Gives pages by title. Implementations are thread-safe, and cheap to create: they open their input on first use. */
public interface PageSource extends AutoCloseable {
  SourceInfo info();

  Lookup find(Title title);

  /** Titles that the user may have meant by a missing one, best first. */
  List<Title> suggest(Title missing);

  @Override
  void close();
}
