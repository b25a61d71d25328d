package org.kbc.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import org.kbc.tree.Result;

/** A result as one page that works offline. The page's scripts draw it from the same JSON that the export gives. */
final class HtmlReport {
  private HtmlReport() { }

  static String render(Result result, boolean all) {
    StringWriter page = new StringWriter();
    try {
      HtmlPage.write("report.html", Map.of(
          "entity", HtmlPage.text(result.entity()),
          "score", HtmlPage.text(Numbers.brief(result.score())),
          "cautions", HtmlPage.cautions(Summary.cautions(result), result.provenance()),
          "facts", HtmlPage.facts(result.settings(), result.provenance()),
          "licence", HtmlPage.text(Origin.LICENCE),
          "view", HtmlPage.markup(Json.line(view(result, all))),
          "result", HtmlPage.markup(Json.line(ResultJson.of(result)))), page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return page.toString();
  }

  /** How the other outputs show the result, so that the page need not work it out: its tree, and its figures. */
  private static ObjectNode view(Result result, boolean all) {
    Selection selection = Selection.of(result, TreeFigure.MAX_NODES);
    ObjectNode view = Json.object().put("all", all);
    ArrayNode places = view.putArray("places");
    for (Hierarchy.Subtree parent : selection.hierarchy().subtrees()) {
      parent.children().forEach(child -> places.addObject()
          .put("title", child.node().title()).put("under", parent.node().title()).put("main", selection.shows(child)));
    }
    ObjectNode figures = view.putObject("figures");
    for (Figure.Width width : Figure.Width.values()) {
      figures.put(width.name().toLowerCase(Locale.ROOT), TreeFigure.draw(result, width).svg());
    }
    return view;
  }
}
