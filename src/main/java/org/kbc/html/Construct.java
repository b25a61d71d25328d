package org.kbc.html;

import java.util.HashMap;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.kbc.article.rules.FurnitureClasses;

/** What an element is to a reader, as its tag and the classes of MediaWiki and its common templates tell. */
enum Construct {
  /** Never read: styles, hidden text, formulas, navigation, hatnotes and maintenance notices. */
  FURNITURE,
  /** Not prose, though it may hold pictures and sources: data tables, code, legends. */
  ASIDE,
  INFOBOX,
  HEADING,
  PARAGRAPH,
  LIST_ITEM,
  FIGURE,
  CAPTION,
  /** Holds blocks, and prose of its own. */
  CONTAINER,
  /** Holds blocks; text that lies loose in it is often a label rather than prose. */
  BOX,
  FOOTNOTE_MARK,
  FOOTNOTE_LIST,
  CITATION,
  ANCHOR,
  IMAGE,
  LINE_BREAK,
  SUPERSCRIPT,
  /** A {@code link} element, by which Parsoid states a category. */
  PROPERTY,
  INLINE;

  private static final Map<String, Construct> BY_TAG = new HashMap<>();
  private static final Map<String, Construct> BY_CLASS = new HashMap<>();

  static {
    FURNITURE.is(BY_TAG, "style script noscript template meta math svg nav form button audio video map rp rt h1");
    ASIDE.is(BY_TAG, "table pre");
    HEADING.is(BY_TAG, "h2 h3 h4 h5 h6");
    PARAGRAPH.is(BY_TAG, "p blockquote");
    LIST_ITEM.is(BY_TAG, "li dd dt");
    FIGURE.is(BY_TAG, "figure");
    CAPTION.is(BY_TAG, "figcaption");
    CONTAINER.is(BY_TAG, "section details ul ol dl hr tbody tr td th caption");
    BOX.is(BY_TAG, "div center");
    ANCHOR.is(BY_TAG, "a");
    IMAGE.is(BY_TAG, "img");
    LINE_BREAK.is(BY_TAG, "br");
    SUPERSCRIPT.is(BY_TAG, "sup");
    PROPERTY.is(BY_TAG, "link");

    FURNITURE.is(BY_CLASS, FurnitureClasses.NAMES);
    FURNITURE.is(BY_CLASS, """
        printfooter catlinks mw-editsection mw-editsection-like mw-cite-backlink mw-linkback-text mw-indicators
        mw-jump-link magnify mwe-math-element mwe-math-fallback-image-inline mwe-math-fallback-image-display
        mw-tmh-player flagicon Z3988 citation-comment geo-nondefault geo-multi-punct mw-collapsible-toggle redirectMsg
        autonumber""");
    ASIDE.is(BY_CLASS, "wikitable mw-highlight legend templatequotecite quotebox-cite");
    INFOBOX.is(BY_CLASS, "infobox");
    FIGURE.is(BY_CLASS, "thumb gallerybox tsingle");
    CAPTION.is(BY_CLASS, "thumbcaption gallerytext gallerycaption");
    CONTAINER.is(BY_CLASS, "mw-parser-output multicol col-begin columns-multiple");
    FOOTNOTE_MARK.is(BY_CLASS, "reference mw-ref");
    FOOTNOTE_LIST.is(BY_CLASS, "references mw-references");
    CITATION.is(BY_CLASS, "citation");
  }

  static Construct of(Element element) {
    Construct byTag = BY_TAG.getOrDefault(element.normalName(), INLINE);
    if (byTag == FURNITURE || element.attributesSize() == 0) {
      return byTag;
    }
    if (isHidden(element) || element.id().equals("coordinates")) {
      return FURNITURE;
    }
    Construct byClass = byClass(element.attr("class"));
    if (byClass == null) {
      return element.nameIs("table") && element.attr("role").equals("presentation") ? CONTAINER : byTag;
    }
    if (byClass == CITATION && byTag == SUPERSCRIPT) {
      return FOOTNOTE_MARK;
    }
    return byClass == FOOTNOTE_LIST && !element.nameIs("ol") ? byTag : byClass;
  }

  /** Whether words on either side of it are separate. */
  boolean breaksText() {
    return switch (this) {
      case ASIDE, INFOBOX, HEADING, PARAGRAPH, LIST_ITEM, FIGURE, CAPTION, CONTAINER, BOX, FOOTNOTE_LIST -> true;
      default -> false;
    };
  }

  /** Of several known classes the one declared first decides, so that furniture is furniture whatever else it is. */
  private static @Nullable Construct byClass(String classes) {
    Construct best = null;
    for (int start = 0; start < classes.length(); ) {
      int space = classes.indexOf(' ', start);
      int end = space < 0 ? classes.length() : space;
      Construct construct = BY_CLASS.get(classes.substring(start, end));
      if (construct != null && (best == null || construct.compareTo(best) < 0)) {
        best = construct;
      }
      start = end + 1;
    }
    return best;
  }

  /** A browser saves a collapsed box as hidden too, but that is the article's own text. */
  private static boolean isHidden(Element element) {
    String style = element.attr("style");
    return (style.contains("display:none") || style.contains("display: none"))
        && !element.hasClass("mw-collapsible-content") && !element.nameIs("section");
  }

  private void is(Map<String, Construct> table, String names) {
    for (String name : names.split("\\s+")) {
      table.put(name, this);
    }
  }
}
