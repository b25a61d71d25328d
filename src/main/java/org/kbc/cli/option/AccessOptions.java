package org.kbc.cli.option;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.kbc.Kbc;
import org.kbc.store.Store;
import picocli.CommandLine.Option;

/** How a wiki is approached, and where what it gives is kept. */
public final class AccessOptions {
  @Option(names = "--cache", paramLabel = "DIR", description = "Where pages and analyses are kept.")
  private @Nullable Path cache;

  @Option(names = "--contact", paramLabel = "CONTACT",
      description = "Your e-mail address, URL or wiki user page, sent with each request. Wikipedia requires it.")
  private String contact = "";

  @Option(names = "--delay", paramLabel = "SECONDS", converter = Decimal.class,
      description = "The time between requests, never under 0.35 for Wikimedia's wikis. Default: 1.")
  private @Nullable Double delay;

  @Option(names = "--offline", description = "Send no request; use only cached pages.")
  private boolean offline;

  @Option(names = "--refresh", description = "Fetch and analyse every page afresh.")
  private boolean refresh;

  public Kbc.Builder builder() {
    Kbc.Builder builder = Kbc.builder().cache(cacheDirectory()).contact(contact).offline(offline).refresh(refresh);
    return delay == null ? builder : builder.delay(Duration.ofNanos(Math.round(delay * 1e9)));
  }

  Path cacheDirectory() {
    return cache == null ? Store.defaultDirectory() : cache;
  }
}
