package org.kbc.source.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Pattern;
import okhttp3.OkHttp;

/** The header in the form of Wikimedia's User-Agent policy: {@code name/version (contact) library/version}. */
final class UserAgent {
  private static final Pattern REACHABLE = Pattern.compile("(?i)\\S@\\S+\\.\\S|https?://\\S|\\bUser:\\S");

  private UserAgent() { }

  /**
   * Wikimedia counts requests by contact, so there is no default one: all users would share its quota.
   *
   * @throws MissingContactException if the wiki is Wikimedia's and the contact could reach nobody
   */
  static String of(WikiAddress wiki, String contact) {
    if (wiki.isWikimedia() && !REACHABLE.matcher(contact).find()) {
      throw new MissingContactException(wiki.host());
    }
    String version = Objects.requireNonNullElse(UserAgent.class.getPackage().getImplementationVersion(), "0");
    String comment = contact.isEmpty() ? "" : " (" + escaped(contact) + ")";
    return "KBC/" + version + comment + " okhttp/" + OkHttp.VERSION;
  }

  /** A header holds only ASCII, and a parenthesis would end the comment. */
  private static String escaped(String contact) {
    StringBuilder ascii = new StringBuilder();
    for (byte b : contact.getBytes(UTF_8)) {
      if (b < 0 || b == '(' || b == ')' || b == '\\') {
        ascii.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      } else {
        ascii.append((char) b);
      }
    }
    return ascii.toString();
  }
}
