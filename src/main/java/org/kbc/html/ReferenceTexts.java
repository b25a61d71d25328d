package org.kbc.html;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.select.NodeFilter;

/**
 * The texts that the original routine tests: every footnote and every {@code cite.citation}, from the first footnote
 * list under References, Bibliography or Notes up to Further reading or External links. They are kept as it sees them,
 * spacing and hidden text included, since it counts texts that differ at all as different works.
 */
final class ReferenceTexts {
  private static final Set<String> START = Set.of("References", "Bibliography", "Notes");
  private static final Set<String> STOP = Set.of("Further_reading", "External_links");

  private ReferenceTexts() { }

  static List<String> of(List<HtmlChapter> chapters) {
    Set<String> texts = new LinkedHashSet<>();
    boolean headed = false;
    boolean begun = false;
    for (HtmlChapter chapter : chapters) {
      if (begun && STOP.contains(chapter.id())) {
        break;
      }
      headed |= START.contains(chapter.id());
      for (Element source : chapter.sources()) {
        begun |= headed && HtmlChapter.isFootnoteList(source);
        if (begun) {
          collect(source, CitationReader::isFootnoteText, texts);
          collect(source, element -> element.nameIs("cite") && element.hasClass("citation"), texts);
        }
      }
    }
    return List.copyOf(texts);
  }

  /** Takes only the outermost of nested matches, so that the texts together are no longer than the page. */
  private static void collect(Element source, Predicate<Element> wanted, Set<String> texts) {
    source.filter((node, depth) -> {
      if (node instanceof Element element && wanted.test(element)) {
        texts.add(element.wholeText());
        return NodeFilter.FilterResult.SKIP_ENTIRELY;
      }
      return NodeFilter.FilterResult.CONTINUE;
    });
  }
}
