package org.kbc.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.kbc.export.drawing.Font;

/** Reads a figure back from its SVG. */
final class Figures {
  private Figures() { }

  static Document parse(Figure figure) {
    return Jsoup.parse(figure.svg(), Parser.xmlParser());
  }

  static List<String> texts(Figure figure) {
    return parse(figure).select("text").stream().map(Element::wholeText).toList();
  }

  /** Every text lies on the paper, and clear of the others. */
  static void assertLegible(Figure figure) {
    Document svg = parse(figure);
    Element paper = svg.expectFirst("rect");
    Rectangle2D whole = new Rectangle2D.Double(0, 0, number(paper, "width"), number(paper, "height"));
    List<Rectangle2D> taken = new ArrayList<>();
    for (Element text : svg.select("text")) {
      Rectangle2D box = box(text);
      assertThat(whole.contains(box)).as("%s is on the paper", text).isTrue();
      assertThat(taken).as("what %s covers", text).noneMatch(box::intersects);
      taken.add(box);
    }
  }

  private static Rectangle2D box(Element text) {
    Font font = new Font(number(text, "font-size"), text.attr("font-weight").equals("bold"));
    double width = font.width(text.wholeText());
    double left = number(text, "x") - width * List.of("start", "middle", "end").indexOf(text.attr("text-anchor")) / 2;
    return new Rectangle2D.Double(left, number(text, "y") - 0.8 * font.size(), width, font.size());
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.attr(attribute));
  }
}
