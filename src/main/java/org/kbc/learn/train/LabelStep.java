package org.kbc.learn.train;

import ai.djl.ndarray.NDArray;
import ai.djl.nn.core.Linear;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.kbc.model.bert.BertShape;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.PassageBatch;

/** Teaches heads their labels, by cross-entropy. */
record LabelStep(List<Example> examples) implements TrainingStep {
  /** The part of each answer that is spread over all labels, since labels are sometimes wrong. */
  private static final double SMOOTHING = 0.02;

  /** One pass over the examples, in batches of like length and in random order. */
  static List<TrainingStep> epoch(List<Example> examples, int batchTokens, Random random) {
    List<Example> shuffled = new ArrayList<>(examples);
    Collections.shuffle(shuffled, random);
    List<TrainingStep> steps = new ArrayList<>();
    PassageBatch.byLength(shuffled, example -> example.passage().length(), batchTokens)
        .forEach(group -> steps.add(new LabelStep(group)));
    steps.removeIf(step -> step.heads().isEmpty());
    Collections.shuffle(steps, random);
    return steps;
  }

  @Override
  public PassageBatch batch() {
    return new PassageBatch(examples.stream().map(Example::passage).toList());
  }

  @Override
  public List<Head> heads() {
    return Stream.of(Head.values()).filter(head -> examples.stream().anyMatch(each -> each.teaches(head))).toList();
  }

  @Override
  public NDArray loss(NDArray pooled, TrainableModel model) {
    NDArray features = pooled.reshape(pooled.size(0), -1);
    return heads().stream().map(head -> loss(head, features, model)).reduce(NDArray::add).orElseThrow();
  }

  private NDArray loss(Head head, NDArray features, TrainableModel model) {
    BertShape.Unit unit = head.unit(model.shape());
    NDArray logits =
        Linear.linear(features, model.parameter(unit.weightName()), model.parameter(unit.biasName())).head();
    return logits.logSoftmax(1).mul(features.getManager().create(targets(head), logits.getShape())).sum().neg();
  }

  /** A pair whose label is unknown still counts in the mean, so that a few known ones are not blown up. */
  private float[] targets(Head head) {
    List<Example.Target> wanted = examples.stream().flatMap(example -> example.targetsOf(head).stream()).toList();
    List<String> labels = head.labels();
    FloatBuffer targets = FloatBuffer.allocate(wanted.size() * labels.size());
    for (Example.Target target : wanted) {
      for (String label : labels) {
        double probability = SMOOTHING / labels.size() + (label.equals(target.label()) ? 1 - SMOOTHING : 0);
        targets.put((float) (probability * target.weight() / wanted.size()));
      }
    }
    return targets.array();
  }
}
