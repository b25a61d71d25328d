package org.kbc.article.rules;

import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.kbc.article.Block;
import org.kbc.article.PagePart;

/**
 * Follows a page's headings and tells its body from its end matter. A subsection belongs to its section's part unless
 * its own heading names another.
 */
public final class PageOutline {
  private static final Pattern YEAR_OF_A_WORK = Pattern.compile("[(,.] ?(?:1[5-9]|20)\\d\\d(?:[).,;]|$)|ISBN");

  private final TreeMap<Integer, String> headings = new TreeMap<>();
  private PagePart outer = PagePart.BODY;
  private int outerLevel;
  private boolean pastProse;
  private PagePart part = PagePart.BODY;
  private int level = 1;
  private boolean seeAlso;
  private boolean doubtful;
  /** What the section is if it does not turn out to be prose. */
  private PagePart unlessProse = PagePart.BODY;

  /** Begins a section. Its heading may already settle that it is no prose. */
  public void enter(String heading, int headingLevel) {
    level = headingLevel;
    headings.tailMap(level).clear();
    headings.put(level, heading);
    seeAlso = PagePart.isSeeAlso(heading);
    doubtful = PagePart.mayNameReferences(heading);
    PagePart named = doubtful && pastProse ? PagePart.REFERENCES : PagePart.named(heading);
    boolean mayDiffer =
        named != PagePart.BODY && (outer == PagePart.REFERENCES || outer == PagePart.EXPLANATORY_NOTES);
    unlessProse = !pastProse && !isUnderEndMatter() && PagePart.mayNameProse(heading) ? named : PagePart.BODY;
    part = unlessProse != PagePart.BODY ? PagePart.BODY : isUnderEndMatter() && !seeAlso && !mayDiffer ? outer : named;
  }

  public boolean mayBeBody() {
    return part == PagePart.BODY;
  }

  /** Whether the section may say something of the subject, as See also does not. */
  public boolean mayBeProse() {
    return mayBeBody() && !seeAlso;
  }

  /** The section's heading, after those of the sections around it. */
  public List<String> headings() {
    return List.copyOf(headings.values());
  }

  /**
   * Ends the section, and says what it was.
   *
   * @param cites whether it holds a list of footnotes, or a citation template outside a footnote
   */
  public PagePart leave(List<Block> blocks, boolean cites) {
    if (!isUnderEndMatter()) {
      if (unlessProse != PagePart.BODY && (cites || !isProse(blocks))) {
        part = unlessProse;
      } else if (mayBeProse() && (doubtful || pastProse) && onlyListsWorks(blocks, cites)) {
        part = doubtful ? PagePart.REFERENCES : PagePart.FURTHER_READING;
      }
      outer = part;
      outerLevel = level;
    }
    pastProse |= seeAlso || (part != PagePart.BODY && level <= 2);
    return part;
  }

  private static boolean isProse(List<Block> blocks) {
    List<Block> text = blocks.stream().filter(block -> block.type() != Block.Type.CAPTION).toList();
    return !text.isEmpty() && text.get(0).type() == Block.Type.PARAGRAPH
        && Character.isLetter(text.get(0).text().charAt(0)) && LooseText.isProse(text.get(0))
        && text.stream().noneMatch(block -> YEAR_OF_A_WORK.matcher(block.text()).find());
  }

  private boolean onlyListsWorks(List<Block> blocks, boolean cites) {
    if (blocks.stream().anyMatch(block -> block.type() == Block.Type.PARAGRAPH)) {
      return false;
    }
    // Under "Literature" a list of years is as likely one of novels about the subject.
    return cites || (doubtful && !headings.containsValue("Literature")
        && 2 * blocks.stream().filter(block -> YEAR_OF_A_WORK.matcher(block.text()).find()).count() > blocks.size());
  }

  private boolean isUnderEndMatter() {
    return outer != PagePart.BODY && level > outerLevel;
  }
}
