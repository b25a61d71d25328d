package org.kbc.model.torch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kbc.model.TinyBert;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.Embeddings;
import org.kbc.model.bert.Encoder;
import org.kbc.model.bert.Passage;
import org.kbc.model.bert.PassageBatch;

class TorchTest {
  @Test
  void namesTheArtifactWhereTheNativesAreMissing() {
    assertThatThrownBy(() -> Torch.requireNatives(ClassLoader.getPlatformClassLoader()))
        .hasMessageContainingAll("pytorch-native-cpu", "classifier");
  }

  @Test
  void givesTheSameStatesWhateverThePadding() {
    Bert bert = TinyBert.bert();
    Embeddings embeddings = new Embeddings(bert.shape(), bert.weights(), new float[0]);
    Passage brief = new Passage(new int[] {2, 9, 20, 3}, List.of());
    PassageBatch alone = new PassageBatch(List.of(brief));
    PassageBatch padded = new PassageBatch(List.of(brief, new Passage(new int[] {2, 9, 21, 10, 8, 26, 4, 3},
        List.of())));
    try (Encoder torch = new TorchEncoder(bert)) {
      float[] expected = torch.encode(alone, embeddings.of(alone));
      assertThat(Arrays.copyOf(torch.encode(padded, embeddings.of(padded)), expected.length))
          .containsExactly(expected, within(1e-4f));
    }
  }
}
