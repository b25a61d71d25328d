package org.kbc.cli.prompt;

import java.io.PrintWriter;
import java.util.List;
import org.kbc.cli.console.Destination;
import org.kbc.component.Analysis;
import org.kbc.export.Comparison;
import org.kbc.export.ExplainWriter;
import org.kbc.export.FileFormat;
import org.kbc.export.Format;
import org.kbc.export.Presentation;
import org.kbc.tree.Result;

/** What the prompt has worked out, which it shows and can then save. */
sealed interface Reply {
  /** The formats that it can be written in. */
  List<FileFormat> formats();

  /** Whether every tree in it is complete. */
  boolean complete();

  void write(Destination destination, Presentation presentation, PrintWriter out, PrintWriter err);

  record Scored(Result result) implements Reply {
    @Override
    public List<FileFormat> formats() {
      return Destination.FORMATS;
    }

    @Override
    public boolean complete() {
      return result.complete();
    }

    @Override
    public void write(Destination destination, Presentation presentation, PrintWriter out, PrintWriter err) {
      destination.write(result, presentation, out, err);
    }
  }

  record Compared(Comparison comparison) implements Reply {
    @Override
    public List<FileFormat> formats() {
      return Destination.COMPARISON_FORMATS;
    }

    @Override
    public boolean complete() {
      return comparison.results().stream().allMatch(Result::complete);
    }

    @Override
    public void write(Destination destination, Presentation presentation, PrintWriter out, PrintWriter err) {
      destination.write(comparison, presentation.all() ? Integer.MAX_VALUE : Destination.USUAL_TOP,
          presentation.width(), out, err);
    }
  }

  record Explained(Analysis analysis, ExplainWriter writer) implements Reply {
    @Override
    public List<FileFormat> formats() {
      return List.of(Format.TEXT, Format.JSON);
    }

    @Override
    public boolean complete() {
      return true;
    }

    @Override
    public void write(Destination destination, Presentation presentation, PrintWriter out, PrintWriter err) {
      String document = destination.format() == Format.JSON ? writer.json(analysis) : writer.text(analysis);
      destination.write(document, "the explanation of " + analysis.title(), out, err);
    }
  }
}
