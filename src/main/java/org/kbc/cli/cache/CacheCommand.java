package org.kbc.cli.cache;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kbc.cli.console.ExitStatus;
import org.kbc.common.BadInputException;
import org.kbc.export.TerminalText;
import org.kbc.store.CacheFolder;
import org.kbc.store.Holdings;
import org.kbc.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** {@code kbc cache}: shows and empties the cache. Neither creates one. */
@Command(name = "cache", mixinStandardHelpOptions = true,
    description = "Show, empty or fill the cache of pages and analyses.",
    subcommands = CacheImportCommand.class,
    footer = {"%nExamples:", "  kbc cache info", "  kbc cache clear --cache /data/kbc"})
public final class CacheCommand implements Callable<Integer> {
  @Spec
  private CommandSpec spec;

  @Option(names = "--cache", paramLabel = "DIR", scope = ScopeType.INHERIT,
      description = "The cache folder, if not the usual one.")
  private @Nullable Path directory;

  @Override
  public Integer call() {
    throw new ParameterException(spec.commandLine(), "name what to do with the cache: "
        + String.join(", ", new TreeSet<>(spec.subcommands().keySet())));
  }

  @Command(name = "info", mixinStandardHelpOptions = true,
      description = "Say where the cache is, how large, and what it holds of each source.",
      footer = {"%nExamples:", "  kbc cache info --cache /data/kbc"})
  int info() {
    CacheFolder folder = folder();
    line("Folder", folder.path().toString());
    line("Size", size(folder.databaseSize() + folder.cataloguesSize())
        + (folder.cataloguesSize() == 0 ? "" : ", of which dump catalogues " + size(folder.cataloguesSize())));
    List<Holdings> holdings = List.of();
    if (Files.exists(folder.database())) {
      try (Store store = Store.open(folder.path())) {
        line("Format", "version " + Store.FORMAT_VERSION);
        store.rememberedContact().ifPresent(contact -> line("Contact", contact));
        holdings = store.holdings();
      }
    }
    table(holdings);
    return ExitStatus.DONE;
  }

  @Command(name = "clear", mixinStandardHelpOptions = true,
      description = "Remove all pages, analyses and dump catalogues. The remembered contact stays.",
      footer = {"%nExamples:", "  kbc cache clear --cache /data/kbc"})
  int clear() {
    CacheFolder folder = folder();
    long before = folder.databaseSize() + folder.cataloguesSize();
    // First, since on a full disk the database needs a little room in order to shrink.
    folder.deleteCatalogues();
    if (Files.exists(folder.database())) {
      try (Store store = Store.open(folder.path())) {
        store.clear();
      }
    }
    out().println("Cleared " + TerminalText.inert(folder.path().toString()) + ", freeing "
        + size(Math.max(0, before - folder.databaseSize())) + ".");
    return ExitStatus.DONE;
  }

  CacheFolder folder() {
    Path path = directory == null ? Store.defaultDirectory() : directory;
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new BadInputException("--cache must name a folder, and " + path + " is a file");
    }
    return new CacheFolder(path);
  }

  private void table(List<Holdings> all) {
    out().println();
    if (all.isEmpty()) {
      out().println("It holds no pages and no analyses.");
      return;
    }
    out().println("     Pages  Redirects    Missing   Analyses  Source");
    for (Holdings held : all) {
      out().printf(Locale.ROOT, "%,10d %,10d %,10d %,10d  %s%n",
          held.pages(), held.redirects(), held.missing(), held.analyses(), TerminalText.inert(held.source()));
    }
  }

  private void line(String label, String value) {
    out().printf(Locale.ROOT, "%-8s %s%n", label, TerminalText.inert(value));
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private static String size(long bytes) {
    if (bytes < 1e6) {
      return Math.round(bytes / 1e3) + " kB";
    }
    return bytes < 1e9 ? String.format(Locale.ROOT, "%.1f MB", bytes / 1e6)
        : String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
  }
}
