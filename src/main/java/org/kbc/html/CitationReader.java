package org.kbc.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.kbc.article.Citation;
import org.kbc.article.Citation.Place;
import org.kbc.article.PagePart;
import org.kbc.article.Title;

/** Lists every mention of a source in a page's footnotes and bibliographies, with the place where it stands. */
final class CitationReader {
  private final Set<String> groupedNotes;
  private final Set<String> anchors = new HashSet<>();
  private final List<Citation> citations = new ArrayList<>();

  CitationReader(Set<String> groupedNotes) {
    this.groupedNotes = groupedNotes;
  }

  List<Citation> read(List<HtmlChapter> chapters, List<PagePart> parts) {
    chapters.stream().flatMap(chapter -> chapter.sources().stream())
        .map(TemplateCitation::anchorOf).filter(anchor -> !anchor.isEmpty()).forEach(anchors::add);
    for (int i = 0; i < chapters.size(); i++) {
      read(chapters.get(i), parts.get(i));
    }
    return citations;
  }

  static boolean isFootnoteText(Element element) {
    return element.hasClass("reference-text") || element.hasClass("mw-reference-text");
  }

  private void read(HtmlChapter chapter, PagePart part) {
    Place place = part == PagePart.REFERENCES ? Place.BIBLIOGRAPHY : Place.FURTHER_READING;
    for (Element source : chapter.sources()) {
      if (HtmlChapter.isFootnoteList(source)) {
        footnotes(source, part);
      } else {
        citations.add(TemplateCitation.read(source, place));
      }
    }
    if (part == PagePart.REFERENCES || part == PagePart.FURTHER_READING) {
      for (Element entry : chapter.entries()) {
        // An entry's templates were among the chapter's sources; only what was written by hand is new.
        HtmlNote note = HtmlNote.read(entry, place, anchors);
        citations.addAll(note.hasTemplate() ? List.of() : note.citations());
      }
    }
  }

  private void footnotes(Element list, PagePart part) {
    List<Element> texts = list.children().stream()
        .map(item -> item.children().stream().filter(CitationReader::isFootnoteText).findFirst().orElse(item))
        .toList();
    boolean explanatory = part == PagePart.EXPLANATORY_NOTES || (isGroup(list) && !mostlyCite(texts));
    for (Element text : texts) {
      citations.addAll(HtmlNote.read(text, explanatory ? Place.EXPLANATORY_NOTE : Place.FOOTNOTE, anchors).citations());
    }
  }

  /** Parsoid names a list's group; the legacy parser shows it only in the marks that lead there. */
  private boolean isGroup(Element list) {
    Element first = list.firstElementChild();
    return !list.attr("data-mw-group").isEmpty()
        || (first != null && groupedNotes.contains(Title.fragmentOf('#' + first.id())));
  }

  /** Groups mostly hold remarks, but some articles sort their sources into them. */
  private static boolean mostlyCite(List<Element> texts) {
    return 2 * texts.stream().filter(CitationReader::beginsWithCitation).count() > texts.size();
  }

  private static boolean beginsWithCitation(Element text) {
    Element first = text.children().stream()
        .filter(child -> !child.nameIs("style") && !child.nameIs("link")).findFirst().orElse(text);
    return first.hasClass("citation") && text.ownText().length() < first.wholeText().length();
  }
}
