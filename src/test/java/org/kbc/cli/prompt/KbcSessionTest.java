package org.kbc.cli.prompt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.Kbc;
import org.kbc.store.Store;

class KbcSessionTest {
  @Test
  void aContactGivenAtThePromptIsSentAtOnceAndKeptInTheCache(@TempDir Path cache) throws Exception {
    try (MockWebServer server = new MockWebServer()) {
      server.start();
      server.enqueue(new MockResponse.Builder().code(403).build());
      Kbc.Builder builder = Kbc.builder().source(server.url("/").toString()).cache(cache).contact("earlier");

      try (KbcSession session = new KbcSession(builder, cache)) {
        session.rememberContact("me@example.org");
        assertThatThrownBy(() -> session.score("Peg")).hasMessageContaining("403");
      }

      assertThat(server.takeRequest().getHeaders().get("User-Agent")).contains("(me@example.org)");
    }
    try (Store store = Store.open(cache)) {
      assertThat(store.rememberedContact()).contains("me@example.org");
    }
  }
}
