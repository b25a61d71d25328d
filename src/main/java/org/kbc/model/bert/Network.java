package org.kbc.model.bert;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kbc.common.Cancellation;

/** A trained model, ready to answer: tokenizer, embeddings, encoder and heads. Thread-safe. */
public final class Network implements AutoCloseable {
  /** Small enough for a batch's activations to stay in a core's own cache. */
  private static final int BATCH_TOKENS = 256;
  /** Coarse rounding seldom moves two probabilities towards each other by more than this. */
  private static final float NARROW_LEAD = 0.25f;

  private final Bert bert;
  private final Embeddings embeddings;
  private final WordPieces pieces;
  private final Encoder encoder;

  public Network(Bert bert, Function<Bert, Encoder> engine) {
    this.bert = bert;
    for (Head head : Head.values()) {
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

  /** The probability of each of the head's labels, for every pair of every passage in order. */
  public List<float[]> ask(Head head, List<Passage> passages) {
    return ask(encoder::encode, head, passages);
  }

  /** As {@link #ask}, but slower and all but exact. Empty where the engine is exact anyway. */
  public Optional<List<float[]>> askAgainFinely(Head head, List<Passage> passages) {
    return encoder.finer().map(finer -> ask(finer, head, passages));
  }

  /** The likeliest label for every pair of every passage in order. */
  public List<String> label(Head head, List<Passage> passages) {
    return ask(head, passages).stream().map(shares -> head.labels().get(Vectors.argMax(shares))).toList();
  }

  /** The likeliest label for a passage's first pair, which is asked again finely if another label comes close. */
  public String labelWithCare(Head head, Passage passage) {
    List<float[]> answers = ask(head, List.of(passage));
    if (lead(answers.get(0)) < NARROW_LEAD) {
      answers = askAgainFinely(head, List.of(passage)).orElse(answers);
    }
    return head.labels().get(Vectors.argMax(answers.get(0)));
  }

  @Override
  public void close() {
    encoder.close();
    pieces.close();
  }

  private List<float[]> ask(Encoder.Arithmetic arithmetic, Head head, List<Passage> passages) {
    List<Integer> indexes = IntStream.range(0, passages.size()).boxed().toList();
    Map<Integer, List<float[]>> answers = new ConcurrentHashMap<>();
    Thread caller = Thread.currentThread();
    PassageBatch.byLength(indexes, index -> passages.get(index).length(), BATCH_TOKENS).parallelStream().forEach(group -> {
      if (!caller.isInterrupted()) {
        PassageBatch batch = new PassageBatch(group.stream().map(passages::get).toList());
        float[] states = arithmetic.encode(batch, embeddings.of(batch));
        for (int row = 0; row < group.size(); row++) {
          int firstToken = row * batch.length();
          answers.put(group.get(row), batch.passages().get(row).pairs().stream()
              .map(pair -> answer(head, pool(states, firstToken, pair))).toList());
        }
      }
    });
    Cancellation.check();
    return new TreeMap<>(answers).values().stream().flatMap(List::stream).toList();
  }

  private static float lead(float[] shares) {
    float[] rising = shares.clone();
    Arrays.sort(rising);
    return rising[rising.length - 1] - rising[rising.length - 2];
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

  private float[] answer(Head head, float[] features) {
    BertShape.Unit unit = head.unit(bert.shape());
    float[] matrix = unit.weight(bert.weights()).floats();
    float[] logits = unit.bias(bert.weights()).floats().clone();
    for (int label = 0; label < logits.length; label++) {
      logits[label] += Vectors.dot(matrix, label * features.length, features);
    }
    return Vectors.softmax(logits);
  }
}
