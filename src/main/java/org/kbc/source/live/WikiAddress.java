package org.kbc.source.live;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;

/**
 * Where a wiki is, and the rules that follow from whose it is.
 *
 * @param root ends in a slash; articles are at {@code wiki/Title} below it
 */
record WikiAddress(HttpUrl root) {
  /** Wikimedia allows a client with a contact 200 requests a minute. */
  private static final Duration WIKIMEDIA_SHORTEST_DELAY = Duration.ofMillis(350);
  private static final Pattern WIKIMEDIA = Pattern.compile("(.+\\.)?(wikipedia|wikimedia|wiktionary|wikibooks|wikinews"
      + "|wikiquote|wikisource|wikiversity|wikivoyage|wikidata|wikifunctions|mediawiki|wikimediafoundation)\\.org\\.?");
  private static final Pattern MOBILE_LABEL = Pattern.compile("(?<=^|\\.)m\\.(?=.+\\.)");
  private static final Pattern BELOW_ROOT = Pattern.compile("(/wiki(/.*)?|(/w)?/(index|api|rest)\\.php.*|/+)$");

  /** Reads the address of a wiki, or of any page of it. */
  static WikiAddress parse(String address) {
    HttpUrl url = HttpUrl.parse(address.strip());
    if (url == null) {
      throw new BadInputException("`source` is not the address of a wiki, such as https://en.wikipedia.org");
    }
    if (!url.username().isEmpty() || !url.password().isEmpty()) {
      throw new BadInputException("`source` must not hold a user name or password: KBC reads public wikis only");
    }
    HttpUrl.Builder root = new HttpUrl.Builder();
    if (WIKIMEDIA.matcher(url.host()).matches()) {
      return new WikiAddress(root.scheme("https").host(desktop(url.host())).build());
    }
    String path = BELOW_ROOT.matcher(url.encodedPath()).replaceFirst("") + "/";
    return new WikiAddress(root.scheme(url.scheme()).host(url.host()).port(url.port()).encodedPath(path).build());
  }

  /** How a User-Agent names one of Wikimedia's sites, as in {@code wikipedia:en}; empty for any other host. */
  static Optional<String> projectOf(String host) {
    Matcher site = WIKIMEDIA.matcher(desktop(host.toLowerCase(Locale.ROOT)));
    if (!site.matches()) {
      return Optional.empty();
    }
    String label = Objects.requireNonNullElse(site.group(1), "www.").split("\\.")[0];
    return Optional.of(site.group(2) + ":" + (label.equals("www") ? site.group(2) : label));
  }

  String name() {
    String url = root.toString();
    return url.substring(0, url.length() - 1);
  }

  String host() {
    return root.host();
  }

  boolean isWikimedia() {
    return WIKIMEDIA.matcher(host()).matches();
  }

  /** The delay to keep, given the one that the user asked for. */
  Duration delay(Duration asked) {
    return isWikimedia() && asked.compareTo(WIKIMEDIA_SHORTEST_DELAY) < 0 ? WIKIMEDIA_SHORTEST_DELAY : asked;
  }

  /** A file name for those who share one rate limit. Wikimedia's is a total over all its sites. */
  String operator() {
    return isWikimedia() ? "wikimedia" : site(root).replaceAll("[^a-z0-9.-]", "_") + "_" + root.port();
  }

  HttpUrl article(Title title) {
    return root.newBuilder().encodedPath(root.encodedPath() + "wiki/" + title.urlPath()).build();
  }

  /** The places where one of the wiki's scripts may be, likeliest first: in /w, or at the root. */
  List<HttpUrl> scripts(String path) {
    return (isWikimedia() ? Stream.of("w/") : Stream.of("w/", ""))
        .map(folder -> root.newBuilder().addPathSegments(folder + path).build()).toList();
  }

  List<HttpUrl> titleSearches(Title title, int limit) {
    return scripts("rest.php/v1/search/title").stream().map(script -> script.newBuilder()
        .addQueryParameter("q", title.text()).addQueryParameter("limit", Integer.toString(limit)).build()).toList();
  }

  /** Whether a redirect stays with this wiki: its own, mobile or www host, on the same port or upgraded to HTTPS. */
  boolean owns(HttpUrl url) {
    boolean samePort = url.scheme().equals(root.scheme()) && url.port() == root.port();
    boolean upgraded = !root.isHttps() && root.port() == 80 && url.isHttps() && url.port() == 443;
    return (samePort || upgraded) && site(url).equals(site(root));
  }

  private static String site(HttpUrl url) {
    return desktop(url.host()).replaceFirst("^www\\.", "");
  }

  private static String desktop(String host) {
    return MOBILE_LABEL.matcher(host).replaceFirst("").replaceFirst("\\.$", "");
  }
}
