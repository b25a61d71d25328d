package org.kbc.batch.list;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a header cell says about its column. The constants are in order of how surely the column holds titles. */
enum ColumnHeading {
  /** So that a batch's own scores.csv can serve as a list. */
  INPUT("input"),
  ENTITY("entity entities"),
  TITLE("title titles article articles page pages"),
  NAME("name names item items thing things"),
  ADDRESS("url urls"),
  /** Words that are as likely to stand in a table's body, so they do not show that a row is the header. */
  PRODUCT("product products object objects device devices component components part parts artifact artefact "
      + "technology invention topic subject term label link wikipedia wiki"),
  UNKNOWN(""),
  /** A column that holds something else. */
  ASIDE("# id no nr number index rank notes comment comments remarks description category type kind group "
      + "year date quantity qty count price score status");

  private static final Pattern WORD_BREAK = Pattern.compile("[ _.:-]+|(?<=[a-z])(?=[A-Z])");

  private final String words;

  ColumnHeading(String words) {
    this.words = " " + words + " ";
  }

  /** A cell of several words, such as "Wikipedia title" or "item_id", is known only if each word is. */
  static ColumnHeading of(String cell) {
    List<ColumnHeading> parts = WORD_BREAK.splitAsStream(cell).filter(word -> !word.isEmpty()).map(ColumnHeading::ofWord).toList();
    if (parts.isEmpty() || parts.contains(UNKNOWN)) {
      return UNKNOWN;
    }
    return parts.contains(ASIDE) ? ASIDE : Collections.min(parts);
  }

  private static ColumnHeading ofWord(String word) {
    String sought = " " + word.toLowerCase(Locale.ROOT) + " ";
    return Stream.of(values()).filter(heading -> heading.words.contains(sought)).findFirst().orElse(UNKNOWN);
  }

  /** Whether the cell surely heads a column of titles. */
  boolean headsTitles() {
    return compareTo(ADDRESS) <= 0;
  }
}
