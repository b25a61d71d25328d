package org.kbc.source.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URL;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kbc.article.PercentEncoding;

/**
 * A contact, as Wikimedia's servers read one from a User-Agent. They look for an e-mail address, then for a URL up to
 * its first colon, then for {@code (wikipedia:en; User:Name)}, and count requests by what they find.
 */
final class Contact {
  private static final Pattern EMAIL = Pattern.compile("[^\\s@<(,;:]+@(?<host>[^\\s@>),;]+)");
  private static final Pattern READABLE_EMAIL = Pattern.compile("[\\w.+-]+@[\\w-]*[A-Za-z][\\w-]*\\.[A-Za-z]{2,}.*");
  private static final Pattern URL = Pattern.compile("(?i)https?://(?<host>[^\\s/?#:;,)]+)(?::\\d+)?(?<path>\\S*)");
  private static final Pattern READABLE_URL = Pattern.compile("https?://[\\w.-]+([:/?#].*)?");

  private static final String USER = "user(?:[ _]talk)?:\\s*(?<name>[^/#?&|;\\]]+?)";
  private static final Pattern USER_PAGE =
      Pattern.compile("(?i)(?:(?<project>\\w+:[\\w-]+); *|\\[\\[)?(?:(?:w|en):)*" + USER + "(?:]])?");
  private static final Pattern USER_PAGE_URL = Pattern.compile(
      "(?i)(?:https?://)?(?<host>[\\w.-]+)/(?:wiki/|w/index\\.php\\?title=)" + USER + "(?:[/#?&].*)?");
  private static final Pattern READABLE_NAME = Pattern.compile("[\\w .-]+(\\([\\w .-]+\\)[\\w .-]*)*");
  private static final String USUAL_PROJECT = "wikipedia:en";

  /** The names that RFC 2606 reserves, and those that instructions commonly make up. */
  private static final Pattern PLACEHOLDER_HOST = Pattern.compile(
      "(?i)(.+\\.)?(example(\\.\\w+)?|test|invalid|localhost|127(\\.\\d+){3}|(your-?|my-?)?domain\\.\\w+)\\.?");
  private static final Pattern PLACEHOLDER_NAME =
      Pattern.compile("(?i)you|(your[ _.-]?)?(user[ _.-]?)?(name|address|e-?mail)|your");

  private record User(String project, String name) { }

  private Contact() { }

  /**
   * What to put between the parentheses of a User-Agent.
   *
   * @throws MissingContactException if the wiki is Wikimedia's, and would not recognise the contact or reach anybody
   */
  static String forHeader(String contact, WikiAddress wiki) {
    Optional<User> user = user(contact, wiki);
    if (wiki.isWikimedia()) {
      user.map(Contact::fault).orElseGet(() -> fault(contact)).ifPresent(fault -> {
        throw new MissingContactException(wiki.host(), fault);
      });
    }
    if (user.isPresent()) {
      String name = user.get().name();
      return user.get().project() + "; User:" + (READABLE_NAME.matcher(name).matches() ? name : escaped(name));
    }
    return escaped(contact);
  }

  private static Optional<User> user(String contact, WikiAddress wiki) {
    Matcher url = USER_PAGE_URL.matcher(PercentEncoding.decode(contact));
    if (url.matches()) {
      return WikiAddress.projectOf(url.group("host")).map(project -> user(project, url));
    }
    Matcher page = USER_PAGE.matcher(contact.replaceFirst("^\\((.*)\\)$", "$1"));
    if (!page.matches() || EMAIL.matcher(contact).find() || URL.matcher(contact).find()) {
      return Optional.empty();
    }
    return Optional.of(user(
        Optional.ofNullable(page.group("project")).or(() -> WikiAddress.projectOf(wiki.host())).orElse(USUAL_PROJECT),
        page));
  }

  private static User user(String project, Matcher matched) {
    return new User(project, matched.group("name").replace('_', ' ').strip());
  }

  private static Optional<String> fault(User user) {
    if (PLACEHOLDER_NAME.matcher(user.name()).matches()) {
      return placeholder("User:" + user.name());
    }
    return READABLE_NAME.matcher(user.name()).matches() ? Optional.empty() : Optional.of(
        "Wikimedia cannot read a user name with other than A to Z, digits, spaces, dots, hyphens and parentheses");
  }

  private static Optional<String> fault(String contact) {
    Matcher email = EMAIL.matcher(contact);
    Matcher url = URL.matcher(contact);
    boolean hasUrl = url.find();
    if (email.find() && !email.group().contains("/")) {
      String address = email.group();
      if (PLACEHOLDER_HOST.matcher(email.group("host")).matches()
          || PLACEHOLDER_NAME.matcher(address.substring(0, address.indexOf('@'))).matches()) {
        return placeholder(address);
      }
      if (READABLE_EMAIL.matcher(address).matches()) {
        return Optional.empty();
      }
      if (!hasUrl) {
        return Optional.of("Wikimedia cannot read the address " + address + ": it needs plain letters and digits, and"
            + " after the @ a name with a letter in it, a dot and two letters");
      }
    }
    if (hasUrl) {
      return faultOfUrl(url);
    }
    return Optional.of(contact.isEmpty() ? "" : "\"" + contact + "\" is no e-mail address, URL or wiki user page");
  }

  private static Optional<String> faultOfUrl(Matcher url) {
    if (PLACEHOLDER_HOST.matcher(url.group("host")).matches()) {
      return placeholder(url.group());
    }
    if (!READABLE_URL.matcher(url.group()).matches()) {
      return Optional.of("Wikimedia cannot read the URL " + url.group()
          + ": it needs http:// or https:// in small letters, and a host of plain letters and digits");
    }
    if (WikiAddress.projectOf(url.group("host")).isPresent()) {
      return Optional.of(url.group() + " is a page of Wikimedia's own; a user page must stand alone");
    }
    return url.group("path").contains(":")
        ? Optional.of("Wikimedia would read " + url.group() + " only up to its colon; write that as %3A")
        : Optional.empty();
  }

  private static Optional<String> placeholder(String contact) {
    return Optional.of(contact + " is only a placeholder, and reaches nobody");
  }

  /** A header holds only ASCII, and a parenthesis would end the comment. */
  private static String escaped(String contact) {
    StringBuilder ascii = new StringBuilder();
    for (byte b : contact.getBytes(UTF_8)) {
      if (b < ' ' || b == 0x7F || b == '(' || b == ')' || b == '\\') {
        ascii.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      } else {
        ascii.append((char) b);
      }
    }
    return ascii.toString();
  }
}
