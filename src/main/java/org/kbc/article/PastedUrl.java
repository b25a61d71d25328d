package org.kbc.article;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kbc.common.BadInputException;

/** Finds the title in the address of a wiki page. Browsers copy addresses that {@code java.net.URI} refuses. */
final class PastedUrl {
  /** Without a scheme, only a host followed by a wiki's path is taken for an address: "OS/2" is a title. */
  private static final Pattern ADDRESS = Pattern.compile(
      "(?i)(?:(?:https?:)?//[^/?#\\s]++|[\\w-]++(?:\\.[\\w-]++){1,5}(?::\\d++)?(?=/wiki/|/w/|/index\\.php))"
          + "(?<path>[^?#]*+)(?:\\?(?<query>[^#]*+))?(?:#.*)?");
  private static final Pattern TITLE_PARAMETER = Pattern.compile("(?:^|&)title=([^&]+)");
  private static final Pattern TITLE_IN_PATH = Pattern.compile(
      "/rest_v1/page/[\\w-]+/([^/]+)|/rest\\.php/v1/page/([^/]+)"
          + "|/(?:wiki/)?index\\.php/(.+)|/wiki/(?!index\\.php)(.+)");

  private PastedUrl() { }

  /** The decoded title, or empty if the input is no address. Throws if it is an address that names no page. */
  static Optional<String> title(String input) {
    Matcher address = ADDRESS.matcher(input);
    if (!address.matches()) {
      return Optional.empty();
    }
    Matcher path = TITLE_IN_PATH.matcher(address.group("path"));
    if (path.find()) {
      return IntStream.rangeClosed(1, path.groupCount()).mapToObj(path::group).filter(Objects::nonNull)
          .findFirst().map(PercentEncoding::decode);
    }
    Matcher parameter = TITLE_PARAMETER.matcher(Objects.requireNonNullElse(address.group("query"), ""));
    if (parameter.find()) {
      return Optional.of(PercentEncoding.decode(parameter.group(1).replace('+', ' ')));
    }
    throw new BadInputException(
        "the address " + Title.quote(input) + " names no article: give the title, or an address with /wiki/Title");
  }
}
