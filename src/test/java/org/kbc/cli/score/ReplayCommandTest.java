package org.kbc.cli.score;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.Kbc;
import org.kbc.cli.Invocation;
import org.kbc.export.Format;
import org.kbc.source.live.MockApi;
import org.kbc.source.live.MockWiki;
import org.kbc.tree.Node;
import org.kbc.tree.Provenance;
import org.kbc.tree.Result;

/** The pages have no links and their edges and kinds are given, so the model decides nothing. */
class ReplayCommandTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String CORRECTIONS = """
      from,to,role,share,kind
      Lamp,Wicks,part,0.5,
      Lamp,Burner,part,,
      Lamp,Chimney,part,,
      Lamp,Font,part,,
      Lamp,Oil,material,,
      Lamp,Flame,none,,
      ,Wick,,,industrial
      ,Burner,,,industrial
      """;

  private final MockApi api = new MockApi()
      .edit("Lamp", 2010, "A lamp gives light." + books("Lamp", 1))
      .edit("Lamp", 2020, "A lamp gives light." + books("Lamp", 2) + " {{Lamp lore}}\n\nIt is lit at dusk.")
      .edit("Wick", 2010, "A wick burns." + books("Wick", 4))
      .edit("Wicks", 2010, "#REDIRECT [[Wick]]")
      .page("Template:Lamp lore", "Lamps are old." + books("Lore", 1))
      .page("Burner", "A burner holds the wick." + books("Burner", 3))
      .page("Font", "Font may mean two things. __DISAMBIG__")
      .page("Oil", "Oil is a fuel." + books("Oil", 5));
  @AutoClose
  private final MockWiki wiki = new MockWiki().api(api);
  @TempDir
  private Path folder;
  private int caches;

  @Test
  void theTreeIsTheSameOnAnEmptyCacheAfterEveryKindOfChange() throws IOException {
    Path saved = save("--no-shares", "--exclude", "Oil", "--weight", "Burner=2", "--min-confidence", "0.7");
    JsonNode first = JSON.readTree(saved.toFile());
    assertThat(first.get("score").asDouble()).isEqualTo(3 + 4 * 0.5 + 3 * 2);
    assertThat(first.at("/provenance/route").asText()).isEqualTo("api");
    assertThat(first.at("/nodes/0/revisionDate").asText()).isEqualTo("2020-06-01T00:00:00Z");
    api.page("Lamp", "Vandalised.").page("Wicks", "#REDIRECT [[Oil]]").page("Template:Lamp lore", "")
        .page("Chimney", "Written since." + books("Chimney", 9)).page("Font", "A font holds oil." + books("Font", 9));
    int before = wiki.hits().size();

    Invocation replay = run("replay", saved.toString(), "--format", "json");

    assertThat(replay.err()).contains("The score is reproduced: 11.").doesNotContain("What differs");
    assertThat(replay.status()).isZero();
    JsonNode again = JSON.readTree(replay.out());
    for (String field : List.of("score", "interval", "settings", "provenance", "nodes", "edges")) {
      assertThat(again.get(field)).as(field).isEqualTo(first.get(field));
    }
    assertThat(wiki.hits()).hasSize(before + 1);
  }

  @Test
  void aResultOfAPastDateReplaysOfflineFromItsOwnCache() throws IOException {
    Path saved = save("--as-of", "2015-01-01");

    Invocation replay = Invocation.of("replay", saved.toString(), "--offline", "--cache", cache(1));

    assertThat(replay.out()).contains("as of 2015-01-01", "The score is reproduced: 3.");
    assertThat(replay.status()).isZero();
  }

  @Test
  void whatDiffersIsNamed() throws IOException {
    Path saved = save("--exclude", "Oil");
    ObjectNode json = (ObjectNode) JSON.readTree(saved.toFile());
    json.withObject("/provenance").put("model", "0ld").put("rules", "1").put("route", "html");
    JSON.writeValue(saved.toFile(), json);
    api.delete("Burner");

    Invocation replay = run("replay", saved.toString());

    assertThat(replay.out()).contains("The score is not reproduced: it was 8, and is now 5.", "model: was 0ld",
        "rules: was 1", "route: was html, is now api", "its revision 6 has been deleted",
        "node Burner: was 3 works at weight 1, is now unreadable");
    assertThat(replay.status()).isEqualTo(3);
  }

  @Test
  void aResultOfTheFirstReleaseIsReplayedFromItsNodesRevisions() throws IOException {
    Path saved = save("--exclude", "Oil", "--as-of", "2015-01-01");
    ObjectNode json = (ObjectNode) JSON.readTree(saved.toFile());
    json.remove("pages");
    json.withObject("/provenance").remove(List.of("rules", "sourceId", "route", "asOf"));
    JSON.writeValue(saved.toFile(), json);
    api.page("Wick", "Vandalised.");

    assertThat(run("replay", saved.toString()).out()).contains("is reproduced: 3.", "rules: was not recorded");
  }

  @Test
  void aFolderIsAskedForAndAChangeToItIsNamed() throws IOException {
    Path pages = Files.createDirectory(folder.resolve("saved-pages"));
    Files.writeString(pages.resolve("Lamp.html"), MockWiki.html("Lamp"));
    String saved = folder.resolve("lamp.json").toString();
    run("score", "Lamp", "--source", pages.toString(), "-o", saved);
    Files.writeString(pages.resolve("Lamp.html"), MockWiki.html("Lamp", 2, "<p>Edited since.</p>"));

    assertThat(run("replay", saved).refusal(2)).contains("made from saved-pages");
    assertThat(run("replay", saved, "--source", pages.toString()).out())
        .contains("source: was folder:", "page Lamp: was revision 1, is now revision 2");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      ^                | ]                | not one score in JSON
      (?s)"nodes".*    | ''               | cut short
      (?s).+           | ''               | "schema" is absent
      "schema": 1      | "schema": 2      | upgrade KBC
      "depth": 0       | "depth": "two"   | "settings.depth" is not a whole number
      "depth": 0       | "depth": -1      | from 0 to 100
      "maxNodes"       | "maxLeaves"      | "settings.maxLeaves" is not a setting that this KBC knows
      "asOf": ""       | "asOf": "spring" | "provenance.asOf" is not a date
      """)
  void aFileThatCannotBeReplayedIsRefusedWithTheCause(String pattern, String change, String cause) throws IOException {
    Result result = new Result("Lamp", true,
        Kbc.builder().depth(0).settings(), new Provenance("0", Kbc.SAMPLE, true, "model", "onnx"),
        List.of(new Node("Lamp", 0, 0, 1, null, Node.Status.OK, Node.Aspect.COMPONENT, "", 0, "", List.of())),
        List.of(), List.of());
    Path file = Files.writeString(folder.resolve("bad.json"), Format.JSON.render(result).replaceFirst(pattern, change));

    assertThat(run("replay", file.toString()).refusal(2)).contains(cause);
  }

  private Path save(String... options) throws IOException {
    Path corrections = Files.writeString(folder.resolve("corrections.csv"), CORRECTIONS);
    Path saved = folder.resolve("lamp.json");
    Invocation score = run(Stream.concat(Stream.of(
        "score", "Lamp", "--source", wiki.url(), "--overrides", corrections.toString(), "-o", saved.toString()),
        Stream.of(options)).toArray(String[]::new));
    assertThat(score.status()).as(score.err()).isZero();
    Files.delete(corrections);
    return saved;
  }

  /** On a cache of its own. */
  private Invocation run(String... arguments) {
    return Invocation.of(Stream.concat(Stream.of(arguments), Stream.of("--delay", "0", "--cache", cache(++caches)))
        .toArray(String[]::new));
  }

  private String cache(int number) {
    return folder.resolve("cache" + number).toString();
  }

  private static String books(String subject, int count) {
    return IntStream.range(0, count).mapToObj(i -> "<ref>{{cite book|last=" + subject + "er|year=" + (1900 + i)
        + "|title=" + subject + " " + List.of("making", "history", "science", "trade", "design").get(i % 5)
        + "}}</ref>").collect(Collectors.joining());
  }
}
