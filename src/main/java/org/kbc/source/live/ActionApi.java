package org.kbc.source.live;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import okhttp3.HttpUrl;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.source.live.Transport.Reply;

/** A wiki's {@code api.php}: where it is, and the errors and continuations that all queries share. Thread-safe. */
final class ActionApi {
  /** Seconds of lag among the wiki's databases at which it is to turn the request away, as its manual advises. */
  private static final String MAX_LAG = "5";
  /** Each part holds a page at least. */
  private static final int MOST_PARTS = PageQuery.MOST_PAGES + 1;
  private static final int LONGEST_ERROR = 160;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final LiveWiki wiki;
  private volatile @Nullable HttpUrl script;
  private volatile boolean absent;

  ActionApi(LiveWiki wiki) {
    this.wiki = wiki;
  }

  /** Whether the wiki was found to offer no API. */
  boolean isAbsent() {
    return absent;
  }

  /**
   * Sends a query, follows its continuations, and shows the reply after each part.
   *
   * @param subject a page of the wiki, whose HTML is searched for the API's address if that is in no usual place
   */
  void query(Map<String, String> parameters, Title subject, Consumer<QueryReply> afterEachPart) throws FetchException {
    QueryReply reply = new QueryReply(wiki.address());
    Set<JsonNode> continuations = new HashSet<>();
    Map<String, String> next = parameters;
    while (true) {
      JsonNode part = send(next, subject);
      reply.add(part.path("query"));
      afterEachPart.accept(reply);
      JsonNode continuation = part.path("continue");
      if (continuation.isEmpty()) {
        return;
      }
      if (!continuations.add(continuation) || continuations.size() > MOST_PARTS) {
        throw FetchException.lasting("sent a reply that is continued without end");
      }
      next = new HashMap<>(parameters);
      for (Map.Entry<String, JsonNode> field : continuation.properties()) {
        next.put(field.getKey(), field.getValue().asText());
      }
    }
  }

  /** As {@link #query}, where only the first part is wanted. */
  QueryReply queryOnce(Map<String, String> parameters, Title subject) throws FetchException {
    QueryReply reply = new QueryReply(wiki.address());
    reply.add(send(parameters, subject).path("query"));
    return reply;
  }

  /** The length of the query's address, near enough. */
  int lengthOf(Map<String, String> parameters) {
    return url(wiki.address().root(), parameters).toString().length();
  }

  private JsonNode send(Map<String, String> parameters, Title subject) throws FetchException {
    return wiki.alone(fetcher -> {
      HttpUrl known = script;
      if (known == null && wiki.address().isWikimedia()) {
        known = wiki.address().scripts("api.php").get(0);
      }
      JsonNode reply = known == null ? search(fetcher, parameters, subject)
          : fetcher.fetch(url(known, parameters), served -> read(served).orElseThrow(
              () -> FetchException.passing("answered with something that is not its API's reply")))
              .orElseThrow(() -> FetchException.lasting("no longer has its API at the same address"));
      JsonNode error = reply.path("error");
      if (error.path("code").asText().equals("toomanyvalues")) {
        throw new FetchException(FetchException.Verdict.TOO_LARGE, describe(error));
      }
      if (!error.isMissingNode()) {
        throw FetchException.lasting(describe(error));
      }
      return reply;
    });
  }

  /** Tries the query itself at each likely address, so that a right guess costs no request. */
  private JsonNode search(Fetcher fetcher, Map<String, String> parameters, Title subject) throws FetchException {
    if (!absent) {
      List<HttpUrl> usual = wiki.address().scripts("api.php");
      for (HttpUrl guess : usual) {
        Optional<JsonNode> reply = tryAt(fetcher, guess, parameters);
        if (reply.isPresent()) {
          return reply.get();
        }
      }
      Optional<HttpUrl> named = fetcher.fetch(wiki.address().article(subject), this::namedIn)
          .flatMap(address -> address).filter(address -> !usual.contains(address));
      Optional<JsonNode> reply = named.isPresent() ? tryAt(fetcher, named.get(), parameters) : Optional.empty();
      if (reply.isPresent()) {
        return reply.get();
      }
      absent = true;
    }
    throw FetchException.lasting("offers no API that KBC may read, so only today's HTML can be had");
  }

  private Optional<JsonNode> tryAt(Fetcher fetcher, HttpUrl guess, Map<String, String> parameters)
      throws FetchException {
    Optional<JsonNode> reply;
    try {
      reply = fetcher.fetch(url(guess, parameters), ActionApi::read).flatMap(json -> json)
          .filter(json -> !json.path("error").path("code").asText().equals("readapidenied"));
    } catch (FetchException e) {
      if (e.verdict() != FetchException.Verdict.LASTING) {
        throw e;
      }
      return Optional.empty();
    }
    if (reply.isPresent()) {
      script = guess;
    }
    return reply;
  }

  /** Every page of a MediaWiki names its API. One on another site is not asked. */
  private Optional<HttpUrl> namedIn(Reply page) {
    String href = Jsoup.parse(page.body()).select("link[rel=EditURI]").attr("href");
    return Optional.ofNullable(href.isEmpty() ? null : page.url().resolve(href)).filter(wiki.address()::owns)
        .map(address -> address.newBuilder().query(null).build());
  }

  private static HttpUrl url(HttpUrl script, Map<String, String> parameters) {
    HttpUrl.Builder url = script.newBuilder().addQueryParameter("action", "query").addQueryParameter("format", "json")
        .addQueryParameter("formatversion", "2").addQueryParameter("maxlag", MAX_LAG);
    new TreeMap<>(parameters).forEach(url::setQueryParameter);
    return url.build();
  }

  /** Empty unless the body is the API's. The API reports errors with status 200; those that may pass are thrown. */
  private static Optional<JsonNode> read(Reply reply) throws FetchException {
    if (!reply.body().stripLeading().startsWith("{")) {
      return Optional.empty();
    }
    JsonNode json;
    try {
      json = JSON.readTree(reply.body());
    } catch (JsonProcessingException e) {
      throw FetchException.passing("sent a reply that was cut short or garbled");
    }
    String code = json.path("error").path("code").asText();
    if (code.equals("maxlag") || code.equals("ratelimited")) {
      throw new FetchException(FetchException.Verdict.BUSY, describe(json.path("error")));
    }
    if (code.equals("readonly") || code.startsWith("internal_api_error")) {
      throw FetchException.passing(describe(json.path("error")));
    }
    return json.has("query") || !code.isEmpty() ? Optional.of(json) : Optional.empty();
  }

  private static String describe(JsonNode error) {
    String text = (error.path("code").asText() + ": " + error.path("info").asText()).replaceAll("[^ -~]", "?");
    return "answered with the error " + text.substring(0, Math.min(text.length(), LONGEST_ERROR));
  }
}
