package org.kbc.learn.train;

import ai.djl.ndarray.NDArray;
import ai.djl.nn.core.Linear;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.kbc.model.bert.BertShape;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.PassageBatch;

/** Teaches a head its labels, by cross-entropy. */
record LabelStep(Head taught, List<Example> examples) implements TrainingStep {
  /** The share of each answer that is spread over all labels, since labels are sometimes wrong. */
  private static final double SMOOTHING = 0.02;

  /** One pass over the examples, in batches of like length and in random order. */
  static List<TrainingStep> epoch(Head head, List<Example> examples, int batchTokens, Random random) {
    List<Example> shuffled = new ArrayList<>(examples);
    Collections.shuffle(shuffled, random);
    List<TrainingStep> lessons = new ArrayList<>();
    PassageBatch.byLength(shuffled, example -> example.passage().length(), batchTokens)
        .forEach(group -> lessons.add(new LabelStep(head, group)));
    Collections.shuffle(lessons, random);
    return lessons;
  }

  @Override
  public PassageBatch batch() {
    return new PassageBatch(examples.stream().map(Example::passage).toList());
  }

  @Override
  public Optional<Head> head() {
    return Optional.of(taught);
  }

  @Override
  public NDArray loss(NDArray pooled, TrainableModel student) {
    BertShape.Unit unit = taught.unit(student.shape());
    NDArray logits = Linear.linear(pooled.reshape(pooled.size(0), -1),
        student.parameter(unit.weightName()), student.parameter(unit.biasName())).head();
    return logits.logSoftmax(1).mul(pooled.getManager().create(targets(), logits.getShape())).sum().neg();
  }

  private float[] targets() {
    List<Example.Answer> answers = examples.stream().flatMap(example -> example.answers().stream()).toList();
    double total = answers.stream().mapToDouble(Example.Answer::weight).sum();
    List<String> labels = taught.labels();
    FloatBuffer targets = FloatBuffer.allocate(answers.size() * labels.size());
    for (Example.Answer answer : answers) {
      for (String label : labels) {
        double share = SMOOTHING / labels.size() + (label.equals(answer.label()) ? 1 - SMOOTHING : 0);
        targets.put((float) (share * answer.weight() / total));
      }
    }
    return targets.array();
  }
}
