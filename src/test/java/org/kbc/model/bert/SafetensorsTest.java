package org.kbc.model.bert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SafetensorsTest {
  @Test
  void readsBackWhatItWrote() throws IOException {
    Tensor matrix = Tensor.of(new float[] {1, -0.5f, 0, 0, 20, 7}, 3, 2);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Safetensors.write(Map.of("full", matrix, "small", matrix.quantised()), out);
    Map<String, Tensor> read = Safetensors.read(new ByteArrayInputStream(out.toByteArray()));
    assertThat(read).containsOnlyKeys("full", "small");
    assertThat(read.get("full").floats()).containsExactly(matrix.floats());
    assertThat(read.get("small").shape()).containsExactly(3, 2);
    assertThat(read.get("small").floats()).containsExactly(matrix.floats(), within(0.08f));
  }

  @Test
  void readsHalfPrecisionAndPassesOverIntegers() throws IOException {
    byte[] header = """
        {"__metadata__":{"format":"pt"},"ids":{"dtype":"I64","shape":[1],"data_offsets":[0,8]},
         "half":{"dtype":"F16","shape":[2],"data_offsets":[8,12]},
         "brain":{"dtype":"BF16","shape":[1],"data_offsets":[12,14]}}""".getBytes(UTF_8);
    byte[] file = ByteBuffer.allocate(header.length + 22).order(ByteOrder.LITTLE_ENDIAN).putLong(header.length)
        .put(header).putLong(5).putShort((short) 0xC100).putShort((short) 1).putShort((short) 0x3FC0).array();
    Map<String, Tensor> read = Safetensors.read(new ByteArrayInputStream(file));
    assertThat(read).containsOnlyKeys("half", "brain");
    assertThat(read.get("half").floats()).containsExactly(-2.5f, 0x1p-24f);
    assertThat(read.get("brain").floats()).containsExactly(1.5f);
  }

  @Test
  void refusesAnotherKindOfFile() {
    assertThatThrownBy(() -> Safetensors.read(new ByteArrayInputStream("version of a pointer".getBytes(UTF_8))))
        .hasMessageContaining("not in the safetensors format");
  }
}
