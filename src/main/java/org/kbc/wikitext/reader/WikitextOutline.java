package org.kbc.wikitext.reader;

import org.kbc.article.PagePart;

/** Follows a page's headings and tells its body from its end matter, by the same rules as the HTML reader. */
final class WikitextOutline {
  private PagePart outer = PagePart.BODY;
  private int outerLevel;
  private boolean pastProse;

  private PagePart part = PagePart.BODY;
  private int level = 1;
  private boolean seeAlso;
  private boolean doubtful;

  /** Begins a section. Its heading may already settle that it is no prose. */
  void enter(String heading, int headingLevel) {
    level = headingLevel;
    seeAlso = heading.equalsIgnoreCase("See also");
    doubtful = PagePart.mayNameReferences(heading);
    PagePart named = doubtful && pastProse ? PagePart.REFERENCES : PagePart.named(heading);
    boolean mayDiffer =
        named != PagePart.BODY && (outer == PagePart.REFERENCES || outer == PagePart.EXPLANATORY_NOTES);
    part = isUnderEndMatter() && !seeAlso && !mayDiffer ? outer : named;
  }

  boolean mayBeBody() {
    return part == PagePart.BODY;
  }

  /** Ends the section, now that it is known whether it only lists works, and says what it was. */
  PagePart leave(boolean onlyListsWorks) {
    if (!isUnderEndMatter()) {
      if (part == PagePart.BODY && onlyListsWorks && !seeAlso && (doubtful || pastProse)) {
        part = doubtful ? PagePart.REFERENCES : PagePart.FURTHER_READING;
      }
      outer = part;
      outerLevel = level;
    }
    pastProse |= seeAlso || (part != PagePart.BODY && level <= 2);
    return part;
  }

  private boolean isUnderEndMatter() {
    return outer != PagePart.BODY && level > outerLevel;
  }
}
