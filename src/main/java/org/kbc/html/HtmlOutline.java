package org.kbc.html;

import static org.kbc.article.PagePart.BODY;
import static org.kbc.article.PagePart.EXPLANATORY_NOTES;
import static org.kbc.article.PagePart.FURTHER_READING;
import static org.kbc.article.PagePart.REFERENCES;

import java.util.ArrayList;
import java.util.List;
import org.kbc.article.Block;
import org.kbc.article.PagePart;

/** Tells a page's body from its end matter. */
final class HtmlOutline {
  private HtmlOutline() { }

  /** The part of each chapter. A subsection belongs to its section's part unless its own heading names another. */
  static List<PagePart> partsOf(List<HtmlChapter> chapters) {
    List<PagePart> parts = new ArrayList<>();
    PagePart outer = BODY;
    int outerLevel = Integer.MAX_VALUE;
    boolean afterProse = false;
    for (HtmlChapter chapter : chapters) {
      PagePart named = named(chapter, afterProse);
      PagePart part;
      if (outer != BODY && chapter.level() > outerLevel) {
        part = named == BODY || (outer != REFERENCES && outer != EXPLANATORY_NOTES) ? outer : named;
        part = isSeeAlso(chapter) ? BODY : part;
      } else {
        part = named == BODY && afterProse && isListOfWorks(chapter) ? FURTHER_READING : named;
        outer = part;
        outerLevel = chapter.level();
      }
      afterProse |= isSeeAlso(chapter) || (part != BODY && chapter.level() <= 2);
      parts.add(part);
    }
    return parts;
  }

  private static PagePart named(HtmlChapter chapter, boolean afterProse) {
    boolean citesOnly = PagePart.mayNameReferences(chapter.heading()) && (afterProse || isListOfWorks(chapter));
    return citesOnly ? REFERENCES : PagePart.named(chapter.heading());
  }

  private static boolean isSeeAlso(HtmlChapter chapter) {
    return chapter.heading().equalsIgnoreCase("See also");
  }

  private static boolean isListOfWorks(HtmlChapter chapter) {
    return !isSeeAlso(chapter) && !chapter.sources().isEmpty()
        && chapter.blocks().stream().noneMatch(block -> block.type() == Block.Type.PARAGRAPH);
  }
}
