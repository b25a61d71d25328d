package org.kbc.source.live;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.kbc.article.Title;
import org.kbc.source.Lookup;
import org.kbc.source.SourceInfo;

/** One way of seeing a live wiki: as HTML, or as the wikitext of today, of a past date or of given revisions. */
public interface WikiView extends AutoCloseable {
  /** Its id keeps each view's pages apart in the cache. */
  SourceInfo info();

  /** How many titles one {@link #fetch} takes. */
  int batchSize();

  /**
   * Answers the first title, and those of the rest that cost little more. Each answer is handed over as it arrives, so
   * a later fault or a kill loses none.
   *
   * @throws MissingContactException before anything is sent, if the wiki needs a contact
   */
  void fetch(List<Title> titles, BiConsumer<Title, Lookup> answers);

  /** The titles that the wiki's search offers for this one, best first; empty if it could not be asked. */
  Optional<List<Title>> search(Title title);

  /** Closes the wiki, and so all its views. */
  @Override
  void close();
}
