package org.kbc.learn.train;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.PassageBatch;
import org.kbc.model.bert.WordPieces;

/**
 * Teaches the encoder to pick, for each anchor, the other statement about the same entities from all in the batch.
 *
 * @param batch the anchors, then their matches, then their near misses
 */
record BlanksStep(PassageBatch batch) implements TrainingStep {
  /** How often a name is hidden, so that the model must read the words between the names. */
  private static final double BLANK_SHARE = 0.7;
  private static final float SHARPNESS = 15;

  static BlanksStep of(List<StatementPool.Triple> triples, WordPieces pieces, Random random) {
    Stream<Statement> statements = Stream.of(
        triples.stream().map(StatementPool.Triple::anchor),
        triples.stream().map(StatementPool.Triple::match),
        triples.stream().map(StatementPool.Triple::nearMiss)).flatMap(Function.identity());
    return new BlanksStep(new PassageBatch(statements.map(statement -> statement.sentence()
        .blanked(pieces, random.nextDouble() < BLANK_SHARE, random.nextDouble() < BLANK_SHARE)).toList()));
  }

  @Override
  public List<Head> heads() {
    return List.of();
  }

  @Override
  public NDArray loss(NDArray pooled, TrainableModel model) {
    int anchors = batch.size() / 3;
    // Views 1 and 2 are the opening markers.
    NDArray relations = pooled.get(":, 1:3").reshape(batch.size(), -1).normalize(2, 1);
    NDArray likeness = relations.get(":{}", anchors).matMul(relations.get("{}:", anchors).transpose());
    // The scalars belong to the step: one that DJL makes for mul(Number) can be freed before the backward pass.
    NDManager scope = pooled.getManager();
    NDArray matches = scope.eye(anchors, 2 * anchors, 0);
    return likeness.mul(scope.create(SHARPNESS)).logSoftmax(1).mul(matches).sum().div(scope.create((float) -anchors));
  }
}
