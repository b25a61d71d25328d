package org.kbc.source.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.source.Lookup;

/** Asks the API about many titles at once, and sees to it that each gets exactly one answer. */
final class PageQuery {
  /** The API's limit for a client that is not a registered bot. */
  static final int MOST_PAGES = 50;
  /** Asks for the text of revisions. */
  static final Map<String, String> TEXT =
      Map.of("prop", "revisions", "rvprop", "ids|timestamp|content", "rvslots", "main");
  /** Of the parameters, once encoded. Web servers commonly refuse an address of over 8 KB. */
  private static final int LONGEST_QUERY = 7000;

  private final LiveWiki wiki;
  private final Function<List<Title>, Map<String, String>> parameters;
  private final BiFunction<QueryReply, Title, Optional<Lookup>> reader;

  /** The reader gives a title's answer, or nothing while the parts of the reply so far do not hold it. */
  PageQuery(LiveWiki wiki, Function<List<Title>, Map<String, String>> parameters,
      BiFunction<QueryReply, Title, Optional<Lookup>> reader) {
    this.wiki = wiki;
    this.parameters = parameters;
    this.reader = reader;
  }

  static Map<String, String> ofTitles(List<Title> titles, boolean followRedirects) {
    Map<String, String> query = new HashMap<>(TEXT);
    query.putAll(Map.of("prop", "revisions|pageprops", "ppprop", "disambiguation", "titles", joined(titles)));
    if (followRedirects) {
      query.put("redirects", "1");
    }
    return query;
  }

  static Map<String, String> ofRevisions(List<Long> ids) {
    Map<String, String> query = new HashMap<>(TEXT);
    query.put("revids", joined(ids));
    return query;
  }

  void run(List<Title> titles, BiConsumer<Title, Lookup> answers) {
    Map<String, String> query = parameters.apply(titles);
    if (titles.size() > 1 && wiki.api().lengthOf(query) > LONGEST_QUERY) {
      runInHalves(titles, answers);
      return;
    }
    List<Title> open = new ArrayList<>(titles);
    try {
      wiki.api().query(query, titles.get(0), reply -> {
        for (Title title : List.copyOf(open)) {
          reader.apply(reply, title).ifPresent(lookup -> {
            open.remove(title);
            answers.accept(title, lookup);
          });
        }
      });
      open.forEach(title -> answers.accept(title, wiki.failure(FetchException.lasting("left it out of its reply"))));
    } catch (FetchException e) {
      if (e.verdict() == FetchException.Verdict.TOO_LARGE && titles.size() > 1) {
        runInHalves(open, answers);
      } else {
        open.forEach(title -> answers.accept(title, wiki.failure(e)));
      }
    }
  }

  private void runInHalves(List<Title> titles, BiConsumer<Title, Lookup> answers) {
    int half = (titles.size() + 1) / 2;
    Stream.of(titles.subList(0, half), titles.subList(half, titles.size())).filter(some -> !some.isEmpty())
        .forEach(some -> run(some, answers));
  }

  private static String joined(List<?> values) {
    return values.stream().map(Object::toString).distinct().collect(Collectors.joining("|"));
  }
}
