package org.kbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.article.Namespaces;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.export.ExplainWriter;
import org.kbc.source.dump.TestDumps;

/** From a dump to a result, through the facade. Nothing here depends on what the model says. */
class TranscludedScoreTest {
  @Test
  void anExcerptCountsAndWhatIsLackingIsSaid(@TempDir Path folder) throws IOException {
    Path dump = Files.writeString(folder.resolve("mills.xml"), TestDumps.xml(
        TestDumps.page("Orl mill", "A mill {{heft|3}}.\n{{Excerpt|Orl drive|Parts}}\n{{Own parts}}\n{{:Lost}}"),
        TestDumps.page("Orl drive", "A drive.\n==Parts==\nIt has a [[gear]].<ref>{{cite book|title=Cogs}}</ref>"),
        TestDumps.page("Template:Own parts", Namespaces.TEMPLATE, "", "It has an [[axle]].")));

    try (Kbc kbc = Kbc.builder().source(dump.toString()).cache(folder.resolve("cache")).build()) {
      Analysis analysis = kbc.explain("Orl mill");
      ExplainWriter writer = ExplainWriter.withFrequenciesOf(List.of(), AnalysisSettings.DEFAULT, kbc.provenance());

      assertThat(analysis.links()).map(link -> link.target().text()).containsExactly("Gear", "Axle");
      assertThat(analysis.kv()).isEqualTo(1);
      assertThat(kbc.page("Orl mill").transclusions()).isEqualTo(analysis.transclusions());
      assertThat(writer.text(analysis)).contains("  heft\n", "  Lost (there is no such page)\n");
      assertThat(writer.json(analysis)).contains("{\"title\":\"Orl drive\",\"status\":\"read\",\"revision\":70}");
      assertThat(kbc.score("Orl mill").warnings()).contains("Orl mill lacks text from Lost (there is no such page)");
    }
  }
}
