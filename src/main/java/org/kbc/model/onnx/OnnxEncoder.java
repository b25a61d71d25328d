package org.kbc.model.onnx;

import java.util.Optional;
import org.kbc.common.Lazy;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.Encoder;
import org.kbc.model.bert.PassageBatch;

/** Runs the encoder in ONNX Runtime, in eight bits. Its 16-bit twin is loaded only if a close call needs it. */
public final class OnnxEncoder implements Encoder {
  private final OnnxSession fast;
  private final Lazy<OnnxSession> fine;

  public OnnxEncoder(Bert bert) {
    fast = new OnnxSession(bert, Products.Precision.ONE_BYTE);
    fine = new Lazy<>(() -> new OnnxSession(bert, Products.Precision.TWO_BYTES));
  }

  @Override
  public float[] encode(PassageBatch batch, float[] embedded) {
    return fast.encode(batch, embedded);
  }

  @Override
  public Optional<Arithmetic> finer() {
    return Optional.of((batch, embedded) -> fine.get().encode(batch, embedded));
  }

  @Override
  public void close() {
    fast.close();
    fine.ifMade(OnnxSession::close);
  }
}
