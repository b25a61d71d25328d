package org.kbc.cli.prompt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.Kbc;
import org.kbc.source.live.MockApi;
import org.kbc.source.live.MockWiki;
import org.kbc.store.Store;

class KbcSessionTest {
  @Test
  void aContactGivenAtThePromptIsSentAtOnceAndKeptInTheCache(@TempDir Path cache) throws Exception {
    try (MockWiki server = new MockWiki().api(url -> MockApi.error("blocked"))) {
      Kbc.Builder builder = Kbc.builder().source(server.url()).cache(cache).contact("earlier");

      try (KbcSession session = new KbcSession(builder, cache)) {
        session.rememberContact("me@example.org");
        assertThatThrownBy(() -> session.score("Peg")).hasMessageContaining("blocked");
      }

      assertThat(server.hits().get(0).headers().get("User-Agent")).contains("(me@example.org)");
    }
    try (Store store = Store.open(cache)) {
      assertThat(store.rememberedContact()).contains("me@example.org");
    }
  }
}
