package org.kbc.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.common.Route;
import org.kbc.source.PageSource;
import org.kbc.source.live.LiveSettings;

/** A run of its own for {@link ProcessesTest}. Arguments: cache folder, wiki, delay in milliseconds, route. */
final class FetchingProcess {
  private FetchingProcess() { }

  /** Looks up the titles on each line of standard input, which bars separate, and prints each outcome's type. */
  public static void main(String[] args) {
    LiveSettings settings = new LiveSettings("", Duration.ofMillis(Long.parseLong(args[2])));
    try (Store store = Store.open(Path.of(args[0]));
        PageSource source = CachedWikis.open(store, args[1], settings, CacheMode.NORMAL, Route.valueOf(args[3]))) {
      new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(line -> {
        List<Title> titles = Stream.of(line.split("\\|")).map(Title::of).toList();
        source.expect(titles);
        titles.forEach(title -> System.out.println(source.find(title).getClass().getSimpleName()));
      });
    }
  }
}
