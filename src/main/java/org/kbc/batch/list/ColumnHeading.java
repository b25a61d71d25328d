package org.kbc.batch.list;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a header cell says about its column. The constants are in order of how surely the column holds titles. */
enum ColumnHeading {
  WIKIPEDIA("wikipedia wiki"),
  ITEM("item items thing things"),
  PRODUCT("product products good goods commodity commodities object objects device devices component components "
      + "part parts artifact artifacts artefact artefacts invention inventions"),
  ENTITY("input entity entities"),
  TITLE("title titles article articles page pages"),
  NAME("name names"),
  ADDRESS("url urls"),
  /** Words that head the titles only where nothing else could. */
  DESCRIPTION("description descriptions label labels term terms topic subject technology link"),
  UNKNOWN(""),
  /** A column that holds something else. */
  ASIDE("# id no nr number index rank code hs hs2 hs4 hs6 sitc sku note notes comment comments remarks category type "
      + "kind group class sector industry country region exporter importer brand manufacturer supplier "
      + "year date quantity qty count unit price value score status");

  private static final Pattern WORD_BREAK = Pattern.compile("[ _.:()-]+|(?<=[a-z])(?=[A-Z])");

  private final String words;

  ColumnHeading(String words) {
    this.words = " " + words + " ";
  }

  /** A cell of several words, such as "Wikipedia title" or "item_id", is known only if each word is. */
  static ColumnHeading of(String cell) {
    List<ColumnHeading> parts = ofWords(cell);
    if (parts.isEmpty() || parts.contains(UNKNOWN)) {
      return UNKNOWN;
    }
    if (parts.contains(ASIDE)) {
      return ASIDE;
    }
    return parts.contains(DESCRIPTION) && !parts.contains(WIKIPEDIA) ? DESCRIPTION : Collections.min(parts);
  }

  /** Whether the cell surely heads a column of titles. Words such as "device" are as likely to be a table's values. */
  static boolean marksHeader(String cell) {
    return of(cell).namesTitles()
        && ofWords(cell).stream().anyMatch(word -> word.namesTitles() && word != PRODUCT && word != WIKIPEDIA);
  }

  /** Whether the cell may head a column of products, as "Goods" and "Main export product" do. */
  static boolean mentionsProducts(String cell) {
    List<ColumnHeading> parts = ofWords(cell);
    return !parts.contains(ASIDE) && (parts.contains(ITEM) || parts.contains(PRODUCT));
  }

  private static List<ColumnHeading> ofWords(String cell) {
    return WORD_BREAK.splitAsStream(cell).filter(word -> !word.isEmpty()).map(ColumnHeading::ofWord).toList();
  }

  private static ColumnHeading ofWord(String word) {
    String sought = " " + word.toLowerCase(Locale.ROOT) + " ";
    return Stream.of(values()).filter(heading -> heading.words.contains(sought)).findFirst().orElse(UNKNOWN);
  }

  boolean namesTitles() {
    return compareTo(ADDRESS) <= 0;
  }
}
