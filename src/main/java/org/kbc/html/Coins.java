package org.kbc.html;

import org.jsoup.nodes.Element;
import org.kbc.article.PercentEncoding;
import org.kbc.article.rules.WorkAddress;

/** The metadata that citation templates write for machines: an OpenURL query in the title of a {@code span.Z3988}. */
final class Coins {
  private final String query;

  private Coins(String query) {
    this.query = '&' + query;
  }

  /** The metadata that follows a citation; every field is empty where there is none. */
  static Coins after(Element citation) {
    Element next = citation.nextElementSibling();
    return new Coins(next != null && next.hasClass("Z3988") ? next.attr("title") : "");
  }

  /** The value of the first of these {@code rft.} keys that has one. */
  String first(String... keys) {
    for (String key : keys) {
      String value = after("&rft." + key + "=");
      if (!value.isEmpty()) {
        return value;
      }
    }
    return "";
  }

  /** As stated, or else from the address. */
  String doi() {
    String stated = after("&rft_id=info%3Adoi%2F");
    return stated.isEmpty() ? WorkAddress.doiIn(address()) : stated;
  }

  /** The work's address, where that has its number. */
  String address() {
    String rest = after("&rft_id=http");
    return rest.isEmpty() ? "" : WorkAddress.ifNumbered("http" + rest);
  }

  private String after(String prefix) {
    int at = query.indexOf(prefix);
    if (at < 0) {
      return "";
    }
    int start = at + prefix.length();
    int end = query.indexOf('&', start);
    return PercentEncoding.decode(query.substring(start, end < 0 ? query.length() : end).replace('+', ' ')).strip();
  }
}
