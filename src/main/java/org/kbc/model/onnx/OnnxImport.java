package org.kbc.model.onnx;

import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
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
      ModelProto model = ModelProto.parseFrom(entry(zip, ".onnx"));
      if (!model.hasGraph()) {
        throw new IOException("its ONNX file has no graph");
      }
      Map<String, Tensor> tensors = tensors(model.getGraph());
      return new Bert(shapeOf(tensors), new Weights(jar.toString(), tensors), entry(zip, "tokenizer.json"));
    } catch (IOException e) {
      throw new BadInputException(jar + " is neither a model folder nor a jar of an ONNX BERT: " + e.getMessage(), e);
    }
  }

  /** Matrices are nameless and transposed in the graph; the node that multiplies by one says which it is. */
  private static Map<String, Tensor> tensors(GraphProto graph) {
    Map<String, String> matrixNames = new HashMap<>();
    for (NodeProto node : graph.getNodeList()) {
      if (node.getOpType().equals("MatMul")) {
        String path = node.getName().replaceAll("^/|MatMul$", "").replace('/', '.');
        matrixNames.put(node.getInput(1), path + "weight");
      }
    }
    Map<String, Tensor> tensors = new HashMap<>();
    for (TensorProto constant : graph.getInitializerList()) {
      if (constant.getDataType() == OnnxGraph.FLOAT.getNumber()) {
        String name = constant.getName();
        int[] shape = constant.getDimsList().stream().mapToInt(Long::intValue).toArray();
        float[] values = floats(constant.getRawData());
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
