package org.kbc.cli.score;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kbc.cli.console.Messages;
import org.kbc.cli.option.Choice;
import org.kbc.export.AtomicFile;
import org.kbc.export.Format;
import org.kbc.tree.Result;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** In what form one result is written, and where. */
final class OutputOptions {
  private static final Map<String, Format> OTHER_EXTENSIONS = Map.of("htm", Format.HTML, "gv", Format.DOT);

  @Option(names = "--format", paramLabel = "FORMAT", converter = Choice.Formats.class,
      completionCandidates = Choice.Formats.class,
      description = "${COMPLETION-CANDIDATES}. Default: by the extension of the output file, or else text.")
  private @Nullable Format format;

  @Option(names = {"-o", "--output"}, paramLabel = "FILE", description = "Write to a file, all at once or not at all.")
  private @Nullable Path output;

  void write(Result result, CommandLine command) {
    PrintWriter err = command.getErr();
    if (output == null || output.toString().equals("-")) {
      Messages.show(result, format == null ? Format.TEXT : format, command.getOut(), err);
    } else {
      Format chosen = format == null ? formatOf(output) : format;
      AtomicFile.write(output, chosen.render(result));
      Messages.warn(result, err);
      Messages.say(err, "wrote " + result.entity() + " to " + output + " as " + chosen.label());
    }
  }

  /** Whether standard output holds data, to which no remark may be added. */
  boolean takesStandardOutput() {
    return (output == null || output.toString().equals("-")) && format != null && format != Format.TEXT;
  }

  private static Format formatOf(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    return Arrays.stream(Format.values()).filter(format -> format.extension().equals(extension)).findFirst()
        .orElse(OTHER_EXTENSIONS.getOrDefault(extension, Format.TEXT));
  }
}
