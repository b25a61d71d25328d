package org.kbc.method.essential;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kbc.article.Block;
import org.kbc.article.Link;
import org.kbc.article.Title;
import org.kbc.phrase.Inflection;
import org.kbc.phrase.Prose;

/**
 * Finds components that a paragraph sets against each other as kinds of one thing. Their titles must end in the same
 * noun, and the wording must show rivalry, since a fuel pump and a water pump share a noun too.
 */
final class RivalKinds {
  /** Nouns so wide that two things which share one need have nothing in common. */
  private static final Set<String> VAGUE_HEADS = Set.of(
      "unit", "system", "device", "component", "element", "module", "part", "assembly", "mechanism", "equipment",
      "machine", "material", "circuit", "controller");

  private static final Pattern RIVALRY = Pattern.compile("(?i)\\b(?:replac(?:ed|es?|ing)|supersed\\w+|supplant\\w+"
      + "|displaced|instead of|rather than|in place of|in favou?r of|versus|alternatives?|compared (?:to|with)"
      + "|older|newer|(?:some|other|later|earlier|early)(?: \\w+)? (?:models|designs|versions))\\b");

  private static final Pattern LIST_OF_KINDS = Pattern.compile("(?i)(?<!\\b(?:both|two|different) )"
      + "\\b(?:types|kinds|varieties|variants|technologies|chemistries|options|choices)\\b");

  /** Rivals stand no more than this many characters apart, which is about two sentences. */
  private static final int REACH = 250;

  private RivalKinds() { }

  /** Where two kinds of a thing are shown as rivals, all the paragraph's kinds of that thing are one choice. */
  static List<List<Link>> in(Block block, Set<Title> components) {
    Map<String, List<Link>> byHead = block.links().stream()
        .filter(link -> components.contains(link.target()))
        .collect(Collectors.groupingBy(link -> head(link.target()), LinkedHashMap::new, Collectors.toList()));
    byHead.remove("");
    return byHead.values().stream()
        .filter(kinds -> IntStream.range(1, kinds.size())
            .anyMatch(i -> areRivals(block.text(), kinds.get(i - 1), kinds.get(i))))
        .toList();
  }

  /** The noun of which the title names a kind: "battery" for "Lead–acid battery", but empty for "Battery". */
  static String head(Title title) {
    String name = Prose.withoutQualifier(title.text());
    int lastWord = name.lastIndexOf(' ') + 1;
    String head = lastWord == 0 ? "" : Inflection.singular(name.substring(lastWord));
    return VAGUE_HEADS.contains(head) ? "" : head;
  }

  private static boolean areRivals(String text, Link first, Link second) {
    int distance = second.start() - first.end();
    if (distance < 0 || distance > REACH || first.target().equals(second.target())) {
      return false;
    }
    String between = text.substring(first.end(), second.start());
    String before = text.substring(Math.max(0, first.start() - REACH), first.start());
    String sameSentence = between.contains(". ") ? "" : before.substring(before.lastIndexOf(". ") + 1);
    return RIVALRY.matcher(between).find() || LIST_OF_KINDS.matcher(sameSentence).find();
  }
}
