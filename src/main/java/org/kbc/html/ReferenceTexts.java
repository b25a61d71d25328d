package org.kbc.html;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;

/**
 * The texts that the original routine tests: every footnote and every {@code cite.citation}, from the first footnote
 * list under References, Bibliography or Notes up to Further reading or External links. They are kept as it sees them,
 * spacing and hidden text included, since it counts texts that differ at all as different works.
 */
final class ReferenceTexts {
  private static final Set<String> START = Set.of("References", "Bibliography", "Notes");
  private static final Set<String> STOP = Set.of("Further_reading", "External_links");

  private ReferenceTexts() { }

  static List<String> of(List<Chapter> chapters) {
    Set<String> texts = new LinkedHashSet<>();
    boolean headed = false;
    boolean begun = false;
    for (Chapter chapter : chapters) {
      if (begun && STOP.contains(chapter.id())) {
        break;
      }
      headed |= START.contains(chapter.id());
      for (Element source : chapter.sources()) {
        begun |= headed && Chapter.isFootnoteList(source);
        if (begun) {
          source.stream().filter(ReferenceTexts::isTested).forEach(element -> texts.add(element.wholeText()));
        }
      }
    }
    return List.copyOf(texts);
  }

  private static boolean isTested(Element element) {
    return element.nameIs("cite") ? element.hasClass("citation") : CitationReader.isFootnoteText(element);
  }
}
