package org.kbc.export.drawing;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A drawing as SVG 1.1 with no style sheet, which editors and typesetters all read. Text stays text. */
final class Svg {
  private Svg() { }

  static String of(Drawing drawing) {
    return format("""
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$spt" height="%2$spt" viewBox="0 0 %1$s %2$s" role="img" \
        font-family="Arial, Helvetica, 'Liberation Sans', sans-serif">
        <title>%3$s</title>
        <desc>%4$s</desc>
        <rect width="%1$s" height="%2$s" fill="#ffffff"/>
        """, drawing.width(), drawing.height(), drawing.title(), drawing.description())
        + drawing.marks().stream().map(mark -> element(mark) + "\n").collect(Collectors.joining()) + "</svg>\n";
  }

  private static String element(Mark mark) {
    String colour = String.format(Locale.ROOT, "#%06x", mark.colour());
    if (mark instanceof Mark.Line line) {
      return format("<line x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\" stroke=\"%s\" stroke-width=\"%s\"/>",
          line.x1(), line.y1(), line.x2(), line.y2(), colour, line.thickness());
    }
    if (mark instanceof Mark.Box box) {
      return format("<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"/>",
          box.x(), box.y(), box.width(), box.height(), colour);
    }
    if (mark instanceof Mark.Dot dot) {
      return format("<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\"/>", dot.x(), dot.y(), dot.radius(), colour);
    }
    Mark.Text text = (Mark.Text) mark;
    return format(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" font-size=\"%s\" font-weight=\"%s\" fill=\"%s\">%s</text>",
        text.x(), text.y(), text.anchor().name().toLowerCase(Locale.ROOT), text.font().size(),
        text.font().bold() ? "bold" : "normal", colour, text.text());
  }

  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, Stream.of(values).map(Svg::spell).toArray());
  }

  private static String spell(Object value) {
    return value instanceof Double length
        ? BigDecimal.valueOf(Math.round(length * 100), 2).stripTrailingZeros().toPlainString()
        : value.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
