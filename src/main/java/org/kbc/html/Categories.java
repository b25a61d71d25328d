package org.kbc.html;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** The categories that a reader sees, without the hidden ones that serve maintenance. */
final class Categories {
  private Categories() { }

  static List<String> of(PageBody body, List<Element> parsoidLinks) {
    Element box = body.categoryBox();
    // Parsoid does not say which are hidden, but those come from templates, whose output it marks with "about".
    Stream<Element> links = box == null ? parsoidLinks.stream().filter(link -> link.closest("[about]") == null)
        : box.children().stream().filter(list -> list.id().equals("mw-normal-catlinks"))
            .flatMap(list -> list.getElementsByTag("li").stream())
            .map(Element::firstElementChild).filter(Objects::nonNull);
    return links.flatMap(link -> WikiUrl.parse(link.attr("href")).title().stream())
        .map(title -> title.text().substring(title.text().indexOf(':') + 1))
        .distinct().toList();
  }
}
