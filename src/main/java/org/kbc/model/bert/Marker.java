package org.kbc.model.bert;

/** The tokens that KBC adds to BERT's. Their ids are negative, so that they suit any vocabulary. */
public enum Marker {
  E1_OPEN(0), E1_CLOSE(1), E2_OPEN(2), E2_CLOSE(3),
  /** Stands for an entity's name in pretraining. */
  BLANK(4);

  public static final int COUNT = 5;

  private final int row;

  Marker(int row) {
    this.row = row;
  }

  public int token() {
    return -1 - row;
  }

  /** The row of the marker table for a negative token id. */
  public static int rowOf(int token) {
    return -1 - token;
  }
}
