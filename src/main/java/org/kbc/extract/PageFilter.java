package org.kbc.extract;

import java.util.Set;
import java.util.stream.Collectors;
import org.kbc.article.Article;
import org.kbc.article.Namespaces;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.source.Corpus.Entry;

/**
 * Which pages of a dump are extracted. Redirects have neither text nor categories, so they answer only to
 * {@code namespaces} and {@code redirects}.
 *
 * @param namespaces their ids; empty for all
 * @param categories a page must be in one of these, named with or without {@code Category:}; empty for any page
 * @param minLength the fewest characters of prose that a page may have
 */
public record PageFilter(
    Set<Integer> namespaces, Inclusion redirects, Inclusion disambiguation, Set<String> categories, int minLength) {

  /** Every article, disambiguation pages included, and no redirect. */
  public static final PageFilter ARTICLES =
      new PageFilter(Set.of(0), Inclusion.EXCLUDE, Inclusion.INCLUDE, Set.of(), 0);

  /** What to do with one kind of page. */
  public enum Inclusion {
    INCLUDE, EXCLUDE, ONLY;

    boolean admits(boolean ofThatKind) {
      return this == INCLUDE || ofThatKind == (this == ONLY);
    }
  }

  public PageFilter {
    if (minLength < 0) {
      throw new BadInputException("the minimum length must be 0 or more, not " + minLength);
    }
    namespaces = Set.copyOf(namespaces);
    categories = categories.stream()
        .map(Title::of)
        .map(title -> title.namespace() == Namespaces.CATEGORY ? title.name() : title.text())
        .collect(Collectors.toUnmodifiableSet());
  }

  boolean admits(Entry.Redirect redirect) {
    return redirects.admits(true) && admits(redirect.namespace());
  }

  /** The part of the answer that needs no parsing. */
  boolean mayAdmit(Entry.Content content) {
    return redirects.admits(false) && admits(content.namespace());
  }

  boolean admits(Article article) {
    return disambiguation.admits(article.disambiguation())
        && (categories.isEmpty() || article.categories().stream().anyMatch(categories::contains))
        && (minLength == 0 || article.blocks().mapToLong(block -> block.text().length()).sum() >= minLength);
  }

  private boolean admits(int namespace) {
    return namespaces.isEmpty() || namespaces.contains(namespace);
  }
}
