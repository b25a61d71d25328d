package org.kbc.cli.dump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kbc.source.dump.TestDumps.multistream;
import static org.kbc.source.dump.TestDumps.numberedPages;
import static org.kbc.source.dump.TestDumps.page;
import static org.kbc.source.dump.TestDumps.redirect;
import static org.kbc.source.dump.TestDumps.xml;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.SharedData;
import org.kbc.common.KbcException;
import picocli.CommandLine;

class DumpExtractCommandTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;
  private Path dump;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void writeDump() throws IOException {
    dump = Files.writeString(folder.resolve("mill.xml"), xml(
        page("Mill", "A mill grinds grain between two stones.\n[[Category:Machine tools]]"),
        redirect("Vane", "Mill#Sails"),
        page("Post", "Post may mean:\n* [[Mail]]\n{{disambiguation}}"),
        page("Talk:Mill", 1, "", "Words."),
        page("Cog", "A tooth.\n[[Category:Gears]]")), UTF_8);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
    "--format=ndjson                                      | Mill Post Cog",
    "--redirects=include                                  | Mill Vane Post Cog",
    "--redirects=only                                     | Vane",
    "--disambiguation=exclude                             | Mill Cog",
    "--disambiguation=only                                | Post",
    "--namespace=talk                                     | Talk:Mill",
    "--namespace=0,1                                      | Mill Post Talk:Mill Cog",
    "--namespace=all --redirects=include                  | Mill Vane Post Talk:Mill Cog",
    "--category=machine_tools                             | Mill",
    "--category=Category:Gears --category=Machine_tools   | Mill Cog",
    "--min-length=39 --redirects=include                  | Mill Vane",
  })
  void filtersChooseThePages(String options, String titles) throws IOException {
    assertThat(extract(out, options.split(" "))).isZero();
    assertThat(titles()).containsExactly(titles.split(" "));
  }

  @Test
  void aRedirectShowsItsTargetInEveryFormat() {
    for (String format : List.of("json", "text", "markdown")) {
      extract(out, "--redirects=only", "--format", format);
    }
    assertThat(out.toString(UTF_8)).contains(
        "\"redirect\":\"Mill\",\"fragment\":\"Sails\"", "Redirects to Mill#Sails", "Redirects to Mill\\#Sails");
  }

  @Test
  void anyNumberOfThreadsAndAnySplitGiveTheSameBytes() throws IOException {
    dump = multistream(folder.resolve("many.xml.bz2"), 7, numberedPages(200));
    extract(out, "--threads=1");
    assertThat(extract(out, "--threads=5", "--out", folder.resolve("out").toString(), "--max-file-size=10K")).isZero();

    StringBuilder joined = new StringBuilder();
    for (Path file : files()) {
      assertThat(Files.size(file)).isLessThanOrEqualTo(10_240);
      assertThat(file).hasExtension("ndjson").content(UTF_8).endsWith("}\n");
      joined.append(Files.readString(file, UTF_8));
    }
    assertThat(joined.toString()).hasLineCount(200).isEqualTo(out.toString(UTF_8));
    assertThat(err.toString()).contains("200 written, 0 filtered out, 0 unreadable");
  }

  @Test
  void aPageOverTheFileSizeGetsAFileOfItsOwnAndAnEarlierExtractIsKept() throws IOException {
    String[] options = {"--out", folder.resolve("out").toString(), "--max-file-size=1", "--format=text"};
    extract(out, options);
    assertThatThrownBy(() -> extract(out, options)).hasMessageContaining("holds an earlier extract");
    assertThat(files()).hasSize(3).first().satisfies(file -> assertThat(file).hasFileName("pages-000001.txt"));
  }

  @Test
  void aTruncatedDumpFailsAfterWritingWhatWasRead() throws IOException {
    String whole = Files.readString(dump, UTF_8);
    Files.writeString(dump, whole.substring(0, whole.indexOf("may mean")), UTF_8);
    assertThatThrownBy(() -> extract(out)).hasMessageContaining("truncated or corrupt (2 pages read)");
    assertThat(titles()).containsExactly("Mill");

    assertThatThrownBy(() -> extract(out, "--out", folder.resolve("out").toString())).isInstanceOf(KbcException.class);
    assertThat(files()).containsExactly(folder.resolve("out/pages-000001.ndjson.partial"));
  }

  @Test
  void anUnreadablePageIsNamedAndMakesTheResultPartial() throws IOException {
    Files.writeString(dump, xml(page("A|B", "Illegal."), page("Cog", "A tooth.")), UTF_8);
    assertThat(extract(out)).isEqualTo(3);
    assertThat(titles()).containsExactly("Cog");
    assertThat(err.toString()).contains("skipped A|B: its title is not legal", "1 unreadable");
  }

  @Test
  void aClosedPipeEndsQuietly() throws IOException {
    dump = multistream(folder.resolve("many.xml.bz2"), 100, numberedPages(600));
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
      assertThat(extract(closed)).isZero();
    }
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void aFullDiskIsAFailure() {
    OutputStream full = new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        throw new IOException("No space left on device");
      }
    };
    assertThatThrownBy(() -> extract(full)).hasMessage("cannot write to stdout: No space left on device");
  }

  @ParameterizedTest
  @CsvSource({"--threads=0, --threads", "--namespace=Nope, --namespace", "--min-length=-1, 0 or more",
    "--max-file-size=1M, needs --out", "--max-file-size=0, such as 500K", "--format=pdf, markdown"})
  void aBadOptionIsNamed(String option, String message) {
    assertThatThrownBy(() -> extract(out, option)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "dumps/enwiki-2016-excerpt.xml.bz2, 206",
    "dumps/repacked-2016-multistream.xml.bz2, 1522",
    "dumps/enwiktionary-20150224-pages-articles-multistream.xml.bz2, 300",
    "dumps/aawiki-20260101-pages-meta-current.xml.bz2, 507",
  })
  void everyPageOfARealDumpExtracts(String file, int pages) {
    dump = SharedData.path(file);
    assertThat(extract(OutputStream.nullOutputStream(), "--namespace=all", "--redirects=include")).isZero();
    assertThat(err.toString().replace(",", "")).startsWith("kbc: " + pages + " written 0 filtered out 0 unreadable");
  }

  private int extract(OutputStream stdout, String... options) {
    DumpExtractCommand command = new DumpExtractCommand(stdout);
    new CommandLine(command).setErr(new PrintWriter(err))
        .parseArgs(Stream.concat(Stream.of(dump.toString()), Stream.of(options)).toArray(String[]::new));
    return command.call();
  }

  private List<String> titles() throws IOException {
    return JSON.readerFor(JsonNode.class).<JsonNode>readValues(out.toByteArray()).readAll().stream()
        .map(page -> page.get("title").asText())
        .toList();
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      return files.sorted().toList();
    }
  }
}
