package org.kbc.learn.train;

import java.util.List;
import org.kbc.model.bert.Passage;

/** A passage with the right answer for each of its pairs. */
record Example(Passage passage, List<Answer> answers) {
  /** A label, and how much a mistake about it counts. */
  record Answer(String label, double weight) { }

  static Example of(Passage passage, String label) {
    return new Example(passage, List.of(new Answer(label, 1)));
  }
}
