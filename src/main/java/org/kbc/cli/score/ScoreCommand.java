package org.kbc.cli.score;

import java.util.List;
import java.util.concurrent.Callable;
import org.kbc.Kbc;
import org.kbc.cli.console.Destination;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.Messages;
import org.kbc.cli.console.ProgressBar;
import org.kbc.cli.option.ScoreOptions;
import org.kbc.tree.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Scores one thing. */
@Command(
    name = "score",
    description = "Grow a thing's tree of components and score it.",
    footerHeading = "%nExamples:%n",
    footer = {
        "  kbc score Bicycle --source sample",
        "  kbc score \"Paper clip\" --contact you@example.org --format json",
        "  kbc score Toaster --source sample --aspects all -o toaster.html",
        "  kbc score Toaster --source sample --width column -o toaster.png",
        "  kbc score Bicycle --source sample --exclude Steel --weight \"Bicycle wheel=2\""})
public final class ScoreCommand implements Callable<Integer> {
  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "TITLE", arity = "1..*", hideParamSyntax = true,
      description = "An article's title or URL. Several words make one title.")
  private List<String> words;

  @Mixin
  private OutputOptions output;

  @Mixin
  private ScoreOptions options;

  @Override
  public Integer call() {
    Destination destination = output.destination();
    Result result = score();
    output.write(result, destination, spec.commandLine());
    Messages.noteUnusedOverrides(List.of(result), spec.commandLine().getErr());
    return ExitStatus.of(result.complete());
  }

  private Result score() {
    try (ProgressBar bar = ProgressBar.onStderr(); Kbc kbc = options.builder().progress(bar).build()) {
      return kbc.score(String.join(" ", words));
    }
  }
}
