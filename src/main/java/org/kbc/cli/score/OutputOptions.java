package org.kbc.cli.score;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kbc.cli.console.Destination;
import org.kbc.cli.option.Choice;
import org.kbc.cli.option.PresentationOptions;
import org.kbc.export.FileFormat;
import org.kbc.tree.Result;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** In what form one result is written, and where. */
final class OutputOptions {
  @Option(names = "--format", paramLabel = "FORMAT", converter = Choice.TreeFormats.class,
      completionCandidates = Choice.TreeFormats.class,
      description = "${COMPLETION-CANDIDATES}. Default: by the extension of the output file, or else text.")
  private @Nullable FileFormat format;

  @Option(names = {"-o", "--output"}, paramLabel = "FILE", description = "Write to a file, all at once or not at all.")
  private @Nullable Path output;

  @Mixin
  private PresentationOptions shown;

  /** Refuses what cannot be written, so ask for it before the work. */
  Destination destination() {
    return Destination.of(output, format, Destination.FORMATS);
  }

  void write(Result result, Destination destination, CommandLine command) {
    destination.write(result, shown.presentation(), command.getOut(), command.getErr());
  }
}
