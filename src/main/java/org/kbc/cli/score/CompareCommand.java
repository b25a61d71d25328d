package org.kbc.cli.score;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kbc.Kbc;
import org.kbc.cli.console.Destination;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.Messages;
import org.kbc.cli.console.ProgressBar;
import org.kbc.cli.option.Choice;
import org.kbc.cli.option.FigureOptions;
import org.kbc.cli.option.ScoreOptions;
import org.kbc.common.BadInputException;
import org.kbc.export.Comparison;
import org.kbc.export.FileFormat;
import org.kbc.tree.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Scores several things and sets them side by side. */
@Command(
    name = "compare",
    description = "Score things side by side: what they have in common, and what makes the difference.",
    footerHeading = "%nExamples:%n",
    footer = {
        "  kbc compare Bicycle Toaster --source sample",
        "  kbc compare Smartphone --as-of 2010-01-01 --as-of 2020-01-01 --contact you@example.org",
        "  kbc compare Bicycle Toaster \"Paper clip\" --source sample -o scores.svg"})
public final class CompareCommand implements Callable<Integer> {
  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "TITLE", arity = "1..*",
      description = "Two or more titles or URLs, or one with several dates. Quote a title of several words.")
  private List<String> titles;

  @Option(names = "--format", paramLabel = "FORMAT", converter = Choice.ComparisonFormats.class,
      completionCandidates = Choice.ComparisonFormats.class,
      description = "${COMPLETION-CANDIDATES}. Default: by the extension of the output file, or else text.")
  private @Nullable FileFormat format;

  @Option(names = {"-o", "--output"}, paramLabel = "FILE", description = "Write to a file, all at once or not at all.")
  private @Nullable Path output;

  @Option(names = "--top", paramLabel = "N",
      description = "How many things each list of the text shows; the rest are summed. Default: ${DEFAULT-VALUE}.")
  private int top = Destination.USUAL_TOP;

  @Option(names = "--all", description = "List every thing in the text.")
  private boolean all;

  @Mixin
  private FigureOptions figure;

  @Mixin
  private ScoreOptions options;

  @Override
  public Integer call() {
    List<Kbc.Builder> byDate = options.builders();
    if (titles.size() * byDate.size() < 2) {
      throw new BadInputException(
          "compare takes two titles or more, as in: kbc compare Bicycle Toaster; or one, with --as-of twice");
    }
    if (top < 1) {
      throw new BadInputException("--top must be 1 or more, not " + top);
    }
    Destination destination = Destination.of(output, format, Destination.COMPARISON_FORMATS);
    List<Result> results = byDate.stream().flatMap(builder -> score(builder).stream()).toList();
    destination.write(new Comparison(results), all ? Integer.MAX_VALUE : top, figure.width(),
        spec.commandLine().getOut(), spec.commandLine().getErr());
    Messages.noteUnusedOverrides(results, spec.commandLine().getErr());
    return ExitStatus.of(results.stream().allMatch(Result::complete));
  }

  private List<Result> score(Kbc.Builder builder) {
    try (ProgressBar bar = ProgressBar.onStderr(); Kbc kbc = builder.progress(bar).build()) {
      return titles.stream().map(kbc::score).toList();
    }
  }
}
