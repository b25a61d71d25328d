package org.kbc.cli.option;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kbc.Kbc;
import org.kbc.common.BadInputException;
import org.kbc.common.Route;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where pages come from, and as of when. */
public final class SourceOptions {
  @Option(names = "--source", paramLabel = "SOURCE",
      description = "A wiki's URL, a folder of saved pages, a dump, or 'sample'. Default: English Wikipedia.")
  private @Nullable String source;

  @Option(names = "--fetch", paramLabel = "ROUTE", converter = Choice.Routes.class,
      completionCandidates = Choice.Routes.class,
      description = "api for 50 pages a request, or html. Default: api where the wiki has it; html for method paper.")
  private @Nullable Route route;

  @Option(names = "--as-of", paramLabel = "DATE", converter = Moment.class,
      description = "Read a wiki's pages as they stood at the start of a day, such as 2015-01-01 (UTC).")
  private List<Instant> dates = new ArrayList<>();

  @Mixin
  private AccessOptions access;

  public Kbc.Builder builder() {
    if (dates.size() > 1) {
      throw new BadInputException("only compare takes --as-of more than once");
    }
    return builders().get(0);
  }

  /** One for each date, or one for today. */
  List<Kbc.Builder> builders() {
    return dates.isEmpty() ? List.of(undated()) : dates.stream().distinct().map(date -> undated().asOf(date)).toList();
  }

  private Kbc.Builder undated() {
    Kbc.Builder builder = access.builder();
    Optional.ofNullable(source).ifPresent(builder::source);
    Optional.ofNullable(route).ifPresent(builder::fetch);
    return builder;
  }

  Path cacheDirectory() {
    return access.cacheDirectory();
  }
}
