package org.kbc.learn.train;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.Passage;

/** A passage with, for each head that learns from it, the right answer for each of its pairs. */
record Example(Passage passage, Map<Head, List<Target>> targets) {
  /** A label, and how much a mistake about it counts. */
  record Target(String label, double weight) {
    static final Target UNKNOWN = new Target("", 0);
  }

  static Example of(Passage passage, Head head, String label) {
    return new Example(passage, Map.of(head, List.of(new Target(label, 1))));
  }

  List<Target> targetsOf(Head head) {
    return targets.getOrDefault(head, Collections.nCopies(passage.pairs().size(), Target.UNKNOWN));
  }

  boolean teaches(Head head) {
    return targetsOf(head).stream().anyMatch(target -> target.weight() > 0);
  }
}
