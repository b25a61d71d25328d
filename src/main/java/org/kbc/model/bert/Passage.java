package org.kbc.model.bert;

import java.util.List;

/** One input to the encoder: tokens, and the marked pairs of entities in them that a head is asked about. */
@SuppressWarnings("ArrayRecordComponent")
public record Passage(int[] tokens, List<Pair> pairs) {
  public static final int MAX_TOKENS = 128;

  /** A half-open range of token positions. */
  public record Span(int start, int end) { }

  /** Two entities, each with its markers. */
  public record Pair(Span first, Span second) {
    public static final int VIEWS = 5;

    /** The ranges whose mean states a head reads: [CLS], and each entity's opening marker and whole span. */
    public List<Span> views() {
      return List.of(new Span(0, 1), opening(first), opening(second), first, second);
    }

    private static Span opening(Span entity) {
      return new Span(entity.start(), entity.start() + 1);
    }
  }

  public Passage {
    pairs = List.copyOf(pairs);
  }

  public int length() {
    return tokens.length;
  }
}
