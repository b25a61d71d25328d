package org.kbc.source.dump;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.kbc.article.Title;
import org.kbc.source.Pages;
import org.kbc.wikitext.OtherPages;

/** The templates and transcluded pages of a dump, for the articles of a scan. Most of them ask for the same few. */
final class ScanLookups implements OtherPages {
  /** What an answer takes besides its text, so that missing titles fill the memory too. */
  private static final int CHARACTERS_OF_AN_ANSWER = 200;

  private final Dump dump;
  private final int threads;
  private final RecentlyUsed<Title, Answer> recent = new RecentlyUsed<>(
      answer -> CHARACTERS_OF_AN_ANSWER + (answer instanceof Answer.Found found ? found.wikitext().length() : 0L));

  ScanLookups(Dump dump, int threads) {
    this.dump = dump;
    this.threads = threads;
  }

  @Override
  public Map<Title, Answer> find(Set<Title> titles) {
    Map<Title, Answer> answers = new HashMap<>();
    for (Title title : titles) {
      Answer answer = recent.recall(title);
      if (answer == null) {
        answer = lookUp(title);
        recent.remember(title, answer);
      }
      answers.put(title, answer);
    }
    return answers;
  }

  private Answer lookUp(Title title) {
    try {
      dump.openCatalogue(threads);
      return Objects.requireNonNull(Pages.of(dump).find(Set.of(title)).get(title));
    } catch (DamagedDumpException e) {
      // The scan keeps what precedes the damage, and then reports it.
      return new Answer.Unavailable("the dump is truncated or corrupt");
    }
  }
}
