package org.kbc.model.bert;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kbc.common.Cancellation;

/** A trained model, ready to answer: tokenizer, embeddings, encoder and heads. Thread-safe. */
public final class Network implements AutoCloseable {
  /** Small enough for a batch's activations to stay in a core's own cache. */
  private static final int BATCH_TOKENS = 256;

  private final Bert bert;
  private final List<Head> ownHeads;
  private final Embeddings embeddings;
  private final WordPieces pieces;
  private final Encoder encoder;

  public Network(Bert bert, Function<Bert, Encoder> engine) {
    this.bert = bert;
    ownHeads = Head.of(bert);
    for (Head head : ownHeads) {
      // A head of the wrong size is refused now, not in the middle of a run.
      head.unit(bert.shape()).weight(bert.weights());
      head.unit(bert.shape()).bias(bert.weights());
    }
    float[] markers = bert.weights().get(Embeddings.MARKERS, Marker.COUNT, bert.shape().width()).floats();
    embeddings = new Embeddings(bert.shape(), bert.weights(), markers);
    pieces = bert.openPieces();
    encoder = engine.apply(bert);
  }

  public WordPieces pieces() {
    return pieces;
  }

  public Embeddings embeddings() {
    return embeddings;
  }

  public boolean has(Head head) {
    return ownHeads.contains(head);
  }

  /** The heads' answer for every pair of every passage, in order. All heads share one pass of the encoder. */
  public List<Answer> ask(List<Head> heads, List<Passage> passages) {
    List<Integer> indexes = IntStream.range(0, passages.size()).boxed().toList();
    Map<Integer, List<Answer>> answers = new ConcurrentHashMap<>();
    Thread caller = Thread.currentThread();
    List<List<Integer>> groups = PassageBatch.byLength(indexes, index -> passages.get(index).length(), BATCH_TOKENS);
    Workers.share(groups).forEach(group -> {
      if (!caller.isInterrupted()) {
        PassageBatch batch = new PassageBatch(group.stream().map(passages::get).toList());
        float[] states = Natives.run(() -> encoder.encode(batch, embeddings.of(batch)));
        for (int row = 0; row < group.size(); row++) {
          int firstToken = row * batch.length();
          answers.put(group.get(row), batch.passages().get(row).pairs().stream()
              .map(pair -> answer(heads, pool(states, firstToken, pair))).toList());
        }
      }
    });
    Cancellation.check();
    return new TreeMap<>(answers).values().stream().flatMap(List::stream).toList();
  }

  @Override
  public void close() {
    encoder.close();
    pieces.close();
  }

  private float[] pool(float[] states, int firstToken, Passage.Pair pair) {
    int width = embeddings.width();
    float[] features = new float[Passage.Pair.VIEWS * width];
    int offset = 0;
    for (Passage.Span view : pair.views()) {
      float share = 1f / (view.end() - view.start());
      for (int token = firstToken + view.start(); token < firstToken + view.end(); token++) {
        for (int i = 0; i < width; i++) {
          features[offset + i] += states[token * width + i] * share;
        }
      }
      offset += width;
    }
    return features;
  }

  private Answer answer(List<Head> heads, float[] features) {
    return new Answer(heads.stream().collect(Collectors.toMap(head -> head, head -> probabilities(head, features))));
  }

  private float[] probabilities(Head head, float[] features) {
    BertShape.Unit unit = head.unit(bert.shape());
    float[] matrix = unit.weight(bert.weights()).floats();
    float[] logits = unit.bias(bert.weights()).floats().clone();
    for (int label = 0; label < logits.length; label++) {
      logits[label] += Vectors.dot(matrix, label * features.length, features);
    }
    return Vectors.softmax(logits);
  }
}
