package org.kbc.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.kbc.article.Citation;
import org.kbc.article.Citation.Form;
import org.kbc.article.Citation.Place;
import org.kbc.article.Limits;
import org.kbc.article.Title;
import org.kbc.article.rules.WorkAddress;

/** Reads one footnote or bibliography entry, which may hold templates, short references and lines written by hand. */
final class HtmlNote {
  private static final String FULL_CITATION_ANCHOR = "CITEREF";

  /** Beside a template, fewer characters than this are a page number or a remark, not another work. */
  private static final int MIN_HAND_WRITTEN_LENGTH = 40;

  private final Place place;
  private final Set<String> anchors;
  private final List<Citation> citations = new ArrayList<>();
  private final TextRun line = new TextRun();
  /** Of a link in the line, where it has a work's number. */
  private String lineAddress = "";
  private boolean hasTemplate;
  private boolean lineHasMarkedUpCitation;

  private HtmlNote(Place place, Set<String> anchors) {
    this.place = place;
    this.anchors = anchors;
  }

  /** Reads the element. {@code anchors} are the ids that the page's bibliography bears. */
  static HtmlNote read(Element element, Place place, Set<String> anchors) {
    HtmlNote note = new HtmlNote(place, anchors);
    note.children(element, 0);
    note.endLine();
    return note;
  }

  List<Citation> citations() {
    return citations;
  }

  boolean hasTemplate() {
    return hasTemplate;
  }

  private void children(Element parent, int depth) {
    Limits.checkNesting(depth);
    for (Node node = parent.firstChild(); node != null; node = node.nextSibling()) {
      if (node instanceof TextNode text) {
        line.append(text.getWholeText());
      } else if (node instanceof Element element) {
        element(element, depth + 1);
      }
    }
  }

  private void element(Element element, int depth) {
    Construct construct = Construct.of(element);
    if (element.nameIs("a")) {
      lineAddress = WorkAddress.better(lineAddress, element.attr("href"));
    }
    if (construct == Construct.CITATION) {
      hasTemplate = true;
      add(TemplateCitation.read(element, place));
    } else if (construct == Construct.ANCHOR && isShortReference(element)) {
      add(plain(Form.SHORT, VisibleText.of(element), Title.fragmentOf(element.attr("href")), ""));
    } else if (construct == Construct.LINE_BREAK) {
      endLine();
    } else if (construct.breaksText()) {
      endLine();
      // In a bibliography the blocks further in are entries in their own right.
      if (place == Place.FOOTNOTE || place == Place.EXPLANATORY_NOTE) {
        children(element, depth);
        endLine();
      }
    } else if (construct != Construct.FURNITURE && construct != Construct.FOOTNOTE_MARK) {
      children(element, depth);
    }
  }

  private boolean isShortReference(Element link) {
    String fragment = Title.fragmentOf(link.attr("href"));
    return fragment.startsWith(FULL_CITATION_ANCHOR) || anchors.contains(fragment);
  }

  private void add(Citation citation) {
    citations.add(citation);
    lineHasMarkedUpCitation = true;
  }

  private void endLine() {
    if (line.hasWords() && (!lineHasMarkedUpCitation || line.length() >= MIN_HAND_WRITTEN_LENGTH)) {
      citations.add(plain(Form.UNSTATED, line.text(), "", lineAddress));
    } else if (!lineHasMarkedUpCitation && !lineAddress.isEmpty()) {
      citations.add(plain(Form.UNSTATED, WorkAddress.text(lineAddress), "", lineAddress));
    }
    lineAddress = "";
    line.clear();
    lineHasMarkedUpCitation = false;
  }

  private Citation plain(Form form, String text, String anchor, String address) {
    return new Citation(form, place, text, anchor, "", "", "", WorkAddress.doiIn(address), "", "", "", address);
  }
}
