package org.kbc.model.onnx;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.kbc.common.BadInputException;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.BertShape;
import org.kbc.model.bert.Embeddings;
import org.kbc.model.bert.Tensor;
import org.kbc.model.bert.Weights;

/** Reads a pretrained BERT from a jar that holds it as ONNX, which is how Maven artifacts carry the small ones. */
public final class OnnxImport {
  /** The graph does not state it; the 384-wide models, like BERT-base, have twelve. */
  private static final int HEADS = 12;
  private static final float EPSILON = 1e-12f;

  private OnnxImport() { }

  public static Bert fromJar(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      UnknownFieldSet model = UnknownFieldSet.parseFrom(entry(zip, ".onnx"));
      Map<String, Tensor> tensors = tensors(messages(model, 7).stream().findFirst()
          .orElseThrow(() -> new IOException("its ONNX file has no graph")));
      return new Bert(shapeOf(tensors), new Weights(jar.toString(), tensors), entry(zip, "tokenizer.json"));
    } catch (IOException e) {
      throw new BadInputException(jar + " is neither a model folder nor a jar of an ONNX BERT: " + e.getMessage(), e);
    }
  }

  /** Matrices are nameless and transposed in the graph; the node that multiplies by one says which it is. */
  private static Map<String, Tensor> tensors(UnknownFieldSet graph) throws IOException {
    Map<String, String> matrixNames = new HashMap<>();
    for (UnknownFieldSet node : messages(graph, 1)) {
      if (texts(node, 4).equals(List.of("MatMul"))) {
        String path = String.join("", texts(node, 3)).replaceAll("^/|MatMul$", "").replace('/', '.');
        matrixNames.put(texts(node, 1).get(1), path + "weight");
      }
    }
    Map<String, Tensor> tensors = new HashMap<>();
    for (UnknownFieldSet constant : messages(graph, 5)) {
      if (constant.getField(2).getVarintList().equals(List.of((long) OnnxGraph.FLOAT))) {
        String name = String.join("", texts(constant, 8));
        int[] shape = constant.getField(1).getVarintList().stream().mapToInt(Long::intValue).toArray();
        float[] values = floats(ByteString.copyFrom(constant.getField(9).getLengthDelimitedList()));
        if (matrixNames.containsKey(name)) {
          tensors.put(matrixNames.get(name), Tensor.of(transpose(values, shape[0], shape[1]), shape[1], shape[0]));
        } else {
          tensors.put(name, Tensor.of(values, shape));
        }
      }
    }
    return tensors;
  }

  private static BertShape shapeOf(Map<String, Tensor> tensors) throws IOException {
    int layers = (int) tensors.keySet().stream().filter(name -> name.endsWith("self.query.weight")).count();
    return new BertShape(layers, size(tensors, BertShape.EMBEDDING_NORM + ".bias"), HEADS,
        size(tensors, "encoder.layer.0.intermediate.dense.weight"), size(tensors, Embeddings.WORDS),
        size(tensors, Embeddings.POSITIONS), size(tensors, Embeddings.SEGMENTS), EPSILON);
  }

  private static int size(Map<String, Tensor> tensors, String name) throws IOException {
    Tensor tensor = tensors.get(name);
    if (tensor == null) {
      throw new IOException("it has no 32-bit tensor " + name);
    }
    return tensor.shape().get(0);
  }

  private static byte[] entry(ZipFile zip, String suffix) throws IOException {
    ZipEntry entry = zip.stream().filter(each -> each.getName().endsWith(suffix)).findFirst()
        .orElseThrow(() -> new IOException("it holds no " + suffix + " file"));
    try (InputStream in = zip.getInputStream(entry)) {
      return in.readAllBytes();
    }
  }

  private static List<UnknownFieldSet> messages(UnknownFieldSet message, int field)
      throws InvalidProtocolBufferException {
    List<UnknownFieldSet> messages = new ArrayList<>();
    for (ByteString bytes : message.getField(field).getLengthDelimitedList()) {
      messages.add(UnknownFieldSet.parseFrom(bytes));
    }
    return messages;
  }

  private static List<String> texts(UnknownFieldSet message, int field) {
    return message.getField(field).getLengthDelimitedList().stream().map(ByteString::toStringUtf8).toList();
  }

  private static float[] floats(ByteString bytes) {
    float[] values = new float[bytes.size() / Float.BYTES];
    bytes.asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(values);
    return values;
  }

  private static float[] transpose(float[] matrix, int rows, int columns) {
    float[] transposed = new float[matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      transposed[(i % columns) * rows + i / columns] = matrix[i];
    }
    return transposed;
  }
}
