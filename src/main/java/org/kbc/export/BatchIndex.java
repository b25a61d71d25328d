package org.kbc.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.tree.Interval;
import org.kbc.tree.Provenance;
import org.kbc.tree.Settings;

/** The index page of a batch: a sortable table of every input, and a chart of the highest scores. */
public final class BatchIndex {
  /**
   * One input of the batch.
   *
   * @param entity the canonical title, or empty where none was found
   * @param score null where the input could not be scored
   * @param reason what went wrong, or empty
   * @param tree the tree's file relative to the index, with forward slashes and not percent-encoded; or empty
   * @param interval null, like the coverage, where it is not known
   * @param listCells one for each of the page's {@link Page#listColumns()}
   */
  public record Row(
      String input,
      String entity,
      @Nullable Double score,
      int nodes,
      String status,
      String reason,
      String tree,
      @Nullable Interval interval,
      @Nullable Double coverage,
      List<String> warnings,
      List<String> listCells) {

    /** A row with no interval, coverage, warnings or cells of the list. */
    public Row(
        String input, String entity, @Nullable Double score, int nodes, String status, String reason, String tree) {
      this(input, entity, score, nodes, status, reason, tree, null, null, List.of(), List.of());
    }
  }

  /**
   * What the page says of the whole batch.
   *
   * @param listColumns the headers of the list's own columns
   * @param cautions what the reader must know before comparing the scores
   * @param figure what the page offers to save, if anything
   */
  public record Page(
      Settings settings,
      Provenance provenance,
      List<String> listColumns,
      List<String> cautions,
      @Nullable Figure figure) { }

  private BatchIndex() { }

  /** Writes a page with no columns of the list, no cautions and no figure to save. */
  public static void write(Iterable<Row> rows, Settings settings, Provenance provenance, Writer out)
      throws IOException {
    write(rows, new Page(settings, provenance, List.of(), List.of(), null), out);
  }

  /** Writes the page, reading the rows once and keeping none. It flushes {@code out} without closing it. */
  public static void write(Iterable<Row> rows, Page page, Writer out) throws IOException {
    HtmlPage.write("index.html", Map.of(
        "cautions", HtmlPage.cautions(page.cautions(), page.provenance()),
        "saveFigure", HtmlPage.markup(saveLinks(page.figure())),
        "listColumns", HtmlPage.markup(joined(page.listColumns(),
            column -> "<th scope=\"col\" class=\"listed\"><button>" + Markup.escape(column) + "</button></th>")),
        "rows", table -> writeRows(rows, table),
        "facts", HtmlPage.facts(page.settings(), page.provenance())), out);
    out.flush();
  }

  /** The page holds the files itself, since a browser shows a link to a local file instead of saving it. */
  private static String saveLinks(@Nullable Figure figure) {
    if (figure == null) {
      return "";
    }
    return Stream.of(ImageFormat.values()).map(format -> "<a download=\"scores." + format.extension()
        + "\" href=\"data:" + (format == ImageFormat.SVG ? "image/svg+xml" : "image/png") + ";base64,"
        + Base64.getEncoder().encodeToString(figure.bytes(format)) + "\">Save " + format + "</a>")
        .collect(Collectors.joining());
  }

  private static void writeRows(Iterable<Row> rows, Writer out) throws IOException {
    int position = 0;
    for (Row row : rows) {
      Double score = row.score();
      Interval interval = row.interval();
      Double coverage = row.coverage();
      boolean warned = !row.warnings().isEmpty();
      out.write("<tr" + (score == null ? " class=\"unscored\">" : warned ? " class=\"warned\">" : ">")
          + cell(Integer.toString(++position))
          + cell(row.input())
          + "<td>" + entity(row) + "</td>"
          + cell(score == null ? "" : Numbers.brief(score))
          + cell(interval == null ? "" : Numbers.brief(interval.low()) + " to " + Numbers.brief(interval.high()))
          + cell(coverage == null ? "" : Math.round(coverage * 10_000) / 100 + "%")
          + cell(score == null ? "" : Integer.toString(row.nodes()))
          + "<td><span class=\"tag\">" + Markup.escape(row.status()) + "</span></td>"
          + "<td>" + Markup.escape(row.reason())
          + joined(row.warnings(), warning -> "<p class=\"warning\">" + Markup.escape(warning) + "</p>") + "</td>"
          + joined(row.listCells(), BatchIndex::cell)
          + "</tr>\n");
    }
  }

  private static String joined(List<String> texts, UnaryOperator<String> markup) {
    return texts.stream().map(markup).collect(Collectors.joining());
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
