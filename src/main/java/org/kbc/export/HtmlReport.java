package org.kbc.export;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
          "cautions", HtmlPage.cautions(cautions(result), result.provenance()),
          "facts", HtmlPage.facts(result.settings(), result.provenance()),
          "licence", HtmlPage.text(Origin.LICENCE),
          "result", HtmlPage.markup(Json.line(ResultJson.of(result)))), page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return page.toString();
  }

  private static List<String> cautions(Result result) {
    return result.complete() ? result.warnings()
        : Stream.concat(Stream.of("This tree is incomplete."), result.warnings().stream()).toList();
  }
}
