package org.kbc.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.kbc.tree.Result;

/** The forms in which a scored tree can be written. In each, the same result gives the same bytes. */
public enum Format implements FileFormat {
  /** A tree for the terminal. */
  TEXT("txt"),
  /** Everything in the result; {@code docs/score.schema.json} describes it. */
  JSON("json"),
  /** A row for each edge. */
  CSV("csv"),
  /** For Graphviz. */
  DOT("dot"),
  /** For NetworkX, Gephi and the like. */
  GRAPHML("graphml"),
  /** An interactive report in one file that works offline. */
  HTML("html");

  private final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  @Override
  public String extension() {
    return extension;
  }

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The document, to be stored as UTF-8. Text shows the nodes that matter most, and the report opens on those. */
  public String render(Result result) {
    return render(result, false);
  }

  /** As {@link #render}, but text and the report show every node. The other formats always do. */
  public String renderAll(Result result) {
    return render(result, true);
  }

  private String render(Result result, boolean all) {
    return switch (this) {
      case TEXT -> all ? TextTree.renderAll(result) : TextTree.render(result, TextTree.USUAL_COLUMNS, "");
      case JSON -> Json.indented(ResultJson.of(result));
      case CSV -> EdgeCsv.render(result);
      case DOT -> Dot.render(result);
      case GRAPHML -> GraphMl.render(result);
      case HTML -> HtmlReport.render(result, all);
    };
  }

  /** Writes the document, and flushes {@code out} without closing it. */
  public void write(Result result, Writer out) throws IOException {
    out.write(render(result));
    out.flush();
  }
}
