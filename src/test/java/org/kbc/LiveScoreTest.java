package org.kbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.common.Route;
import org.kbc.component.Method;
import org.kbc.component.Role;
import org.kbc.source.live.MockApi;
import org.kbc.source.live.MockWiki;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/** The facade over a mock wiki. The pages have no links and the edges are given, so the model decides nothing. */
class LiveScoreTest {
  @AutoClose
  private final MockWiki wiki = new MockWiki().articles("Lamp", "Wick", "Oil");
  @TempDir
  private Path cache;

  @Test
  void aFailedFetchLeavesTheScoreIncompleteAndTheNextRunFetchesOnlyThatPage() {
    wiki.page("Wick", MockWiki.redirect("/wiki/Wick"));
    Result broken = score();
    assertThat(broken.complete()).isFalse();
    assertThat(broken.nodes()).extracting(Node::title, Node::status)
        .contains(tuple("Wick", Node.Status.FAILED), tuple("Chimney", Node.Status.MISSING));
    assertThat(wiki.hits()).hasSize(4);

    wiki.articles("Wick");
    Result mended = score();
    assertThat(mended.complete()).isTrue();
    assertThat(score()).isEqualTo(mended);
    assertThat(wiki.targets()).hasSize(5).endsWith("/wiki/Wick");
  }

  @Test
  void theMethodChoosesTheRouteAndCachedHtmlServesEitherOffline() {
    wiki.api(new MockApi().page("Lamp", "A lamp gives light.").page("Wick", "A wick burns."));

    assertThat(routeOf("Lamp", builder().method(Method.PAPER))).isEqualTo(Route.HTML);
    assertThat(routeOf("Wick", builder())).isEqualTo(Route.API);
    assertThat(routeOf("Lamp", builder().offline(true))).isEqualTo(Route.HTML);
    assertThat(routeOf("Lamp", builder().offline(true).fetch(Route.API))).isEqualTo(Route.HTML);
    assertThat(routeOf("Lamp", builder().fetch(Route.API))).isEqualTo(Route.API);
  }

  private static Route routeOf(String title, Kbc.Builder builder) {
    try (Kbc kbc = builder.build()) {
      kbc.page(title);
      return kbc.provenance().route();
    }
  }

  private Kbc.Builder builder() {
    return Kbc.builder().source(wiki.url()).cache(cache).delay(Duration.ZERO);
  }

  private Result score() {
    Kbc.Builder builder = builder().method(Method.PAPER);
    Stream.of("Wick", "Oil", "Chimney").forEach(part -> builder.override("Lamp", part, Role.PART));
    try (Kbc kbc = builder.build()) {
      return kbc.score("Lamp");
    }
  }
}
