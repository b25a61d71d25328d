package org.kbc.cli.console;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jline.terminal.spi.SystemStream;
import org.jspecify.annotations.Nullable;
import org.kbc.common.BadInputException;
import org.kbc.export.AtomicFile;
import org.kbc.export.Comparison;
import org.kbc.export.Figure;
import org.kbc.export.FileFormat;
import org.kbc.export.Format;
import org.kbc.export.ImageFormat;
import org.kbc.export.Presentation;
import org.kbc.export.TextTree;
import org.kbc.tree.Result;

/**
 * Where a command's result goes, and in what form.
 *
 * @param file null for standard output
 */
public record Destination(@Nullable Path file, FileFormat format) {
  /** Those that a tree can be written in. */
  public static final List<FileFormat> FORMATS =
      Stream.<FileFormat>concat(Stream.of(Format.values()), Stream.of(ImageFormat.values())).toList();
  public static final List<FileFormat> COMPARISON_FORMATS =
      List.of(Format.TEXT, Format.JSON, ImageFormat.SVG, ImageFormat.PNG);
  /** How many things each list of a comparison shows. */
  public static final int USUAL_TOP = 15;

  private static final String HOW_TO_SEE_ALL = "kbc score --all lists them";

  /**
   * Checks what the user asked for, which is best done before the work starts.
   *
   * @param file null or {@code -} for standard output
   * @param format null to go by the file's extension
   */
  public static Destination of(@Nullable Path file, @Nullable FileFormat format, List<FileFormat> offered) {
    if (file != null && !file.toString().equals("-")) {
      return new Destination(file, format == null ? Extensions.formatOf(file, offered) : format);
    }
    if (format == ImageFormat.PNG && Terminals.isTerminal(SystemStream.Output)) {
      throw new BadInputException("a terminal cannot show a PNG; name a file, as in -o figure.png");
    }
    return new Destination(null, format == null ? Format.TEXT : format);
  }

  /** Writes a tree, and its warnings. */
  public void write(Result result, Presentation presentation, PrintWriter out, PrintWriter err) {
    if (format instanceof Format document) {
      boolean mustFit = document == Format.TEXT && !presentation.all();
      write(mustFit ? fitted(result) : presentation.render(result, document), out);
    } else {
      write(presentation.draw(result), out, err);
    }
    // The text ends with them, so on a terminal they have just been seen.
    if (!result.warnings().isEmpty() && !(isPrintedText() && Terminals.isTerminal(SystemStream.Output))) {
      Messages.warn(result, err);
    }
    confirm(result.entity(), err);
  }

  /** Writes a comparison, and its warnings. The text shows {@code top} things in each list. */
  public void write(Comparison comparison, int top, Figure.Width width, PrintWriter out, PrintWriter err) {
    if (format instanceof Format document) {
      write(document == Format.JSON ? comparison.json() : comparison.text(top), out);
    } else {
      write(comparison.figure(width), out, err);
    }
    if (!isPrintedText()) {
      comparison.results().forEach(result -> result.warnings()
          .forEach(warning -> Messages.say(err, "warning: " + result.entity() + ": " + warning)));
    }
    confirm("the comparison", err);
  }

  /** Writes a document that is in this format already. A message calls it {@code subject}. */
  public void write(String document, String subject, PrintWriter out, PrintWriter err) {
    write(document, out);
    confirm(subject, err);
  }

  /** Whether standard output holds data, to which no remark may be added. */
  public boolean isPrintedData() {
    return file == null && format != Format.TEXT;
  }

  private boolean isPrintedText() {
    return file == null && format == Format.TEXT;
  }

  private String fitted(Result result) {
    int columns = isPrintedText() ? Terminals.stdoutColumns().orElse(TextTree.USUAL_COLUMNS) : TextTree.USUAL_COLUMNS;
    return Flags.in(TextTree.render(result, columns, HOW_TO_SEE_ALL));
  }

  private void write(String document, PrintWriter out) {
    if (file == null) {
      out.print(document);
      out.flush();
    } else {
      AtomicFile.write(file, document);
    }
  }

  private void write(Figure figure, PrintWriter out, PrintWriter err) {
    ImageFormat image = (ImageFormat) format;
    if (file == null) {
      ((StandardOutput.Printer) out).writeBytes(figure.bytes(image));
    } else {
      figure.save(file, image);
    }
    if (image == ImageFormat.PNG && !figure.missingCharacters().isEmpty()) {
      Messages.say(err, "warning: the PNG shows boxes for " + figure.missingCharacters() + "; an SVG keeps them");
    }
  }

  private void confirm(String subject, PrintWriter err) {
    if (file != null) {
      Messages.say(err, "wrote " + subject + " to " + file + " as " + format.label());
    }
  }
}
