package org.kbc.cli.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kbc.source.dump.TestDumps.page;
import static org.kbc.source.dump.TestDumps.redirect;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.cli.Invocation;
import org.kbc.cli.dump.DumpExtractCommand;
import org.kbc.source.dump.TestDumps;

class PageCommandTest {
  @TempDir Path folder;
  private Path dump;

  @BeforeEach
  void writeDump() throws IOException {
    dump = TestDumps.multistream(folder.resolve("mill.xml.bz2"), 2, List.of(
        page("Wind mill", "A '''mill''' has [[sail]]s.\n== Use ==\nIt grinds."),
        redirect("Grinder", "Wind mill"),
        page("Post", "Post may mean:\n* [[Mail]]\n{{disambiguation}}")));
  }

  @Test
  void printsTheArticleBehindARedirectAsText() {
    assertThat(onDump("grinder").out()).startsWith("Wind mill\n\nA mill has sails.\n\nUse\n\nIt grinds.\n");
  }

  @Test
  void linksInMarkdownLeadToTheWikiOfTheDump() {
    assertThat(onDump("wind_mill", "--format", "md").out()).contains("[sails](https://mill.example/wiki/Sail)");
  }

  @Test
  void jsonIsWhatAnExtractWrites() {
    ByteArrayOutputStream extract = new ByteArrayOutputStream();
    Invocation.ofCommand(new DumpExtractCommand(extract), dump.toString());
    assertThat(onDump("Wind mill", "Post", "--format", "json").out())
        .hasLineCount(2)
        .isEqualTo(extract.toString(UTF_8));
  }

  @Test
  void aMissingPageGetsSuggestionsAndDoesNotStopTheOthers() {
    assertThat(onDump("Wind mil").refusal(2)).contains("Wind mill");
    Invocation partly = onDump("Nothing", "Post");
    assertThat(partly.status()).isEqualTo(3);
    assertThat(partly.out()).contains("- Mail");
  }

  @Test
  void aPageOfTheSampleSaysThatItIsIllustrative() {
    assertThat(Invocation.onSample(folder, "page", "Toaster").out()).startsWith("Toaster\n").contains("illustrative");
  }

  private Invocation onDump(String... args) {
    Stream<String> common = Stream.of("page", "--source", dump.toString(), "--cache", folder.toString());
    return Invocation.of(Stream.concat(common, Stream.of(args)).toArray(String[]::new));
  }
}
