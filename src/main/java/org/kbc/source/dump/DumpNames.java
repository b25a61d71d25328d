package org.kbc.source.dump;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How Wikimedia names the files of a dump. */
public final class DumpNames {
  private static final String PAGE_RANGE = "((?:-p\\d+p\\d+)?)";
  private static final Pattern PART = Pattern.compile(
      "(?i)[^.].*\\.(?:(?:xml|ndjson|jsonl)" + PAGE_RANGE + "(?:\\.gz|\\.bz2)?|json\\.(?:gz|bz2)|tar\\.gz|tgz|tar)");
  private static final Pattern BZIP2_XML = Pattern.compile("(.*?)(\\d*)\\.xml" + PAGE_RANGE + "\\.bz2");
  private static final Pattern INDEX = Pattern.compile(".*-index\\d*\\.txt.*");
  /** A range of page ids, or the number of an XML part or of an Enterprise chunk. A date is none of these. */
  private static final Pattern PART_MARK = Pattern.compile("(?i)-p\\d+(?:p|r\\d+r)\\d+"
      + "|(?<=articles|multistream|current|history|part|chunk|namespace_\\d{1,4}_)[-_]?\\d{1,4}(?=\\.)");
  private static final Pattern NUMBER_OR_CHARACTER = Pattern.compile("(\\d+)|.");

  /** Numbers count by value, so that part 9 comes before part 10. */
  public static final Comparator<String> PART_ORDER =
      Comparator.comparing(DumpNames::sortKey).thenComparing(Comparator.naturalOrder());

  private DumpNames() { }

  /** Whether a file of this name holds pages. Indexes, checksums, SQL tables and hidden files do not. */
  public static boolean isPart(String fileName) {
    return PART.matcher(fileName).matches();
  }

  /** The names that the multistream index of this file may have, likeliest first. */
  public static List<String> indexNames(String fileName) {
    Matcher name = BZIP2_XML.matcher(fileName);
    if (!name.matches()) {
      return List.of();
    }
    return Stream.of(name.group(1) + "-index" + name.group(2), name.group(1) + name.group(2) + "-index")
        .distinct()
        .flatMap(stem -> Stream.of(".bz2", "", ".gz").map(packing -> stem + ".txt" + name.group(3) + packing))
        .toList();
  }

  static boolean isIndex(String fileName) {
    return INDEX.matcher(fileName).matches();
  }

  /** Whether the name is that of a file which Wikimedia publishes with an index. */
  static boolean isMultistream(String fileName) {
    return fileName.contains("multistream") && BZIP2_XML.matcher(fileName).matches();
  }

  /** What the names of all parts of this file's dump have in common. Empty unless it is named like one of several. */
  static Optional<String> wholeOf(String fileName) {
    Matcher mark = PART_MARK.matcher(fileName);
    return mark.find() ? Optional.of(mark.replaceAll("")) : Optional.empty();
  }

  private static String sortKey(String fileName) {
    return NUMBER_OR_CHARACTER.matcher(fileName).replaceAll(token ->
        token.group(1) == null ? "$0" : String.format(Locale.ROOT, "%020d", new BigInteger(token.group(1))));
  }
}
