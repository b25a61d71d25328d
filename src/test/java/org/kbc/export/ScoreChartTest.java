package org.kbc.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.tree.Interval;

class ScoreChartTest {
  private static final List<ScoreChart.Row> ROWS = List.of(
      new ScoreChart.Row("Lamp", 200, new Interval(100, 400), false),
      new ScoreChart.Row("Edison", 50, new Interval(50, 50), true),
      new ScoreChart.Row("Pin", 7.25, null, false));

  @Test
  void putsEachScoreAndIntervalWhereTheAxisSays() {
    Document svg = Figures.parse(chart(ROWS, Figure.Width.PAGE));
    Element interval = svg.expectFirst("line[stroke=#2563eb]");
    assertThat(svg.expectFirst("circle").attr("cx")).isEqualTo(tick(svg, 200));
    assertThat(List.of(interval.attr("x1"), interval.attr("x2"))).containsExactly(tick(svg, 100), tick(svg, 400));
  }

  @Test
  void writesTheNumbersAndMarksAScoreWithWarnings() {
    assertThat(Figures.texts(chart(ROWS, Figure.Width.PAGE)))
        .containsSequence("Lamp", "200", "(100–400)", "Edison†", "50", "Pin", "7.3")
        .last().asString().startsWith("A note.").endsWith("† Scored with warnings.");
  }

  @ParameterizedTest
  @CsvSource({"COLUMN,1004", "PAGE,2008"})
  void thePngHasItsWidthAt300DotsAnInchAndShowsWhatTheSvgDoes(Figure.Width width, int dots) throws IOException {
    Figure figure = chart(ROWS, width);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(figure.bytes(ImageFormat.PNG)));
    Element dot = Figures.parse(figure).expectFirst("circle");
    assertThat(image.getWidth()).isEqualTo(dots);
    assertThat(image.getRGB(dots(dot, "cx"), dots(dot, "cy"))).isEqualTo(0xff2563eb);
    int label = dots(Figures.parse(figure).expectFirst("text:contains(Lamp)"), "y");
    assertThat(image.getRGB(0, label - 5, 100, 1, null, 0, 100)).as("letters").contains(0xff1c2330);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.004, 1, 99, 1234, 8e7})
  void nothingOverlapsAtAnyMagnitudeOrLengthOfName(double score) {
    Figures.assertLegible(chart(List.of(
        new ScoreChart.Row("Long name ".repeat(20), score, new Interval(score / 2, score * 2), true),
        new ScoreChart.Row("W".repeat(200), 0, null, false)), Figure.Width.COLUMN));
  }

  @Test
  void textStaysText() {
    Figure figure = chart(Stream.concat(Results.HOSTILE.stream(), Stream.of(Results.CONTROLS))
        .map(text -> new ScoreChart.Row(text, 1, null, false)).toList(), Figure.Width.PAGE);
    assertThat(Figures.texts(figure)).contains("<!--<script>", "]]>", "AT&amp;T", Results.CONTROLS_MADE_INERT);
    assertThat(figure.missingCharacters()).startsWith("自転車");
  }

  @Test
  void bothFilesSayWhereTheScoresCameFrom() {
    for (ImageFormat format : ImageFormat.values()) {
      assertThat(new String(chart(ROWS, Figure.Width.COLUMN).bytes(format), UTF_8))
          .contains("Source: shelf", "depth 2", "abc123");
    }
  }

  private static Figure chart(List<ScoreChart.Row> rows, Figure.Width width) {
    return ScoreChart.draw(rows, List.of("A note."), Results.SETTINGS, Results.PROVENANCE, width);
  }

  private static String tick(Document svg, int value) {
    return svg.expectFirst("text[text-anchor=middle]:matches(^" + value + "$)").attr("x");
  }

  private static int dots(Element element, String attribute) {
    return (int) (Double.parseDouble(element.attr(attribute)) * 300 / 72);
  }
}
