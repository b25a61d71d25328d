package org.kbc.cli.score;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kbc.Kbc;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.Messages;
import org.kbc.cli.console.ProgressBar;
import org.kbc.cli.option.Choice;
import org.kbc.cli.option.ScoreOptions;
import org.kbc.export.AtomicFile;
import org.kbc.export.Format;
import org.kbc.tree.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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
        "  kbc score Bicycle --source sample --exclude Steel --weight \"Bicycle wheel=2\""})
public final class ScoreCommand implements Callable<Integer> {
  private static final Map<String, Format> OTHER_EXTENSIONS = Map.of("htm", Format.HTML, "gv", Format.DOT);

  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "TITLE", arity = "1..*", hideParamSyntax = true,
      description = "An article's title or URL. Several words make one title.")
  private List<String> words;

  @Option(names = "--format", paramLabel = "FORMAT", converter = Choice.Formats.class,
      completionCandidates = Choice.Formats.class,
      description = "${COMPLETION-CANDIDATES}. Default: by the extension of the output file, or else text.")
  private @Nullable Format format;

  @Option(names = {"-o", "--output"}, paramLabel = "FILE", description = "Write to a file, all at once or not at all.")
  private @Nullable Path output;

  @Mixin
  private ScoreOptions options;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Result result = score();
    if (output == null || output.toString().equals("-")) {
      Messages.show(result, format == null ? Format.TEXT : format, spec.commandLine().getOut(), err);
    } else {
      Format chosen = format == null ? formatOf(output) : format;
      AtomicFile.write(output, chosen.render(result));
      Messages.warn(result, err);
      Messages.say(err, "wrote " + result.entity() + " to " + output + " as " + chosen.label());
    }
    Messages.noteUnusedOverrides(List.of(result), err);
    return ExitStatus.of(result.complete());
  }

  private Result score() {
    try (ProgressBar bar = ProgressBar.onStderr(); Kbc kbc = options.builder().progress(bar).build()) {
      return kbc.score(String.join(" ", words));
    }
  }

  private static Format formatOf(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    return Arrays.stream(Format.values()).filter(format -> format.extension().equals(extension)).findFirst()
        .orElse(OTHER_EXTENSIONS.getOrDefault(extension, Format.TEXT));
  }
}
