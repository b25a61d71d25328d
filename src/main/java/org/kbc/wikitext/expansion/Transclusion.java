package org.kbc.wikitext.expansion;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.kbc.wikitext.OtherPages;
import org.kbc.wikitext.Wikitext;
import org.kbc.wikitext.parser.Lexicon;

/**
 * A call for the text of another page, in any of its spellings.
 *
 * @param page its title as written
 * @param section the heading or label that is asked for, or empty
 * @param selection gives that part of the page, if it has one
 */
record Transclusion(String page, String section, Function<OtherPages.Answer.Found, Optional<String>> selection) {
  private static final Set<String> EXCERPTS = Lexicon.setOf("excerpt, transclude lead excerpt, transclude section");

  static Transclusion whole(String page) {
    return new Transclusion(page, "", found -> Optional.of(InclusionTags.included(found.wikitext())));
  }

  static boolean isExcerpt(String templateKey) {
    return EXCERPTS.contains(templateKey);
  }

  static Transclusion excerpt(List<Piece> arguments) {
    Excerpt excerpt = new Excerpt(arguments);
    return new Transclusion(excerpt.page(), excerpt.section(), excerpt::of);
  }

  /** Empty unless the function is {@code #lst}, {@code #lsth} or {@code #lstx}, by either of its names. */
  static Optional<Transclusion> ofFunction(String name, String page, List<Piece> rest) {
    if (!name.startsWith("#lst") && !name.startsWith("#section")) {
      return Optional.empty();
    }
    String first = rest.isEmpty() ? "" : rest.get(0).text();
    String last = rest.size() < 2 ? "" : rest.get(1).text();
    Function<String, Optional<String>> selection = switch (name) {
      case "#lsth", "#section-h" -> text -> PageSections.headed(Wikitext.parse(text), first, last, true);
      case "#lstx", "#section-x" -> text -> Optional.of(PageSections.withoutLabelled(text, first, last));
      default -> text -> PageSections.labelled(text, first, last.isEmpty() ? first : last);
    };
    return Optional.of(
        new Transclusion(page, first, found -> selection.apply(InclusionTags.includable(found.wikitext()))));
  }

  /** As a link would name it. */
  String name() {
    return section.isEmpty() ? page : page + "#" + section;
  }
}
