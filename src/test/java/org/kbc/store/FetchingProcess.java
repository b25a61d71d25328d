package org.kbc.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Duration;
import org.kbc.article.Title;
import org.kbc.source.PageSource;
import org.kbc.source.live.LiveSettings;

/** A run of its own for {@link ProcessesTest}. Arguments: cache folder, wiki, delay in milliseconds. */
final class FetchingProcess {
  private FetchingProcess() { }

  /** Looks up each line of standard input, and prints the outcome's type. */
  public static void main(String[] args) {
    LiveSettings settings = new LiveSettings("", Duration.ofMillis(Long.parseLong(args[2])));
    try (Store store = Store.open(Path.of(args[0]));
        PageSource source = CachedWikis.open(store, args[1], settings, CacheMode.NORMAL)) {
      new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines()
          .forEach(title -> System.out.println(source.find(Title.of(title)).getClass().getSimpleName()));
    }
  }
}
