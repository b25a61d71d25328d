package org.kbc.model.onnx;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kbc.model.bert.Batch;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.Encoder;

/** Runs the encoder in ONNX Runtime, in eight bits. Its 16-bit twin is loaded only if a close call needs it. */
public final class OnnxEncoder implements Encoder {
  private final Bert bert;
  private final OnnxSession fast;
  private @Nullable OnnxSession fine;

  public OnnxEncoder(Bert bert) {
    this.bert = bert;
    fast = new OnnxSession(bert, Products.Precision.ONE_BYTE);
  }

  @Override
  public float[] encode(Batch batch, float[] embedded) {
    return fast.encode(batch, embedded);
  }

  @Override
  public Optional<Arithmetic> finer() {
    return Optional.of((batch, embedded) -> fine().encode(batch, embedded));
  }

  @Override
  public synchronized void close() {
    fast.close();
    if (fine != null) {
      fine.close();
    }
  }

  private synchronized OnnxSession fine() {
    if (fine == null) {
      fine = new OnnxSession(bert, Products.Precision.TWO_BYTES);
    }
    return fine;
  }
}
