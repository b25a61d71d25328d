package org.kbc.article.rules;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kbc.article.PercentEncoding;

/** Finds the DOI in the address of a paper, which a link's label does not show. */
public final class DoiAddress {
  private static final Pattern DOI = Pattern.compile("(?:/|doi=)(10\\.\\d{4,9}/[^\\s?#&\"]++)");

  private DoiAddress() { }

  /** The DOI with whatever the publisher's path adds to it, or the empty string. */
  public static String doiIn(String url) {
    if (!url.contains("10.")) {
      return "";
    }
    Matcher doi = DOI.matcher(PercentEncoding.decode(url));
    return doi.find() ? doi.group(1) : "";
  }
}
