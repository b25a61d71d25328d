package org.kbc.learn.label;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.Progress;
import org.kbc.source.Corpus;
import org.kbc.source.Lookup;
import org.kbc.source.PageSource;
import org.kbc.source.Pages;

/** The articles that labels speak of, each from the first of several sources that has it. */
public record LabelledArticles(Map<Title, Article> articles) {
  /** Above this many titles, one pass over a source is quicker than a look-up for each. */
  private static final int MANY = 500;
  private static final int MAX_NAMED = 10;

  public static LabelledArticles collect(
      Collection<Title> titles, List<? extends PageSource> sources, Progress progress) {
    Map<Title, Article> found = new HashMap<>();
    for (PageSource source : sources) {
      Set<Title> wanted = titles.stream().filter(title -> !found.containsKey(title)).collect(Collectors.toSet());
      if (wanted.size() > MANY && source instanceof Corpus corpus) {
        corpus.scan(Runtime.getRuntime().availableProcessors(), entry -> readIfWanted(entry, wanted),
            read -> read.ifPresent(each -> found.put(each.getKey(), each.getValue())), progress);
      }
      source.expect(wanted.stream().filter(title -> !found.containsKey(title)).toList());
      for (Title title : wanted) {
        if (!found.containsKey(title) && source.find(title) instanceof Lookup.Found page) {
          found.put(title, Pages.read(page.page(), Pages.of(source)));
        }
      }
    }
    List<String> absent = titles.stream().filter(title -> !found.containsKey(title)).map(Title::text).sorted().toList();
    if (!absent.isEmpty()) {
      throw new BadInputException("no source has " + absent.size() + " of the labelled articles ("
          + String.join("; ", absent.subList(0, Math.min(absent.size(), MAX_NAMED))) + "); add one with `source`");
    }
    return new LabelledArticles(found);
  }

  /** How many of the articles are at another revision than the one that was labelled, where that is known. */
  public long changedSince(Map<Title, Long> labelled) {
    return articles.entrySet().stream().filter(each -> labelled.containsKey(each.getKey())
        && !labelled.get(each.getKey()).equals(each.getValue().revision())).count();
  }

  public Article get(Title title) {
    return Objects.requireNonNull(articles.get(title), title.text());
  }

  private static Optional<Map.Entry<Title, Article>> readIfWanted(Corpus.Entry entry, Set<Title> wanted) {
    return entry instanceof Corpus.Entry.Content content && wanted.contains(content.page().title())
        ? Optional.of(Map.entry(content.page().title(), Pages.read(content.page()))) : Optional.empty();
  }
}
