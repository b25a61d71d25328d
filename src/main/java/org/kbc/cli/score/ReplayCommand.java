package org.kbc.cli.score;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kbc.Kbc;
import org.kbc.Replay;
import org.kbc.cli.console.Destination;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.ProgressBar;
import org.kbc.cli.option.AccessOptions;
import org.kbc.cli.option.ClassifierOptions;
import org.kbc.export.Numbers;
import org.kbc.export.SavedResult;
import org.kbc.export.TerminalText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Works a saved result out again. */
@Command(
    name = "replay",
    description = {
        "Grow a saved result's tree again, from its recorded revisions, settings and corrections.",
        "Says whether the score is reproduced, and what differs. The exit status is 3 if it is not."},
    footerHeading = "%nExamples:%n",
    footer = {
        "  kbc replay bicycle.json",
        "  kbc replay bicycle.json --source dumps/enwiki-20260101.xml.bz2 -o again.html"})
public final class ReplayCommand implements Callable<Integer> {
  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "RESULT.json", description = "What score or batch wrote as JSON.")
  private Path file;

  @Option(names = "--source", paramLabel = "SOURCE",
      description = "Where the dump or folder now is, or a wiki that has its revisions. Default: the result's own.")
  private @Nullable String source;

  @Mixin
  private OutputOptions output;

  @Mixin
  private AccessOptions access;

  @Mixin
  private ClassifierOptions classifier;

  @Override
  public Integer call() {
    Destination destination = output.destination();
    Replay replay = replay(SavedResult.read(file));
    output.write(replay.result(), destination, spec.commandLine());
    report(replay, destination.isPrintedData() ? spec.commandLine().getErr() : spec.commandLine().getOut());
    return ExitStatus.of(replay.reproduced() && replay.result().complete());
  }

  private Replay replay(SavedResult saved) {
    try (ProgressBar bar = ProgressBar.onStderr()) {
      Kbc.Builder builder = classifier.applyTo(access.builder()).progress(bar);
      return (source == null ? builder : builder.source(source)).replay(saved);
    }
  }

  private static void report(Replay replay, PrintWriter out) {
    String then = Numbers.exact(replay.savedScore());
    String now = Numbers.exact(replay.result().score());
    out.println(replay.reproduced() ? "The score is reproduced: " + then + "."
        : "The score is not reproduced: it was " + then + ", and is now " + now + ".");
    if (!replay.differences().isEmpty()) {
      out.println("What differs:");
      replay.differences().forEach(difference -> out.println("  " + TerminalText.inert(difference)));
    }
    out.flush();
  }
}
