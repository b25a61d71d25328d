package org.kbc.article;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kbc.common.BadInputException;

/** Finds the title and revision in a wiki page's address. Browsers copy addresses that {@code java.net.URI} refuses. */
final class PastedUrl {
  /** Without a scheme, only a host followed by a wiki's path is taken for an address: "OS/2" is a title. */
  private static final Pattern ADDRESS = Pattern.compile(
      "(?i)(?:(?:https?:)?//[^/?#\\s]++|[\\w-]++(?:\\.[\\w-]++){1,5}(?::\\d++)?(?=/wiki/|/w/|/index\\.php))"
          + "(?<path>[^?#]*+)(?:\\?(?<query>[^#]*+))?(?:#.*)?");
  private static final Pattern TITLE_IN_PATH = Pattern.compile(
      "/rest_v1/page/[\\w-]+/([^/]+)|/rest\\.php/v1/page/([^/]+)"
          + "|/(?:wiki/)?index\\.php/(.+)|/wiki/(?!index\\.php)(.+)");
  private static final Pattern REVISION_IN_PATH = Pattern.compile(
      "(?i)(?:/rest_v1/page/[\\w-]+/[^/]+|/Special(?::|%3A)(?:Perma(?:nent)?Link|Redirect/revision))/([^/]+)");

  private PastedUrl() { }

  /** The decoded title, or empty if the input is no address. Throws if it is an address that names no page. */
  static Optional<String> title(String input) {
    Optional<String> title = titleIfAny(input);
    if (title.isEmpty() && ADDRESS.matcher(input).matches()) {
      throw new BadInputException(
          "the address " + Title.quote(input) + " names no article: give the title, or an address with /wiki/Title");
    }
    return title;
  }

  static Optional<String> titleIfAny(String input) {
    Matcher address = ADDRESS.matcher(input);
    if (!address.matches()) {
      return Optional.empty();
    }
    Matcher path = TITLE_IN_PATH.matcher(address.group("path"));
    if (path.find()) {
      return IntStream.rangeClosed(1, path.groupCount()).mapToObj(path::group).filter(Objects::nonNull)
          .findFirst().map(PercentEncoding::decode);
    }
    return parameter(address, "title").map(title -> PercentEncoding.decode(title.replace('+', ' ')));
  }

  /** The revision that the address shows, if it names one. A comparison shows the one that {@code diff} names. */
  static Optional<Long> revision(String input) {
    Matcher address = ADDRESS.matcher(input);
    if (!address.matches()) {
      return Optional.empty();
    }
    Matcher path = REVISION_IN_PATH.matcher(address.group("path"));
    Optional<String> named = path.find() ? Optional.of(path.group(1))
        : parameter(address, "diff").filter(diff -> !diff.equals("prev")).or(() -> parameter(address, "oldid"));
    if (named.isPresent() && (!named.get().matches("[1-9]\\d{0,17}") || parameter(address, "direction").isPresent())) {
      throw new BadInputException("the address " + Title.quote(input)
          + " does not say which revision it means: give the title, or the page's permanent link");
    }
    return named.map(Long::valueOf);
  }

  private static Optional<String> parameter(Matcher address, String name) {
    return Stream.of(Objects.requireNonNullElse(address.group("query"), "").split("&(amp;)?"))
        .filter(pair -> pair.startsWith(name + "=")).map(pair -> pair.substring(name.length() + 1))
        .filter(value -> !value.isEmpty()).findFirst();
  }
}
