package org.kbc.article;

import java.util.Optional;
import org.kbc.common.BadInputException;

/**
 * A page title in MediaWiki's normal form: single spaces for underscores, the namespace by its canonical name, a
 * capital first letter, and no fragment. The constructor trusts its argument to be in that form.
 */
public record Title(String text) implements Comparable<Title> {
  private static final int MAX_QUOTED = 80;
  private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

  /** Normalises a title as a link or a file spells it. Throws {@link BadInputException} if it is not legal. */
  public static Title of(String spelling) {
    String text = TitleRules.normalise(spelling);
    TitleRules.fault(text).ifPresent(fault -> {
      throw new BadInputException(quote(spelling) + " is not a legal title: " + fault);
    });
    return new Title(text);
  }

  /** As {@link #of}, but empty where the title is not legal. */
  public static Optional<Title> tryOf(String spelling) {
    if (TitleRules.isPlain(spelling)) {
      return Optional.of(new Title(TitleRules.capitalise(spelling)));
    }
    String text = TitleRules.normalise(spelling);
    return TitleRules.fault(text).isPresent() ? Optional.empty() : Optional.of(new Title(text));
  }

  /** The title that follows {@code /wiki/} in a URL; the inverse of {@link #urlPath}. */
  public static Optional<Title> fromUrlPath(String path) {
    return tryOf(PercentEncoding.decode(path));
  }

  /**
   * The article that a wikitext link's target names. Empty where it is illegal, or leads to another namespace, another
   * wiki or a section of the same page.
   */
  public static Optional<Title> ofArticleLink(String target) {
    return tryOf(withoutOwnPrefix(PercentEncoding.decode(target))).filter(title -> {
      int colon = title.text.indexOf(':');
      return colon < 0 || (title.isArticle() && !Namespaces.isInterwiki(title.text.substring(0, colon)));
    });
  }

  /** The section that a link's target names after its {@code #}, decoded and with spaces, or the empty string. */
  public static String fragmentOf(String target) {
    int hash = target.indexOf('#');
    return hash < 0 ? "" : TitleRules.foldSpaces(PercentEncoding.decode(target.substring(hash + 1)));
  }

  /** Reads a title as a person gives it: in any spelling, or as a pasted desktop or mobile URL. */
  public static Title fromUser(String input) {
    String spelling = PastedUrl.title(asAddress(input)).orElseGet(() -> PercentEncoding.decode(trimmed(input)));
    if (spelling.startsWith("[[") && spelling.endsWith("]]")) {
      spelling = spelling.substring(2, spelling.length() - 2);
    }
    return of(withoutOwnPrefix(spelling));
  }

  /** The id of its namespace; see {@link Namespaces}. */
  public int namespace() {
    return TitleRules.namespace(text);
  }

  /** Whether it lies in the namespace of articles. */
  public boolean isArticle() {
    return namespace() == Namespaces.ARTICLE;
  }

  /** The title without its namespace. */
  public String name() {
    return TitleRules.name(text);
  }

  /** The title as it follows {@code /wiki/} in a URL, percent-encoded. */
  public String urlPath() {
    return PercentEncoding.encode(text.replace(' ', '_'));
  }

  /** The title as a single segment of a URL's path, as the REST API wants it: a slash is encoded too. */
  public String urlSegment() {
    return urlPath().replace("/", "%2F");
  }

  @Override
  public int compareTo(Title other) {
    return text.compareTo(other.text);
  }

  @Override
  public String toString() {
    return text;
  }

  /** Input made fit for a one-line message. */
  static String quote(String input) {
    StringBuilder quoted = new StringBuilder("\"");
    input.codePoints().limit(MAX_QUOTED).forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? '?' : c));
    return quoted.append(input.codePointCount(0, input.length()) > MAX_QUOTED ? "...\"" : "\"").toString();
  }

  /** Input as it would be if it were a URL. */
  static String asAddress(String input) {
    return TitleRules.foldSpaces(trimmed(input)).replace(' ', '_');
  }

  private static String trimmed(String input) {
    return input.replace(BYTE_ORDER_MARK, "").replace('\t', ' ').strip();
  }

  private static String withoutOwnPrefix(String spelling) {
    int start = 0;
    for (int colon = spelling.indexOf(':'); colon >= 0; colon = spelling.indexOf(':', start)) {
      String prefix = spelling.substring(start, colon);
      if (!Namespaces.isThisWiki(prefix) && !(start == 0 && prefix.isBlank())) {
        break;
      }
      start = colon + 1;
    }
    // The last colon stays: it is the one leading colon that a title may have.
    return start == 0 ? spelling : spelling.substring(start - 1);
  }
}
