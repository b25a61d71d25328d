package org.kbc.benchmark;

import static org.kbc.benchmark.Figures.print;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.io.file.PathUtils;
import org.kbc.CountingRelay;
import org.kbc.RealWiki;
import org.kbc.source.live.MockWiki;

/** One large tree from a real MediaWiki on loopback by each route, at the default delay and with an empty cache. */
public final class LiveBenchmark {
  private LiveBenchmark() { }

  public static void main(String[] args) throws Exception {
    Path scratch = Files.createTempDirectory("kbc-live-benchmark");
    try {
      Path edges = Files.writeString(scratch.resolve("edges.tsv"),
          RealWiki.addLargeTree(Path.of(args[0], "dumps", "repacked-2016-multistream.xml.bz2"), scratch));
      Launch.prepare();
      double api = seconds("api", edges, scratch);
      double html = seconds("html", edges, scratch);
      print("The API takes %.2f of the time of HTML", api / html);
    } finally {
      PathUtils.deleteDirectory(scratch);
    }
  }

  private static double seconds(String route, Path edges, Path scratch) throws Exception {
    try (MockWiki relay = CountingRelay.before(Objects.requireNonNull(System.getenv("KBC_TEST_WIKI")))) {
      double seconds = Launch.of("score", RealWiki.LARGE_ROOT, "--source", relay.url(), "--fetch", route,
          "--overrides", edges.toString(), "--no-baseline", "--cache", scratch.resolve(route).toString()).seconds();
      print("--fetch %s: %d requests in %.1f s", route, relay.hits().size(), seconds);
      return seconds;
    }
  }
}
