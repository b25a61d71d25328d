package org.kbc.article.rules;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kbc.article.PercentEncoding;

/** Knows the addresses that hold the number of a paper or patent, which a link's label does not show. */
public final class WorkAddress {
  private static final Pattern DOI = Pattern.compile("(?:/|doi=|id=)(10\\.\\d{4,9}/[^\\s?#&\"]++)");
  private static final List<String> INDEXES = List.of("jstor.org/", "arxiv.org/", "nih.gov/", "/patent");

  private WorkAddress() { }

  /** The DOI with whatever the publisher's path adds to it, or the empty string. */
  public static String doiIn(String url) {
    if (!url.contains("10.")) {
      return "";
    }
    Matcher doi = DOI.matcher(PercentEncoding.decode(url));
    return doi.find() ? doi.group(1) : "";
  }

  /** The address if it has a DOI or leads into an index of papers or patents, and otherwise the empty string. */
  public static String ifNumbered(String url) {
    for (String index : INDEXES) {
      if (url.contains(index)) {
        return url;
      }
    }
    return doiIn(url).isEmpty() ? "" : url;
  }

  /** Of the numbered address that a line has so far and its next link, the one to keep. A DOI says most. */
  public static String better(String kept, String next) {
    return kept.isEmpty() || (doiIn(kept).isEmpty() && !doiIn(next).isEmpty()) ? ifNumbered(next) : kept;
  }

  /** What stands for a link that has no label. */
  public static String text(String url) {
    String doi = doiIn(url);
    return doi.isEmpty() ? url : "doi:" + doi;
  }
}
