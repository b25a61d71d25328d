package org.kbc.article.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kbc.article.Block;
import org.kbc.article.Link;
import org.kbc.article.Section;

/** Knows the hatnotes that were typed by hand, such as "For the playing card, see Jack", by their wording. */
public final class Hatnotes {
  private static final int LONGEST = 1000;
  /** Any character of one sentence, whose abbreviations may have full stops. */
  private static final String WITHIN = "(?:[^.]|\\.(?! \\p{Lu}))";
  private static final Pattern WORDING = Pattern.compile(
      "\\(?(?:This (?:article|page) (?:is about|deals with|covers|concerns|describes|discusses|refers to)\\b"
          + "|Not to be confused with |See(?: also\\b| main article|:)|You may be looking for "
          + "|(?:Main|Related) (?:articles?|pages?) ?:|Further (?:information|reading) ?:)");
  private static final Pattern REDIRECTS = Pattern.compile(WITHIN + "{1,80}? redirects? here\\b");
  /** These words begin ordinary sentences too, such as "For the driver to see", unless a link comes next. */
  private static final Pattern POINTER = Pattern.compile(
      "\\(?(?:See|For (?:" + WITHIN + "{1,200}?(?<comma>,)|[^.,]{1,200}?(?<! to)) (?:please )?see)\\b");
  private static final Pattern UP_TO_LINK =
      Pattern.compile("(?: also)?[:,]?(?: the(?: \\w++){0,3}? (?:article|page|section|entry)(?: \\w++)?)? [\"“]?");
  /** After a comma "see" is surely a direction, and any few words may follow it. */
  private static final int FARTHEST_LINK = 40;

  private Hatnotes() { }

  /** The section without the hatnotes that stand before its text. */
  public static Section removeFrom(Section section) {
    List<Block> kept = new ArrayList<>();
    boolean atTop = true;
    for (Block block : section.blocks()) {
      int end = atTop && block.type() != Block.Type.CAPTION ? hatnoteEnd(block) : 0;
      if (end < block.text().length()) {
        kept.add(end == 0 ? block : from(end, block));
        atTop &= block.type() == Block.Type.CAPTION;
      }
    }
    return new Section(section.heading(), section.level(), kept, section.tableRows());
  }

  /** A hatnote with no blank line under it runs into the first paragraph, so it is measured in sentences. */
  private static int hatnoteEnd(Block block) {
    int end = 0;
    for (int words = wordingEnd(block, 0); words > end; words = wordingEnd(block, end)) {
      end = nextSentence(block, words);
    }
    // Words that lead nowhere are no hatnote.
    return !block.links().isEmpty() && block.links().get(0).start() < end ? end : 0;
  }

  /** Where the words of a hatnote that begins here end, or else 0. */
  private static int wordingEnd(Block block, int start) {
    String text = block.text();
    if (start >= Math.min(text.length(), LONGEST)) {
      return 0;
    }
    Matcher plain = WORDING.matcher(text).region(start, text.length());
    if (plain.lookingAt() || (text.contains(" redirect") && plain.usePattern(REDIRECTS).lookingAt())) {
      return plain.end();
    }
    Matcher pointer = POINTER.matcher(text).region(start, text.length());
    return pointer.lookingAt() && leadsToLink(block, pointer.end(), pointer.group("comma") != null) ? pointer.end() : 0;
  }

  private static boolean leadsToLink(Block block, int from, boolean afterComma) {
    return block.links().stream().filter(link -> link.start() >= from).findFirst()
        .map(link -> block.text().substring(from, link.start()))
        .filter(words -> UP_TO_LINK.matcher(words).matches()
            || (afterComma && words.length() <= FARTHEST_LINK && !words.contains(". ")))
        .isPresent();
  }

  private static int nextSentence(Block block, int from) {
    int stop = block.text().indexOf(". ", from);
    for (Link link : block.links()) {
      if (link.start() <= stop && stop + 1 < link.end()) {
        stop = block.text().indexOf(". ", link.end() - 1);
      }
    }
    return stop < 0 ? block.text().length() : stop + 2;
  }

  private static Block from(int start, Block block) {
    return new Block(block.type(), block.text().substring(start),
        block.links().stream().filter(link -> link.start() >= start).map(link -> link.movedBy(-start)).toList(),
        block.gaps().stream().filter(gap -> gap >= start).map(gap -> gap - start).toList());
  }
}
