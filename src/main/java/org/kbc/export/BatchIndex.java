package org.kbc.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kbc.tree.Provenance;
import org.kbc.tree.Settings;

/** The index page of a batch: a sortable table of every input, and a bar chart of the highest scores. */
public final class BatchIndex {
  /**
   * One input of the batch.
   *
   * @param entity the canonical title, or empty where none was found
   * @param score null where the input could not be scored
   * @param reason what went wrong, or empty
   * @param tree the tree's file relative to the index, with forward slashes and not percent-encoded; or empty
   */
  public record Row(
      String input, String entity, @Nullable Double score, int nodes, String status, String reason, String tree) { }

  private BatchIndex() { }

  /** Writes the page, reading the rows once and keeping none. It flushes {@code out} without closing it. */
  public static void write(Iterable<Row> rows, Settings settings, Provenance provenance, Writer out)
      throws IOException {
    HtmlPage.write("index.html", Map.of(
        "cautions", HtmlPage.cautions(List.of(), provenance),
        "rows", table -> writeRows(rows, table),
        "facts", HtmlPage.facts(settings, provenance)), out);
    out.flush();
  }

  private static void writeRows(Iterable<Row> rows, Writer out) throws IOException {
    int position = 0;
    for (Row row : rows) {
      Double score = row.score();
      out.write("<tr" + (score == null ? " class=\"unscored\">" : ">")
          + cell(Integer.toString(++position))
          + cell(row.input())
          + "<td>" + entity(row) + "</td>"
          + cell(score == null ? "" : Numbers.brief(score))
          + cell(score == null ? "" : Integer.toString(row.nodes()))
          + "<td><span class=\"tag\">" + Markup.escape(row.status()) + "</span></td>"
          + cell(row.reason())
          + "</tr>\n");
    }
  }

  private static String cell(String text) {
    return "<td>" + Markup.escape(text) + "</td>";
  }

  private static String entity(Row row) {
    String name = Markup.escape(row.entity());
    // Encoding the colon keeps any file name from being read as a scheme.
    String path = URLEncoder.encode(row.tree(), UTF_8).replace("+", "%20").replace("%2F", "/");
    return path.isEmpty() ? name : "<a href=\"" + path + "\">" + name + "</a>";
  }
}
