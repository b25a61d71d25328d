package org.kbc.article;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Percent escapes in URL paths. The JDK's codecs are for forms: they would turn {@code C++} into {@code C}. */
public final class PercentEncoding {
  /** What MediaWiki leaves as it is, besides letters and digits. */
  private static final String PLAIN = "-_.;@$!*(),/~:";
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private PercentEncoding() { }

  /** Decodes the escapes as UTF-8. A plus sign, and a percent sign that begins no escape, stay. */
  public static String decode(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    StringBuilder decoded = new StringBuilder(text.length());
    byte[] bytes = new byte[text.length() / 3];
    int at = 0;
    while (at < text.length()) {
      int count = 0;
      for (; isEscape(text, at); at += 3) {
        bytes[count++] = (byte) HexFormat.fromHexDigits(text, at + 1, at + 3);
      }
      if (count > 0) {
        decoded.append(new String(bytes, 0, count, UTF_8));
      } else {
        decoded.append(text.charAt(at++));
      }
    }
    return decoded.toString();
  }

  /** Encodes a path as MediaWiki does in its own links. */
  public static String encode(String path) {
    StringBuilder encoded = new StringBuilder(path.length());
    for (byte b : path.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || PLAIN.indexOf(b) >= 0)) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HEX.toHexDigits(b));
      }
    }
    return encoded.toString();
  }

  static boolean isEscape(String text, int at) {
    return at + 2 < text.length() && text.charAt(at) == '%'
        && HexFormat.isHexDigit(text.charAt(at + 1)) && HexFormat.isHexDigit(text.charAt(at + 2));
  }
}
