package org.kbc.article.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kbc.article.Block;
import org.kbc.article.Link;

/** Which tables list what a thing is made of, and how a row of one reads. Other tables hold data, and are left out. */
public final class PartsTables {
  /** A row that names the columns may stand under one that names the table. */
  public static final int HEADER_ROWS = 2;

  private static final String PARTS =
      "parts(?! \\d)|(?<!take |taken |took |in )part(?! \\d| of\\b)|(?:sub-?)?components?"
      + "|materials?|ingredients?|constituents?|composition|construction|(?:sub-?)?assembl(?:y|ies)|subsystems?"
      + "|made (?:of|from|up)|consists?|comprises?|composed";
  private static final Pattern LABEL = Pattern.compile("(?i)\\b(?:" + PARTS + ")\\b");
  private static final Pattern HEADING = Pattern.compile("(?i)\\b(?:" + PARTS
      + "|anatomy|design|structure|architecture|hardware|mechanism|manufactur(?:e|ing)|equipment|modules|instruments"
      + "|specifications|^engines|payload|layers|formulation|recipe|make-?up)\\b");
  private static final Pattern POINTS_TO_TABLE = Pattern.compile(":$|\\b(?:table|below|following|follows)\\b");
  private static final int LEAD_IN = 200;
  private static final int LONGEST_LABEL = 30;

  private PartsTables() { }

  /**
   * Whether any of the words around a table speak of parts or materials.
   *
   * @param before the blocks of its section so far, of which the last may lead into it
   * @param labels its caption, and the header cells of its first rows
   */
  public static boolean listsParts(PageOutline outline, List<Block> before, Stream<String> labels) {
    String last = before.isEmpty() ? "" : before.get(before.size() - 1).text();
    return outline.mayBeProse() && (outline.headings().stream().anyMatch(HEADING.asPredicate())
        || Stream.concat(Stream.of(leadIn(last)), labels).anyMatch(LABEL.asPredicate()));
  }

  /** The block's end, if that announces a table or the block is a mere label. */
  private static String leadIn(String block) {
    String end = block.substring(Math.max(0, block.length() - LEAD_IN));
    boolean isLabel = block.length() <= LONGEST_LABEL && !block.endsWith(".");
    return isLabel || POINTS_TO_TABLE.matcher(end.substring(end.lastIndexOf(". ") + 1)).find() ? end : "";
  }

  /** The cells as one line, such as "Fan: moves the air; steel". Empty if none has a link. */
  public static Optional<Block> row(List<Block> cells) {
    StringBuilder text = new StringBuilder();
    List<Link> links = new ArrayList<>();
    List<Integer> gaps = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      int offset = text.append(i == 0 ? "" : i == 1 ? ": " : "; ").length();
      text.append(cells.get(i).text());
      cells.get(i).links().forEach(link -> links.add(link.movedBy(offset)));
      cells.get(i).gaps().forEach(gap -> gaps.add(gap + offset));
    }
    return links.isEmpty() ? Optional.empty()
        : Optional.of(new Block(Block.Type.LIST_ITEM, text.toString(), links, gaps));
  }
}
