package org.kbc.export;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import org.kbc.tree.Result;

/** A result as one page that works offline. The page's scripts draw it from the same JSON that the export gives. */
final class HtmlReport {
  private HtmlReport() { }

  static String render(Result result) {
    StringWriter page = new StringWriter();
    try {
      HtmlPage.write("report.html", Map.of(
          "entity", HtmlPage.text(result.entity()),
          "score", HtmlPage.text(Numbers.brief(result.score())),
          "cautions", HtmlPage.cautions(Summary.cautions(result), result.provenance()),
          "facts", HtmlPage.facts(result.settings(), result.provenance()),
          "licence", HtmlPage.text(Origin.LICENCE),
          "result", HtmlPage.markup(Json.line(ResultJson.of(result)))), page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return page.toString();
  }
}
