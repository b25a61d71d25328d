package org.kbc.model.bert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.djl.engine.EngineException;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.kbc.common.KbcException;
import org.kbc.model.TinyBert;

class NetworkTest {
  /** Enough for many batches. */
  private static final List<Passage> PASSAGES = Collections.nCopies(2_000, new Passage(
      new int[] {2, 9, 20, 3}, List.of(new Passage.Pair(new Passage.Span(1, 2), new Passage.Span(2, 3)))));

  @Test
  void aFaultOfTheEngineBecomesOneThatEndsARun() {
    try (Network network = network(() -> {
      throw new EngineException("Failed to allocate memory\n  at somewhere");
    })) {
      assertThatThrownBy(() -> network.ask(List.of(Head.KIND), PASSAGES)).isInstanceOf(KbcException.class)
          .hasMessageContainingAll("engine failed", "allocate memory").hasRootCauseInstanceOf(EngineException.class);
    }
  }

  @Test
  void aJobsWorkerRunsEveryBatchItself() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    try (Network network = network(() -> {
      threads.add(Thread.currentThread());
      LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
    })) {
      Workers.asOneOf(2, () -> network.ask(List.of(Head.KIND), PASSAGES));
    }
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  private static Network network(Runnable onBatch) {
    Map<String, Tensor> trained = new HashMap<>();
    trained.put(Embeddings.MARKERS, zeros(List.of(Marker.COUNT, TinyBert.SHAPE.width())));
    for (Head head : Head.values()) {
      BertShape.Unit unit = head.unit(TinyBert.SHAPE);
      trained.put(unit.weightName(), zeros(unit.shape()));
      trained.put(unit.biasName(), zeros(unit.shape().subList(0, 1)));
    }
    return new Network(TinyBert.bert().with(TinyBert.bert().weights().with(trained)), bert -> new Encoder() {
      @Override
      public float[] encode(PassageBatch batch, float[] embedded) {
        onBatch.run();
        return embedded;
      }

      @Override
      public void close() { }
    });
  }

  private static Tensor zeros(List<Integer> shape) {
    return new Tensor.Full(shape, new float[shape.stream().reduce(1, (a, b) -> a * b)]);
  }
}
