package org.kbc.cli.cache;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kbc.Kbc;
import org.kbc.Pipeline;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.Messages;
import org.kbc.cli.console.ProgressBar;
import org.kbc.common.BadInputException;
import org.kbc.corpus.Manifest;
import org.kbc.corpus.Tables;
import org.kbc.method.RulesVersion;
import org.kbc.source.SourceInfo;
import org.kbc.source.folder.FolderSource;
import org.kbc.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code kbc cache import}: the tables of a Spark job, into the cache. */
@Command(
    name = "import",
    description = "Load the tables that the Spark job wrote, as if 'kbc dump analyze' had run here.",
    footerHeading = "%nExamples:%n",
    footer = {"  kbc cache import tables --cache /data/kbc", "  kbc cache import tables --source saved-pages"})
final class CacheImportCommand implements Callable<Integer> {
  @Spec
  private CommandSpec spec;

  @ParentCommand
  private CacheCommand cache;

  @Parameters(paramLabel = "DIR", description = "The job's output, on local disk.")
  private Path folder;

  @Option(names = "--source", paramLabel = "SOURCE",
      description = "The local copy of a folder of saved pages that the job read elsewhere. A dump needs none.")
  private @Nullable String copy;

  @Override
  public Integer call() {
    Tables tables = Tables.open(folder);
    Manifest manifest = tables.manifest();
    SourceInfo source = copy == null ? manifest.source() : copyOf(manifest.source(), copy);
    long awaitingText;
    try (ProgressBar bar = ProgressBar.onStderr(); Store store = Store.open(cache.folder().path())) {
      awaitingText = tables.loadInto(store.analysisTable(source, manifest.analyser()), bar);
    }
    Messages.say(spec.commandLine().getErr(), String.format(Locale.ROOT,
        "imported %s, analysed by %s; articles: %,d (unreadable: %,d), redirects: %,d",
        source.name(), manifest.analyser(), manifest.articles(), manifest.unreadable(), manifest.redirects()));
    if (awaitingText > 0) {
      Messages.say(spec.commandLine().getErr(), String.format(Locale.ROOT, "warning: articles that lack text from other"
          + " pages, which the job cannot look up: %,d; 'kbc dump analyze' analyses just those again", awaitingText));
    }
    if (RulesVersion.hasExpired(manifest.analyser())) {
      Messages.say(spec.commandLine().getErr(), "warning: the job had other rules than this KBC, so its analyses have"
          + " expired: 'kbc rank --expired' ranks them, but 'kbc score' analyses each page again");
    }
    return ExitStatus.DONE;
  }

  /** A dump is known by its content. A folder is known by its place, so only the user can vouch for a copy. */
  private static SourceInfo copyOf(SourceInfo original, String name) {
    try (Pipeline pipeline = Kbc.builder().source(name).pipeline()) {
      SourceInfo local = pipeline.corpus().info();
      if (!local.id().equals(original.id()) && !(FolderSource.isFolder(local) && FolderSource.isFolder(original))) {
        throw new BadInputException("the tables were made from " + original.name() + ", and " + name + " is no copy");
      }
      return local;
    }
  }
}
