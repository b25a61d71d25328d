package org.kbc.cli.dump;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.kbc.article.Namespaces;
import org.kbc.cli.option.Choice;
import org.kbc.common.BadInputException;
import org.kbc.extract.PageFilter;
import org.kbc.extract.PageFilter.Inclusion;
import picocli.CommandLine.Option;

/** The options that choose among the pages of a dump. */
final class PageFilterOptions {
  private static final Set<String> NAMES_FOR_ARTICLES = Set.of("main", "article", "articles");

  @Option(names = "--namespace", paramLabel = "NS", split = ",",
      description = "Numbers or English names, such as 0,Category; or all. Default: 0, the articles.")
  private List<String> namespaces = new ArrayList<>();

  @Option(names = "--redirects", paramLabel = "CHOICE", converter = Inclusions.class,
      completionCandidates = Inclusions.class, description = "${COMPLETION-CANDIDATES}. Default: exclude.")
  private Inclusion redirects = PageFilter.ARTICLES.redirects();

  @Option(names = "--disambiguation", paramLabel = "CHOICE", converter = Inclusions.class,
      completionCandidates = Inclusions.class, description = "${COMPLETION-CANDIDATES}. Default: include.")
  private Inclusion disambiguation = PageFilter.ARTICLES.disambiguation();

  @Option(names = "--category", paramLabel = "NAME",
      description = "Only pages directly in this category. Repeat it for pages in any of several.")
  private List<String> categories = new ArrayList<>();

  @Option(names = "--min-length", paramLabel = "N", description = "Only pages with N or more characters of prose.")
  private int minLength;

  PageFilter toFilter() {
    return new PageFilter(namespaceIds(), redirects, disambiguation, Set.copyOf(categories), minLength);
  }

  private Set<Integer> namespaceIds() {
    List<String> names = namespaces.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
    if (names.isEmpty()) {
      return PageFilter.ARTICLES.namespaces();
    }
    return names.contains("all") ? Set.of() : names.stream().map(PageFilterOptions::id).collect(Collectors.toSet());
  }

  private static int id(String name) {
    if (name.matches("\\d{1,9}")) {
      return Integer.parseInt(name);
    }
    return NAMES_FOR_ARTICLES.contains(name) ? Namespaces.ARTICLE : Namespaces.idOf(name).orElseThrow(() ->
        new BadInputException("--namespace takes a number, an English name such as Category, or all; not " + name));
  }

  static final class Inclusions extends Choice<Inclusion> {
    Inclusions() {
      super(List.of(Inclusion.values()));
    }
  }
}
