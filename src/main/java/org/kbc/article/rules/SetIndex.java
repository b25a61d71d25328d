package org.kbc.article.rules;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kbc.article.Block;
import org.kbc.article.PagePart;
import org.kbc.article.Section;
import org.kbc.article.Title;

/** Tells a page that only lists things of one name from an article that carries the same tag. */
public final class SetIndex {
  private static final String REFERS = "\\b(?:may|can|might|could) (?:also |\\w++ )?(?:refer|mean|denote|stand for)\\b";
  private static final Pattern PLAIN_OFFER = Pattern.compile(REFERS + "[^.,]{0,80}:$");
  private static final Pattern OFFER = Pattern.compile(REFERS
      + "|\\b(?:sur|given |common |nick)name\\b|\\bname (?:of|for|given)\\b|\\b(?:been|were|are) (?:named|called)\\b"
      + "|\\b(?:borne?|shares?) the name\\b|\\brefers to\\b|\\bmolecular formula\\b|\\b(?:may|can) be:$"
      + "|\\b(?:is|be) (?:any|one|either) of (?:several|the following|these|two|three)\\b|\\bdesignation\\b"
      + "|\\bused for (?:several|two|three|four|five)\\b");
  /** Characters of paragraphs that do no more than introduce a list. */
  private static final int INTRODUCTION = 500;

  private SetIndex() { }

  /** Whether the page offers choices, as a disambiguation page does. */
  public static boolean offersChoices(Title title, List<Section> sections, boolean tagged) {
    String opening = sections.stream().flatMap(section -> section.blocks().stream())
        .filter(block -> block.type() == Block.Type.PARAGRAPH).findFirst().map(Block::text).orElse("");
    boolean plainOffer = opening.endsWith(":") && PLAIN_OFFER.matcher(opening).find();
    if (!tagged && !plainOffer) {
      return false;
    }
    List<Block> blocks = sections.stream().filter(section -> !PagePart.isSeeAlso(section.heading()))
        .flatMap(section -> section.blocks().stream()).toList();
    List<Block> entries = blocks.stream()
        .filter(block -> block.type() == Block.Type.LIST_ITEM && !block.links().isEmpty()).toList();
    int prose = length(blocks.stream().filter(block -> block.type() == Block.Type.PARAGRAPH));
    if (prose > Math.max(INTRODUCTION, length(entries.stream()))) {
      return false;
    }
    // With no entries, the choices stand in a table.
    return entries.isEmpty() ? tagged && plainOffer : OFFER.matcher(opening).find() || areNamesakes(entries, title);
  }

  private static boolean areNamesakes(List<Block> entries, Title title) {
    String name = title.text().split(" \\(", 2)[0].toLowerCase(Locale.ROOT);
    return 2 * entries.stream()
        .filter(entry -> entry.links().get(0).target().text().toLowerCase(Locale.ROOT).contains(name)).count()
        > entries.size();
  }

  private static int length(Stream<Block> blocks) {
    return blocks.mapToInt(block -> block.text().length()).sum();
  }
}
