package org.kbc.extract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonLineTest {
  @ParameterizedTest
  @ValueSource(ints = {0x7F, 0x9B, 0x2028, 0x202E, 0x2066})
  void escapesWhatATerminalWouldObeyWhereverItStands(int unsafe) {
    for (int before = 0; before <= 2 * Long.BYTES; before++) {
      for (String after : List.of("", "é and a long plain tail")) {
        String text = "x".repeat(before) + Character.toString(unsafe) + after;
        assertThat(new String(JsonLine.of(json -> json.writeStringField("a", text)), UTF_8))
            .isEqualTo("{\"a\":\"%s\\u%04x%s\"}\n", "x".repeat(before), unsafe, after);
      }
    }
  }

  @Test
  void leavesTheirHarmlessNeighbours() {
    assertThat(new String(JsonLine.of(json -> json.writeStringField("a", "~ 20 °C – 5 €")), UTF_8))
        .isEqualTo("{\"a\":\"~ 20 °C – 5 €\"}\n");
  }
}
