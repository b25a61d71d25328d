package org.kbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.RealWiki.Edit;
import org.kbc.article.Block;
import org.kbc.common.Route;
import org.kbc.component.Kind;
import org.kbc.component.Role;
import org.kbc.export.Format;
import org.kbc.export.SavedResult;
import org.kbc.source.live.MockWiki;
import org.kbc.tree.Node;
import org.kbc.tree.RecordedPage;
import org.kbc.tree.Result;

/** The API route on a real MediaWiki: large trees, past dates and replays. Edges are given, not judged. */
class RealApiTest {
  private final String url = RealWiki.url();
  /** The wiki outlives a run, so pages that a test changes have new titles each time. */
  private final String mark = " " + Long.toString(System.nanoTime(), Character.MAX_RADIX);
  @TempDir
  private Path scratch;
  private int caches;

  @Test
  void aLargeTreeTakesTenRequestsAtMostAndEqualsThatOfADump() throws IOException, InterruptedException {
    Path edges = Files.writeString(scratch.resolve("edges.tsv"),
        RealWiki.addLargeTree(SharedData.path("dumps/repacked-2016-multistream.xml.bz2"), scratch));
    Path dump = Files.writeString(scratch.resolve("wiki.xml"), RealWiki.run("", "dumpBackup", "--current", "--quiet"));
    Result live;
    try (MockWiki relay = CountingRelay.before(url)) {
      live = score(on(relay.url()).overrides(edges).baseline(false), RealWiki.LARGE_ROOT);
      assertThat(relay.targets()).hasSizeLessThanOrEqualTo(10);
    }
    Result fromDump = score(on(dump.toString()).overrides(edges).baseline(false), RealWiki.LARGE_ROOT);

    assertThat(live.provenance().route()).isEqualTo(Route.API);
    assertThat(live.nodes()).filteredOn(node -> node.revision() != 0).hasSizeGreaterThanOrEqualTo(120);
    // The relay has an address of its own.
    assertThat(live.nodes()).usingRecursiveComparison().ignoringFields("url").isEqualTo(fromDump.nodes());
    assertThat(live.edges()).isEqualTo(fromDump.edges());
    assertThat(live.pages()).isEqualTo(fromDump.pages());
  }

  @Test
  void aDateGivesThatDaysRevisionsAndAReplayGivesThemAgainAfterFurtherEdits() throws IOException, InterruptedException {
    RealWiki.add(List.of(
        edit("Lamp", 2009, "A lamp gives light." + book("Lamps")),
        edit("Lamp", 2019, "A lamp gives light." + book("Lamps") + book("Lanterns")),
        edit("Wick", 2009, "A wick burns. {{:Cord" + mark + "}}"),
        edit("Cord", 2009, "Cord is twisted." + book("Cords")),
        edit("Cord", 2019, "Cord is plaited." + book("Cords") + book("Plaits") + book("Ropes")),
        edit("Taper", 2009, "#REDIRECT [[Wick" + mark + "]]"),
        edit("Taper", 2019, "A taper is a thin candle."),
        edit("Burner", 2019, "A burner holds the wick." + book("Burners"))));
    Result then = score(lamp().asOf(Instant.parse("2015-01-01T00:00:00Z")), "Lamp" + mark);
    Result today = score(lamp(), "Lamp" + mark);

    assertThat(then.nodes()).extracting(node -> node.title().replace(mark, ""), Node::kv)
        .containsExactly(tuple("Lamp", 1), tuple("Wick", 1), tuple("Burner", 0), tuple("Chimney", 0));
    assertThat(then.pages()).filteredOn(page -> page.revision() != 0).extracting(RecordedPage::revisionDate)
        .containsOnly("2009-06-01T00:00:00Z");
    assertThat(today.nodes()).extracting(node -> node.title().replace(mark, ""), Node::kv).containsExactly(
        tuple("Lamp", 2), tuple("Taper", 0), tuple("Wick", 3), tuple("Burner", 1), tuple("Chimney", 0));

    RealWiki.add(
        Stream.of("Lamp", "Cord", "Taper", "Chimney").map(title -> edit(title, 2024, book("Others"))).toList());
    move("Wick", "Candle wick");
    for (Result first : List.of(then, today)) {
      Replay replay = replay(first);
      assertThat(replay.differences()).isEmpty();
      assertThat(replay.result().nodes()).isEqualTo(first.nodes());
      assertThat(replay.reproduced()).isTrue();
    }

    RealWiki.run("Burner" + mark, "deleteBatch");
    Replay afterDeletion = replay(today);
    assertThat(afterDeletion.reproduced()).isFalse();
    assertThat(afterDeletion.differences()).first().asString().contains("page Burner", "has been deleted");
  }

  @Test
  void aPageThatWasMovedSinceIsFoundUnderItsTitleOfTheDate() throws IOException, InterruptedException {
    RealWiki.add(List.of(edit("Motor car", 2009, "A car."), edit("Jack", 2009, "A lifting tool."),
        edit("Jack (card)", 2009, "A playing card.")));
    move("Motor car", "Automobile");
    move("Automobile", "Car");
    RealWiki.run("Jack" + mark + "|Jack (tool)" + mark + "\nJack (card)" + mark + "|Jack" + mark + "\n", "moveBatch",
        "--noredirects");

    try (Kbc kbc = on(url).asOf(Instant.parse("2015-01-01T00:00:00Z")).build()) {
      assertThat(Stream.of("Motor car", "Car", "Jack").map(title -> kbc.page(title + mark)))
          .extracting(page -> page.title().text().replace(mark, ""), page -> page.blocks().toList().get(0).text())
          .containsExactly(tuple("Car", "A car."), tuple("Car", "A car."), tuple("Jack (tool)", "A lifting tool."));
      assertThat(kbc.page("Jack (card)" + mark).blocks()).extracting(Block::text).containsExactly("A playing card.");
      assertThat(kbc.page("Jack" + mark).blocks()).extracting(Block::text).containsExactly("A lifting tool.");
    }
  }

  private Kbc.Builder lamp() {
    Kbc.Builder builder = on(url);
    for (String part : List.of("Taper", "Wick", "Burner", "Chimney")) {
      builder.override("Lamp" + mark, part + mark, Role.PART).overrideKind(part + mark, Kind.INDUSTRIAL);
    }
    return builder;
  }

  private Replay replay(Result result) throws IOException {
    Path file = Files.writeString(scratch.resolve("result.json"), Format.JSON.render(result));
    return on(url).replay(SavedResult.read(file));
  }

  /** With an empty cache. */
  private Kbc.Builder on(String source) {
    return Kbc.builder().source(source).cache(scratch.resolve("cache" + ++caches)).delay(Duration.ZERO);
  }

  private Edit edit(String title, int year, String text) {
    return new Edit(title + mark, year, text);
  }

  private void move(String from, String to) throws IOException, InterruptedException {
    RealWiki.run(from + mark + "|" + to + mark + "\n", "moveBatch");
  }

  private static Result score(Kbc.Builder builder, String title) {
    try (Kbc kbc = builder.build()) {
      return kbc.score(title);
    }
  }

  private static String book(String title) {
    return "<ref>{{cite book|last=Of " + title + "|year=1990|title=" + title + "}}</ref>";
  }
}
