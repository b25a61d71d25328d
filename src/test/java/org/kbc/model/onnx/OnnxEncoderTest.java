package org.kbc.model.onnx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.ChildJvm;
import org.kbc.model.TinyBert;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.Embeddings;
import org.kbc.model.bert.Encoder;
import org.kbc.model.bert.Passage;
import org.kbc.model.bert.PassageBatch;
import org.kbc.model.torch.TorchEncoder;

class OnnxEncoderTest {
  private static final Path EMULATOR = Path.of("/usr/bin/qemu-x86_64");
  private static final Bert BERT = TinyBert.bert().with(TinyBert.bert().weights().quantised());
  private static final Embeddings EMBEDDINGS = new Embeddings(BERT.shape(), BERT.weights(), new float[0]);
  private static final Passage BRIEF = new Passage(new int[] {2, 9, 20, 3}, List.of(pair(1, 2, 2, 4)));
  private static final Passage LONG = new Passage(new int[] {2, 9, 21, 10, 8, 26, 4, 3}, List.of(pair(2, 4, 6, 7)));
  private static final PassageBatch BOTH = new PassageBatch(List.of(BRIEF, LONG));

  @Test
  void viewsTheFirstTokenAndTheEntitiesOfEachPaddedRow() {
    assertThat(BOTH.viewedTokens()).containsExactly(0, 1, 2, 3, 8, 10, 11, 14);
  }

  @Test
  void isNearPyTorch() {
    try (Encoder torch = new TorchEncoder(BERT); Encoder onnx = new OnnxEncoder(BERT)) {
      float[] expected = viewedStates(torch, BOTH);
      assertThat(viewedStates(onnx, BOTH)).containsExactly(expected, within(0.06f));
    }
  }

  @Test
  void roundsAPassageAlikeWhateverItIsBatchedWith() {
    try (Encoder onnx = new OnnxEncoder(BERT)) {
      float[] alone = viewedStates(onnx, new PassageBatch(List.of(BRIEF)));
      assertThat(Arrays.copyOf(viewedStates(onnx, BOTH), alone.length)).containsExactly(alone, within(1e-5f));
    }
  }

  @Test
  @Timeout(300)
  void runsOnAProcessorWithoutVnni(@TempDir Path scratch) throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(EMULATOR) && System.getProperty("os.arch").equals("amd64"), "needs " + EMULATOR);
    ProcessBuilder emulated = ChildJvm.of(Emulated.class, scratch).redirectErrorStream(true);
    emulated.command(Stream.concat(Stream.of(EMULATOR.toString(), "-cpu", "Haswell"), emulated.command().stream())
        .toList());
    Process child = emulated.start();
    List<String> said = child.inputReader(UTF_8).lines().toList();
    assertThat(child.waitFor()).as(String.join("\n", said)).isZero();
    try (Encoder torch = new TorchEncoder(BERT)) {
      // The emulator's own warnings come before and after the states.
      String states = said.stream().filter(line -> line.startsWith("[")).reduce((first, last) -> last).orElseThrow();
      float[] emulatedStates = new ObjectMapper().readValue(states, float[].class);
      assertThat(emulatedStates).containsExactly(viewedStates(torch, BOTH), within(0.06f));
    }
  }

  /** Prints the states, from the graph as the runtime rewrites it for such a processor. */
  static final class Emulated {
    private Emulated() { }

    public static void main(String[] args) {
      try (Encoder onnx = new OnnxEncoder(BERT)) {
        System.out.println(Arrays.toString(viewedStates(onnx, BOTH)));
      }
    }
  }

  private static float[] viewedStates(Encoder encoder, PassageBatch batch) {
    float[] states = encoder.encode(batch, EMBEDDINGS.of(batch));
    int width = BERT.shape().width();
    FloatBuffer viewed = FloatBuffer.allocate(batch.viewedTokens().length * width);
    Arrays.stream(batch.viewedTokens()).forEach(token -> viewed.put(states, token * width, width));
    return viewed.array();
  }

  private static Passage.Pair pair(int firstStart, int firstEnd, int secondStart, int secondEnd) {
    return new Passage.Pair(new Passage.Span(firstStart, firstEnd), new Passage.Span(secondStart, secondEnd));
  }
}
