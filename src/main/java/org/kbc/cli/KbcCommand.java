package org.kbc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.kbc.cli.batch.BatchCommand;
import org.kbc.cli.cache.CacheCommand;
import org.kbc.cli.dump.DumpCommand;
import org.kbc.cli.dump.RankCommand;
import org.kbc.cli.model.ModelCommand;
import org.kbc.cli.option.Choice;
import org.kbc.cli.option.PresentationOptions;
import org.kbc.cli.option.ScoreOptions;
import org.kbc.cli.page.PageCommand;
import org.kbc.cli.prompt.Dialogue;
import org.kbc.cli.prompt.KbcSession;
import org.kbc.cli.prompt.Prompt;
import org.kbc.cli.score.CompareCommand;
import org.kbc.cli.score.ExplainCommand;
import org.kbc.cli.score.ReplayCommand;
import org.kbc.cli.score.ReviewCommand;
import org.kbc.cli.score.ScoreCommand;
import org.kbc.export.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The root command, which by itself is the prompt. */
@Command(
    name = "kbc",
    customSynopsis = {"kbc COMMAND [OPTIONS]", "       kbc [OPTIONS]"},
    description = {
        "Says how much human knowledge it takes to make a thing: its Knowledge Build Complexity.",
        "With no command, prompts for titles and scores each."},
    optionListHeading = "%nOptions of the prompt:%n",
    commandListHeading = "%nCommands:%n",
    subcommands = {
        ScoreCommand.class, ExplainCommand.class, CompareCommand.class, ReviewCommand.class, ReplayCommand.class,
        BatchCommand.class, RankCommand.class, PageCommand.class, DumpCommand.class, ModelCommand.class,
        CacheCommand.class, CompletionCommand.class},
    footerHeading = "%nExamples:%n",
    footer = {
        "  kbc score Bicycle --source sample",
        "  kbc score Bicycle --contact you@example.org -o bicycle.html",
        "  kbc --source sample",
        "  kbc score --help",
        "",
        "Exit status: 0 done, 1 failed, 2 bad usage or input, 3 partial result."})
public final class KbcCommand implements Callable<Integer> {
  @Spec
  private CommandSpec spec;

  @Option(names = "--format", paramLabel = "FORMAT", converter = Choice.Formats.class,
      completionCandidates = Choice.Formats.class, description = "${COMPLETION-CANDIDATES}. Default: text.")
  private Format format = Format.TEXT;

  @Mixin
  private PresentationOptions shown;

  @Mixin
  private ScoreOptions options;

  @Override
  public Integer call() throws IOException {
    Path cache = options.cacheDirectory();
    try (KbcSession session = new KbcSession(options.builder(), cache);
        Dialogue dialogue = Dialogue.onStandardInput(cache.resolve("history"))) {
      return new Prompt(dialogue, session, format, shown.presentation(), spec.commandLine().getOut(),
          spec.commandLine().getErr()).run();
    }
  }
}
