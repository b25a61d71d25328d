package org.kbc.wikitext.expansion;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.kbc.article.Title;
import org.kbc.article.Transclusions;
import org.kbc.common.KbcException;
import org.kbc.wikitext.OtherPages;
import org.kbc.wikitext.Wikitext;

/**
 * A page with its templates and transclusions expanded.
 *
 * @param lacking each piece of text that could not be had, with the reason in brackets
 */
public record Expansion(Wikitext page, List<Transclusions.Dependency> dependencies, List<String> lacking) {
  /** How often the source is asked for one page: the depth to which pages may lead on to pages not yet seen. */
  static final int MAX_ROUNDS = 8;

  /** Expands with the pages at hand, fetches all that were wanted, and begins again until none is. */
  public static Expansion of(Title title, Wikitext page, OtherPages others) {
    FetchedPages pages = new FetchedPages(others);
    for (int round = 0; ; round++) {
      Expander expander = new Expander(title, page, pages);
      String text = expander.expandPage();
      Set<Title> wanted = expander.wanted();
      if (wanted.isEmpty() || round == MAX_ROUNDS) {
        return new Expansion(
            text.equals(page.source().text) ? page : Wikitext.parse(text), expander.dependencies(), expander.lacking());
      }
      pages.fetch(wanted);
    }
  }

  /** Asks for all that expanding these pages would ask for, with the wants of all of them in each round together. */
  public static void prefetch(Map<Title, String> wikitexts, OtherPages others) {
    FetchedPages pages = new FetchedPages(others);
    Set<Title> unfinished = new HashSet<>(wikitexts.keySet());
    for (int round = 0; round < MAX_ROUNDS && !unfinished.isEmpty(); round++) {
      Set<Title> wanted = new TreeSet<>();
      wikitexts.forEach((title, text) -> {
        Set<Title> own = unfinished.contains(title) ? wantedBy(title, text, pages) : Set.of();
        wanted.addAll(own);
        if (own.isEmpty()) {
          unfinished.remove(title);
        }
      });
      if (!wanted.isEmpty()) {
        pages.fetch(wanted);
      }
    }
  }

  private static Set<Title> wantedBy(Title title, String wikitext, FetchedPages pages) {
    try {
      Expander expander = new Expander(title, Wikitext.parse(wikitext), pages);
      expander.expandPage();
      return expander.wanted();
    } catch (KbcException overLimit) {
      // Reading the page will say so.
      return Set.of();
    }
  }
}
