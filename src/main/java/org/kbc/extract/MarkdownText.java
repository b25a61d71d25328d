package org.kbc.extract;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Escapes text and URLs for CommonMark and its GitHub dialect, so that neither can turn into markup. */
final class MarkdownText {
  private static final Pattern BLOCK_MARKER = Pattern.compile("\\d{1,9}(?=[.)](?: |$))|(?=[-+=])");
  private static final String PUNCTUATION_IN_URLS = "-._~:/?#@!$&*+,;=%";

  private MarkdownText() { }

  /** The text, for use inside a line. */
  static String inline(String text) {
    String inert = PageText.inert(text);
    StringBuilder escaped = new StringBuilder(inert.length());
    int copied = 0;
    for (int i = 0; i < inert.length(); i++) {
      if (isSpecial(inert, i)) {
        escaped.append(inert, copied, i).append('\\');
        copied = i;
      }
    }
    return escaped.isEmpty() ? inert : escaped.append(inert, copied, inert.length()).toString();
  }

  /** Text that is already escaped, made unable to open a list or a rule where it begins a line. */
  static String atLineStart(String inline) {
    String text = inline.stripLeading();
    Matcher marker = BLOCK_MARKER.matcher(text);
    return marker.lookingAt() ? text.substring(0, marker.end()) + '\\' + text.substring(marker.end()) : text;
  }

  /** The URL with whatever could end a link's destination percent-encoded. */
  static String destination(String url) {
    StringBuilder encoded = new StringBuilder(url.length());
    for (byte b : url.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || PUNCTUATION_IN_URLS.indexOf(b) >= 0)) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return encoded.toString();
  }

  private static boolean isSpecial(String text, int at) {
    boolean last = at == text.length() - 1;
    return switch (text.charAt(at)) {
      case '\\', '`', '*', '_', '[', ']', '<', '>', '#', '|', '~', '$' -> true;
      case '&' -> last || text.charAt(at + 1) != ' ';
      // A link may follow, and would become an image.
      case '!' -> last;
      default -> false;
    };
  }
}
