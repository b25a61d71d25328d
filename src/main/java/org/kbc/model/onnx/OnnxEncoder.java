package org.kbc.model.onnx;

import ai.djl.Device;
import ai.djl.MalformedModelException;
import ai.djl.Model;
import ai.djl.engine.Engine;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import ai.djl.training.ParameterStore;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.kbc.common.KbcException;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.Encoder;
import org.kbc.model.bert.Natives;
import org.kbc.model.bert.Passage;
import org.kbc.model.bert.PassageBatch;

/** Runs the encoder in ONNX Runtime, in eight bits. Each batch takes one core, so batches run side by side. */
public final class OnnxEncoder implements Encoder {
  private final int width;
  private final Model model;
  /** Reused, because the JVM frees direct memory only when it happens to collect the heap. */
  private final Queue<ByteBuffer> spareBuffers = new ConcurrentLinkedQueue<>();

  public OnnxEncoder(Bert bert) {
    width = bert.shape().width();
    byte[] graph = BertGraph.of(bert);
    model = Natives.load("ONNX Runtime", () -> load(graph));
  }

  @Override
  public float[] encode(PassageBatch batch, float[] embedded) {
    int[] viewed = batch.viewedTokens();
    ByteBuffer buffer = borrow(embedded.length * Float.BYTES);
    try (NDManager scope = model.getNDManager().newSubManager()) {
      FloatBuffer values = buffer.asFloatBuffer().put(embedded).flip();
      NDArray input = scope.create(values, new Shape(batch.size(), batch.length(), width), DataType.FLOAT32);
      NDArray lengths = scope.create(batch.passages().stream().mapToInt(Passage::length).toArray());
      NDArray rows = scope.create(viewed);
      input.setName(BertGraph.EMBEDDED);
      lengths.setName(BertGraph.LENGTHS);
      rows.setName(BertGraph.VIEWED);
      NDList inputs = new NDList(input, lengths, rows);
      NDList states = model.getBlock().forward(new ParameterStore(scope, false), inputs, false);
      return spread(states.head().toFloatArray(), viewed, embedded.length);
    } finally {
      spareBuffers.add(buffer);
    }
  }

  @Override
  public void close() {
    model.close();
  }

  private float[] spread(float[] states, int[] tokens, int length) {
    float[] all = new float[length];
    for (int row = 0; row < tokens.length; row++) {
      System.arraycopy(states, row * width, all, tokens[row] * width, width);
    }
    return all;
  }

  private ByteBuffer borrow(int bytes) {
    ByteBuffer spare = spareBuffers.poll();
    return spare != null && spare.capacity() >= bytes
        ? spare : ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
  }

  private static Model load(byte[] graph) {
    Model model = Engine.getEngine("OnnxRuntime").newModel("bert", Device.cpu());
    try {
      OrtSession.SessionOptions options = new OrtSession.SessionOptions();
      options.setIntraOpNumThreads(1);
      // A plan is kept for each shape of input, and nearly every batch has a shape of its own.
      options.setMemoryPatternOptimization(false);
      // Processors without VNNI instructions otherwise overflow when they multiply full 8-bit values.
      options.addConfigEntry("session.x64quantprecision", "1");
      model.load(new ByteArrayInputStream(graph), Map.of("sessionOptions", options));
      return model;
    } catch (IOException | MalformedModelException | OrtException e) {
      model.close();
      throw new KbcException("ONNX Runtime refused the model (" + e.getMessage() + "); try `engine` pytorch", e);
    }
  }
}
