package org.kbc.model.bert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads and writes the safetensors format: a length, a JSON header, then the tensors' little-endian bytes. */
public final class Safetensors {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String SCALES = ".scales";
  private static final long MAX_HEADER_BYTES = 16 << 20;

  private record Entry(String name, String type, List<Integer> shape, long start, long end) { }

  private Safetensors() { }

  /** The file's floating-point and 8-bit tensors by name. Other types, such as position ids, are passed over. */
  public static Map<String, Tensor> read(InputStream in) throws IOException {
    Map<String, Tensor> tensors = new TreeMap<>();
    Map<Entry, byte[]> eightBit = new LinkedHashMap<>();
    long position = 0;
    for (Entry entry : readHeader(in)) {
      in.skipNBytes(entry.start() - position);
      byte[] data = readBytes(in, entry.end() - entry.start());
      position = entry.end();
      switch (entry.type()) {
        case "F32", "F16", "BF16" ->
            tensors.put(entry.name(), new Tensor.Full(entry.shape(), floats(entry, littleEndian(data))));
        case "I8" -> eightBit.put(entry, data);
        default -> { }
      }
    }
    for (var matrix : eightBit.entrySet()) {
      Entry entry = matrix.getKey();
      Tensor scales = tensors.remove(entry.name() + SCALES);
      if (scales == null || entry.shape().size() != 2 || scales.floats().length != entry.shape().get(0)) {
        throw new IOException("the 8-bit tensor " + entry.name() + " has no scale for each row");
      }
      requireSize(entry, matrix.getValue().length);
      tensors.put(entry.name(), new Tensor.Quantised(entry.shape(), matrix.getValue(), scales.floats()));
    }
    return tensors;
  }

  public static void write(Map<String, Tensor> tensors, OutputStream out) throws IOException {
    Map<String, Tensor> stored = new TreeMap<>(tensors);
    tensors.forEach((name, tensor) -> {
      if (tensor instanceof Tensor.Quantised matrix) {
        stored.put(name + SCALES, Tensor.of(matrix.scales(), matrix.scales().length));
      }
    });
    byte[] header = JSON.writeValueAsBytes(header(stored));
    out.write(ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN).putLong(header.length).array());
    out.write(header);
    for (Tensor tensor : stored.values()) {
      out.write(tensor instanceof Tensor.Quantised matrix ? matrix.bytes() : bytesOf(tensor.floats()));
    }
  }

  /** The floats' little-endian bytes. */
  public static byte[] bytesOf(float[] values) {
    byte[] bytes = new byte[values.length * Float.BYTES];
    littleEndian(bytes).asFloatBuffer().put(values);
    return bytes;
  }

  private static ObjectNode header(Map<String, Tensor> tensors) {
    ObjectNode header = JSON.createObjectNode();
    long offset = 0;
    for (var named : tensors.entrySet()) {
      Tensor tensor = named.getValue();
      boolean eightBit = tensor instanceof Tensor.Quantised;
      long end = offset + elements(tensor.shape()) * (eightBit ? 1 : Float.BYTES);
      ObjectNode entry = header.putObject(named.getKey()).put("dtype", eightBit ? "I8" : "F32");
      entry.set("shape", JSON.valueToTree(tensor.shape()));
      entry.putArray("data_offsets").add(offset).add(end);
      offset = end;
    }
    return header;
  }

  private static List<Entry> readHeader(InputStream in) throws IOException {
    long length = littleEndian(readBytes(in, Long.BYTES)).getLong();
    if (length < 2 || length > MAX_HEADER_BYTES) {
      throw new IOException("it is not in the safetensors format");
    }
    List<Entry> entries = new ArrayList<>();
    for (var named : JSON.readTree(readBytes(in, length)).properties()) {
      JsonNode entry = named.getValue();
      JsonNode offsets = entry.path("data_offsets");
      if (offsets.isArray()) {
        entries.add(new Entry(named.getKey(), entry.path("dtype").asText(),
            entry.path("shape").valueStream().map(JsonNode::asInt).toList(),
            offsets.path(0).asLong(), offsets.path(1).asLong()));
      }
    }
    entries.sort(Comparator.comparingLong(Entry::start).thenComparingLong(Entry::end));
    return entries;
  }

  private static float[] floats(Entry entry, ByteBuffer data) throws IOException {
    boolean single = entry.type().equals("F32");
    float[] values = new float[data.capacity() / (single ? Float.BYTES : Short.BYTES)];
    requireSize(entry, values.length);
    if (single) {
      data.asFloatBuffer().get(values);
      return values;
    }
    boolean brainFloat = entry.type().equals("BF16");
    ShortBuffer halves = data.asShortBuffer();
    for (int i = 0; i < values.length; i++) {
      values[i] = brainFloat ? Float.intBitsToFloat(halves.get(i) << 16) : fromHalf(halves.get(i));
    }
    return values;
  }

  /** Moves a half's bits to a float's places, then corrects the exponent's bias from 15 to 127. */
  private static float fromHalf(short half) {
    float magnitude = Float.intBitsToFloat((half & 0x7FFF) << 13) * 0x1p112f;
    return half < 0 ? -magnitude : magnitude;
  }

  private static void requireSize(Entry entry, int found) throws IOException {
    if (elements(entry.shape()) != found) {
      throw new IOException("the tensor " + entry.name() + " does not have the size of its shape");
    }
  }

  private static long elements(List<Integer> shape) {
    return shape.stream().mapToLong(Integer::longValue).reduce(1, (a, b) -> a * b);
  }

  private static byte[] readBytes(InputStream in, long count) throws IOException {
    if (count < 0 || count > Integer.MAX_VALUE) {
      throw new IOException("its header gives an impossible size");
    }
    byte[] bytes = in.readNBytes((int) count);
    if (bytes.length < count) {
      throw new EOFException("it is cut short");
    }
    return bytes;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
