package org.kbc.model.bert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a passage token by token. Training and inference both mark entities here, so they cannot differ. */
public final class PassageBuilder {
  private final WordPieces pieces;
  private final IntStream.Builder tokens = IntStream.builder();
  private final List<Passage.Pair> pairs = new ArrayList<>();
  private int length;

  public PassageBuilder(WordPieces pieces) {
    this.pieces = pieces;
    add(pieces.opening());
  }

  /** The length that the passage would have if it ended here. */
  public int length() {
    return length + 1;
  }

  public PassageBuilder add(int... more) {
    Arrays.stream(more).forEach(tokens);
    length += more.length;
    return this;
  }

  public PassageBuilder separate() {
    return add(pieces.separator());
  }

  public Passage.Span first(int... entity) {
    return mark(Marker.E1_OPEN, entity, Marker.E1_CLOSE);
  }

  public Passage.Span second(int... entity) {
    return mark(Marker.E2_OPEN, entity, Marker.E2_CLOSE);
  }

  public PassageBuilder ask(Passage.Span first, Passage.Span second) {
    pairs.add(new Passage.Pair(first, second));
    return this;
  }

  public Passage build() {
    separate();
    return new Passage(tokens.build().toArray(), pairs);
  }

  /** At most the first {@code count} tokens. */
  public static int[] head(int[] tokens, int count) {
    return Arrays.copyOf(tokens, Math.min(count, tokens.length));
  }

  /** At most the last {@code count} tokens. */
  public static int[] tail(int[] tokens, int count) {
    return Arrays.copyOfRange(tokens, Math.max(0, tokens.length - count), tokens.length);
  }

  private Passage.Span mark(Marker open, int[] entity, Marker close) {
    int start = length;
    add(open.token()).add(entity).add(close.token());
    return new Passage.Span(start, length);
  }
}
