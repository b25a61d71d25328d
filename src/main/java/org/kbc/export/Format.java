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

  /** The whole document, to be stored as UTF-8. */
  public String render(Result result) {
    return switch (this) {
      case TEXT -> TextTree.render(result);
      case JSON -> Json.indented(ResultJson.of(result));
      case CSV -> EdgeCsv.render(result);
      case DOT -> Dot.render(result);
      case GRAPHML -> GraphMl.render(result);
      case HTML -> HtmlReport.render(result);
    };
  }

  /** Writes the whole document, and flushes {@code out} without closing it. */
  public void write(Result result, Writer out) throws IOException {
    out.write(render(result));
    out.flush();
  }
}
