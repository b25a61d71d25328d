package org.kbc.article;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** MediaWiki's rules for the normal form of a title, and for which titles are legal. */
final class TitleRules {
  private static final int MAX_BYTES = 255;
  private static final char FIRST_COMBINING_MARK = 0x300;
  private static final char REPLACEMENT_CHARACTER = 0xFFFD;
  private static final boolean[] PLAIN = new boolean[128];

  static {
    for (char c = 0; c < PLAIN.length; c++) {
      PLAIN[c] = Character.isLetterOrDigit(c) || " ,()'-".indexOf(c) >= 0;
    }
  }

  private TitleRules() { }

  /** Whether the spelling needs nothing but a capital to be an article's legal title, as that of most links does. */
  static boolean isPlain(String spelling) {
    char previous = ' ';
    for (int i = 0; i < spelling.length(); i++) {
      char c = spelling.charAt(i);
      if (c >= PLAIN.length || !PLAIN[c] || (c == previous && c == ' ')) {
        return false;
      }
      previous = c;
    }
    return previous != ' ' && spelling.length() <= MAX_BYTES;
  }

  /** The normal form, which may yet be illegal. */
  static String normalise(String spelling) {
    int hash = spelling.indexOf('#');
    String text = foldSpaces(hash < 0 ? spelling : spelling.substring(0, hash));
    if (text.startsWith(":")) {
      text = text.substring(1).stripLeading();
    }
    int namespace = namespace(text);
    return namespace == Namespaces.ARTICLE ? capitalise(text)
        : Namespaces.nameOf(namespace) + ':' + capitalise(name(text).stripLeading());
  }

  static int namespace(String text) {
    int colon = text.indexOf(':');
    return colon < 0 ? Namespaces.ARTICLE : Namespaces.idOf(text.substring(0, colon)).orElse(Namespaces.ARTICLE);
  }

  static String name(String text) {
    return namespace(text) == Namespaces.ARTICLE ? text : text.substring(text.indexOf(':') + 1);
  }

  /** Why a title in normal form is not legal; empty if it is. */
  static Optional<String> fault(String text) {
    String name = name(text);
    if (name.isEmpty()) {
      return Optional.of("it is empty");
    }
    if (name.length() > MAX_BYTES / 3 && name.getBytes(UTF_8).length > MAX_BYTES) {
      return Optional.of("it is longer than " + MAX_BYTES + " bytes");
    }
    if (name.charAt(0) == ':') {
      return Optional.of("it begins with a colon");
    }
    for (int i = 0; i < name.length(); i++) {
      String held = illegalAt(name, i);
      if (held != null) {
        return Optional.of("it holds " + held);
      }
    }
    return Optional.empty();
  }

  private static @Nullable String illegalAt(String name, int at) {
    char c = name.charAt(at);
    return switch (c) {
      case '<', '>', '[', ']', '|', '{', '}' -> "the character " + c;
      case '%' -> PercentEncoding.isEscape(name, at) ? "a percent escape" : null;
      case '&' -> isEntity(name, at) ? "an HTML entity" : null;
      case '~' -> name.startsWith("~~~", at) ? "three tildes" : null;
      case '.' -> isDotSegment(name, at) ? "a relative path" : null;
      case REPLACEMENT_CHARACTER -> "a character that was lost in decoding";
      default -> Character.isISOControl(c) ? "a control character" : null;
    };
  }

  private static boolean isEntity(String name, int ampersand) {
    int end = ampersand + 1;
    while (end < name.length() && Character.isLetterOrDigit(name.charAt(end))) {
      end++;
    }
    return end > ampersand + 1 && name.startsWith(";", end);
  }

  private static boolean isDotSegment(String name, int dot) {
    int end = name.startsWith("..", dot) ? dot + 2 : dot + 1;
    return (dot == 0 || name.charAt(dot - 1) == '/') && (end == name.length() || name.charAt(end) == '/');
  }

  /** Single spaces between the words and none around them, no direction marks, and composed accents. */
  static String foldSpaces(String text) {
    char[] folded = new char[text.length()];
    int length = 0;
    boolean composed = true;
    for (int i = 0; i < folded.length; i++) {
      char c = text.charAt(i);
      if (isSpace(c)) {
        if (length > 0 && folded[length - 1] != ' ') {
          folded[length++] = ' ';
        }
      } else if (!isDirectionMark(c)) {
        folded[length++] = c;
        composed &= c < FIRST_COMBINING_MARK;
      }
    }
    String result = new String(folded, 0, length > 0 && folded[length - 1] == ' ' ? length - 1 : length);
    return composed ? result : Normalizer.normalize(result, Normalizer.Form.NFC);
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '_' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x180E));
  }

  private static boolean isDirectionMark(char c) {
    return c == 0x200E || c == 0x200F || (c >= 0x202A && c <= 0x202E);
  }

  /** Title case, not upper case, which would turn a sharp s into SS. */
  static String capitalise(String name) {
    if (name.isEmpty()) {
      return name;
    }
    int first = name.codePointAt(0);
    int capital = Character.toTitleCase(first);
    return capital == first ? name : Character.toString(capital) + name.substring(Character.charCount(first));
  }
}
