package org.kbc.wikitext.reader;

import java.util.Optional;
import java.util.regex.Pattern;
import org.kbc.article.Citation;
import org.kbc.wikitext.Template;

/** Reads a template in a footnote that is known by no name or definition, by what its parameters say of a work. */
final class UnlistedCitations {
  /** A template for one book is named for its authors or its edition, as {@code Quill&Ash2nd} is. */
  private static final Pattern BOOK_NAME = Pattern.compile("\\w ?& ?\\p{Lu}|\\d(?:st|nd|rd|th)\\b|(?i:handbook)");
  private static final Pattern NOT_OF_THE_TITLE = Pattern.compile("(?i)^cite | ?\\d++(?:st|nd|rd|th)\\b(?: ed\\w*+)?");

  private UnlistedCitations() { }

  /**
   * The work that the template identifies, if any.
   *
   * @param opensLine whether nothing in the footnote precedes it
   * @param alone whether nothing follows it either
   */
  static Optional<Citation> read(Template template, Citation.Place place, boolean opensLine, boolean alone) {
    CitationFields fields = new CitationFields(template);
    if (template.key().contains("patent")
        && template.parameters().stream().anyMatch(each -> !each.name().equals("date"))) {
      return Optional.of(CitationTemplates.patent(template, fields, place));
    }
    // The title of an encyclopedia's entry on Wikisource.
    if (template.first("wstitle").isPresent()) {
      return Optional.of(fields.toCitation(Citation.Form.DOCUMENT, place));
    }
    if (fields.hasIdentifier() || (fields.hasTitle() && fields.hasImprint())) {
      return Optional.of(fields.toCitation(fields.likelyForm(), place));
    }
    boolean byPage = opensLine && fields.hasPlaceInWork() && template.positional().isEmpty();
    boolean fixed = alone && template.parameters().isEmpty();
    boolean online = fields.hasUrl() || (template.first("id").isPresent() && !byPage);
    return !online && (byPage || fixed || BOOK_NAME.matcher(template.name()).find())
        ? Optional.of(handbook(template, place)) : Optional.empty();
  }

  /** All that is known of the book is the template's name, so that stands for its author and title. */
  private static Citation handbook(Template template, Citation.Place place) {
    String name = NOT_OF_THE_TITLE.matcher(template.name()).replaceAll("");
    String pages = CitationTemplates.pages(template, "");
    return new Citation(Citation.Form.BOOK, place, template.name() + (pages.isEmpty() ? "" : ", " + pages), "", name,
        name, "", "", "", "");
  }
}
