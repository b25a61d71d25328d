package org.kbc.wikitext.expansion;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kbc.article.Title;
import org.kbc.common.KbcException;
import org.kbc.wikitext.OtherPages;
import org.kbc.wikitext.Wikitext;

/** The answers that a source has given so far. */
final class FetchedPages {
  private final OtherPages others;
  private final Map<Title, OtherPages.Answer> answers = new HashMap<>();
  private final Map<Title, Wikitext> included = new HashMap<>();

  FetchedPages(OtherPages others) {
    this.others = others;
  }

  boolean hasSource() {
    return !others.equals(OtherPages.NONE);
  }

  void fetch(Set<Title> titles) {
    Map<Title, OtherPages.Answer> given = others.find(titles);
    titles.forEach(title -> answers.put(title, given.getOrDefault(title, new OtherPages.Answer.Missing())));
  }

  /** Empty until the title has been fetched. */
  Optional<OtherPages.Answer> answer(Title title) {
    return Optional.ofNullable(answers.get(title));
  }

  /** What the page shows where it is included. Throws {@link KbcException} if it is over a limit. */
  Wikitext included(OtherPages.Answer.Found page) {
    return included.computeIfAbsent(page.title(), title -> Wikitext.parse(InclusionTags.included(page.wikitext())));
  }
}
