package org.kbc.wikitext.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kbc.common.KbcException;
import org.kbc.wikitext.Heading;
import org.kbc.wikitext.Wikitext;

/** Cuts a part out of a page, by its heading or by the labels of Extension:Labeled Section Transclusion. */
final class PageSections {
  private static final Pattern LABEL =
      Pattern.compile("(?i)<section\\s++(begin|end)\\s*+=\\s*+([^<>]{1,200}?)/?>");

  private PageSections() { }

  /**
   * The text under a heading, or the lead where that is empty.
   *
   * @param lastHeading of a later section up to whose end the text runs, or empty
   */
  static Optional<String> headed(Wikitext page, String heading, String lastHeading, boolean withSubsections) {
    String text = page.source().text;
    List<Heading> headings = page.findAll(Heading.class);
    if (heading.isEmpty()) {
      return Optional.of(text.substring(0, headings.isEmpty() ? text.length() : headings.get(0).start()));
    }
    int first = indexOf(heading, headings, 0);
    if (first < 0) {
      return Optional.empty();
    }
    int last = lastHeading.isEmpty() ? first : Math.max(first, indexOf(lastHeading, headings, first));
    int start = headings.get(first).end();
    int end = headings.stream().skip(last + 1L)
        .filter(next -> next.start() >= start && (!withSubsections || next.level() <= headings.get(last).level()))
        .findFirst().map(Heading::start).orElse(text.length());
    return Optional.of(text.substring(start, end));
  }

  /** All that lies between a mark that begins {@code label} and one that ends {@code lastLabel}, each time. */
  static Optional<String> labelled(String text, String label, String lastLabel) {
    List<String> stretches = cut(text, label, lastLabel);
    return stretches.size() == 1 ? Optional.empty() : Optional.of(everyOther(stretches, 1, ""));
  }

  /** The page with other text, which may be none, in the place of each labelled part. */
  static String withoutLabelled(String text, String label, String replacement) {
    List<String> stretches = cut(text, label, label);
    if ((long) stretches.size() * replacement.length() > Wikitext.MAX_LENGTH) {
      throw new KbcException("the replacements are over the limit of " + Wikitext.MAX_LENGTH + " characters");
    }
    return everyOther(stretches, 0, replacement);
  }

  /** The stretches of the text, outside and inside the labels by turns. */
  private static List<String> cut(String text, String label, String lastLabel) {
    List<String> stretches = new ArrayList<>();
    int from = 0;
    for (Matcher mark = LABEL.matcher(text); mark.find();) {
      boolean inside = stretches.size() % 2 == 1;
      String name = mark.group(2).replaceAll("[\"']", "").strip();
      if (mark.group(1).equalsIgnoreCase(inside ? "end" : "begin") && name.equals(inside ? lastLabel : label)) {
        stretches.add(text.substring(from, mark.start()));
        from = mark.end();
      }
    }
    stretches.add(text.substring(from));
    return stretches;
  }

  private static String everyOther(List<String> stretches, int first, String between) {
    return IntStream.iterate(first, i -> i < stretches.size(), i -> i + 2).mapToObj(stretches::get)
        .collect(Collectors.joining(between));
  }

  private static int indexOf(String wanted, List<Heading> headings, int from) {
    String words = Wikitext.parse(wanted.replace('_', ' ')).plainText();
    return IntStream.range(from, headings.size())
        .filter(i -> headings.get(i).title().plainText().equalsIgnoreCase(words)).findFirst().orElse(-1);
  }
}
