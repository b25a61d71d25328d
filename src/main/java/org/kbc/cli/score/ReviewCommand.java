package org.kbc.cli.score;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kbc.Kbc;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.Failure;
import org.kbc.cli.console.Messages;
import org.kbc.cli.console.ProgressBar;
import org.kbc.cli.option.ScoreOptions;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;
import org.kbc.export.AtomicFile;
import org.kbc.export.ReviewFile;
import org.kbc.tree.OverridesFile;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes the judgements that are most worth checking. */
@Command(
    name = "review",
    description = "List the few judgements that move the scores most, as an overrides file to fill in.",
    footerHeading = "%nExamples:%n",
    footer = {
        "  kbc review Bicycle Toaster --source sample -o review.csv",
        "  kbc score Bicycle --source sample --overrides review.csv",
        "  kbc review Bicycle --source sample --overrides review.csv -o review.csv"})
public final class ReviewCommand implements Callable<Integer> {
  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "TITLE", arity = "1..*", description = "Titles or URLs. Quote a title of several words.")
  private List<String> titles;

  @Option(names = {"-o", "--output"}, paramLabel = "FILE",
      description = "Write the CSV to a file, all at once or not at all.")
  private @Nullable Path output;

  @Option(names = "--top", paramLabel = "N", description = "How many judgements to list. Default: ${DEFAULT-VALUE}.")
  private int top = 15;

  @Mixin
  private ScoreOptions options;

  @Override
  public Integer call() {
    if (top < 1) {
      throw new BadInputException("--top must be 1 or more, not " + top);
    }
    Path file = output == null || output.toString().equals("-") ? null : output;
    List<Result> results = new ArrayList<>();
    List<KbcException> failures = new ArrayList<>();
    try (ProgressBar bar = ProgressBar.onStderr(); Kbc kbc = options.builder().progress(bar).build()) {
      if (file != null) {
        refuseToLoseAnswers(file, kbc.settings());
      }
      for (String title : titles) {
        try {
          results.add(kbc.score(title));
        } catch (KbcException e) {
          failures.add(e);
        }
      }
    }
    PrintWriter err = spec.commandLine().getErr();
    // A fault of the contact, cache or model is the same for every title.
    failures.stream().map(KbcException::getMessage).distinct().forEach(message -> Messages.say(err, message));
    if (results.isEmpty()) {
      return Failure.of(failures.get(0)).status();
    }
    results.forEach(result ->
        result.warnings().forEach(warning -> Messages.say(err, "warning: " + result.entity() + ": " + warning)));
    Messages.noteUnusedOverrides(results, err);
    write(new ReviewFile(results, top), file);
    return ExitStatus.of(failures.isEmpty() && results.stream().allMatch(Result::complete));
  }

  private static void refuseToLoseAnswers(Path file, Settings inForce) {
    if (Files.isRegularFile(file) && !OverridesFile.readIfOne(file).map(held -> held.areAllIn(inForce)).orElse(true)) {
      throw new BadInputException(
          file + " holds corrections that would be lost; add --overrides " + file + " to keep them");
    }
  }

  private void write(ReviewFile review, @Nullable Path file) {
    if (file == null) {
      spec.commandLine().getOut().print(review.csv());
      spec.commandLine().getOut().flush();
      return;
    }
    AtomicFile.write(file, review.csv());
    int count = review.judgements().size();
    Messages.say(spec.commandLine().getErr(), "wrote " + count + (count == 1 ? " judgement to " : " judgements to ")
        + file + (count == 0 ? "" : "; fill in share or kind where you know better, and give it to --overrides"));
  }
}
