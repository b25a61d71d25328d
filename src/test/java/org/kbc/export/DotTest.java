package org.kbc.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.component.Evidence;
import org.kbc.component.Role;
import org.kbc.tree.Edge;
import org.kbc.tree.Result;

/** What Graphviz makes of the DOT export. */
class DotTest {
  @TempDir
  Path folder;

  @Test
  void graphvizDrawsEveryNodeAndEdge() throws Exception {
    Document svg = draw(Results.lamp());
    assertThat(svg.select("g.node")).hasSize(8);
    assertThat(svg.select("g.edge")).hasSize(8);
    assertThat(svg.select("text").eachText())
        .containsSequence("Switch", "KV 6 × 0.5").containsSequence("Rocker", "missing")
        .contains("KBC score of Lamp: 38", "Source: shelf", "material");
  }

  @Test
  void graphvizShowsHostileTitlesAsTheyAre() throws Exception {
    Document svg = draw(Results.saying(Results.HOSTILE));
    assertThat(svg.select("g.node > text:first-of-type").eachText()).isEqualTo(Results.HOSTILE);
    assertThat(svg.select("g.edge")).hasSize(Results.HOSTILE.size() - 1);
    assertThat(svg.select("script, img, a")).isEmpty();
  }

  @Test
  void graphvizReadsEvidenceLongerThanItsLimitOnAString() throws Exception {
    Result pin = Results.flat("Pin", Map.of("Head", 1));
    Edge edge = new Edge("Pin", "Head", Role.PART, 1, 1, false, List.of(new Evidence("語".repeat(20_000), "part")));
    assertThat(draw(new Result("Pin", true, pin.settings(), pin.provenance(), pin.nodes(), List.of(edge),
        List.of())).select("g.edge")).hasSize(1);
  }

  private Document draw(Result result) throws Exception {
    AtomicFile.write(folder.resolve("tree.dot"), Format.DOT.render(result));
    String svg = Tool.onPath("dot").output(folder, "-Tsvg", "tree.dot");
    assertThat(Tool.complaints(folder)).doesNotContain("Warning", "Error");
    return Jsoup.parse(svg, Parser.xmlParser());
  }
}
