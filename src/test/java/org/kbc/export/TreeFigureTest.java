package org.kbc.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kbc.common.BadInputException;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

class TreeFigureTest {
  private static final Result LARGE = Results.large();

  @Test
  void drawsTheReadableTreeWithItsFigures() {
    assertThat(Figures.texts(TreeFigure.draw(Results.lamp(), Figure.Width.PAGE)))
        .startsWith("KBC score of Lamp: 38")
        .containsSequence("Bulb", "20", "1.00", "20", "Tungsten", "10", "0.50", "5")
        .containsSequence("Shade", "excluded", "Soldering", "4", "1.00", "(4)", "2 other nodes", "0")
        .anyMatch(text -> text.startsWith("KV is the knowledge value"));
  }

  @Test
  void barsAreAsLongAsWhatTheirNodesAdd() {
    List<Double> bars = Figures.parse(TreeFigure.draw(Results.oven(), Figure.Width.COLUMN)).select("rect[x]")
        .eachAttr("width").stream().map(Double::valueOf).toList();
    assertThat(bars.get(1) / bars.get(0)).isCloseTo(55 / 10.0, within(0.01));
  }

  @Test
  void saysHowSureTheScoreIsAndPassesWarningsOn() {
    Result warned = Results.with(Results.oven(), Results.SAMPLE, false, "cut short");
    assertThat(String.join(" ", Figures.texts(TreeFigure.draw(warned, Figure.Width.COLUMN))))
        .contains("Oven: 65 (20–164)", "Coverage is 77%", "incomplete", "cut short", "illustrative");
  }

  @ParameterizedTest
  @EnumSource
  void nothingOverlapsAndALargeTreeTakesLessThanAPage(Figure.Width width) {
    Figures.assertLegible(TreeFigure.draw(Results.saying(Results.HOSTILE), width));
    Figures.assertLegible(TreeFigure.draw(Results.flat("Long name ".repeat(25), Map.of("W".repeat(99), 2)), width));
    Figures.assertLegible(TreeFigure.drawAll(Results.lamp(), width));
    Figure large = TreeFigure.draw(LARGE, width);
    Figures.assertLegible(large);
    assertThat(Double.parseDouble(Figures.parse(large).expectFirst("rect").attr("height"))).isLessThan(600);
  }

  @Test
  void everyNodeFitsInAnSvgButNotInAPng() {
    Figure whole = TreeFigure.drawAll(LARGE, Figure.Width.PAGE);
    assertThat(Figures.texts(whole)).containsAll(LARGE.nodes().stream().map(Node::title).toList());
    assertThatThrownBy(() -> whole.bytes(ImageFormat.PNG)).isInstanceOf(BadInputException.class)
        .hasMessageContaining("SVG");
  }

  /** Draws in a Java of its own, since another test may have started the fonts of this one. */
  @Test
  void drawsAPngWithoutAskingForTheMachinesFonts(@TempDir Path folder) throws Exception {
    String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> new File(entry).getAbsolutePath()).collect(Collectors.joining(File.pathSeparator));
    String loaded = new Tool(Path.of(System.getProperty("java.home"), "bin", "java")).output(folder, "-verbose:class",
        "-Djava.awt.headless=true", "-cp", classPath, Lamp.class.getName());

    assertThat(loaded.lines()).anyMatch(line -> line.contains("java.awt.Graphics2D"))
        .noneMatch(line -> line.contains("FontManager"));
    assertThat(folder.resolve("lamp.png")).hasBinaryContent(Lamp.figure().bytes(ImageFormat.PNG));
  }

  static final class Lamp {
    static Figure figure() {
      return TreeFigure.draw(Results.lamp(), Figure.Width.COLUMN);
    }

    public static void main(String[] args) {
      figure().save(Path.of("lamp.png"), ImageFormat.PNG);
    }
  }
}
