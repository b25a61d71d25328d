package org.kbc.learn.train;

import ai.djl.ndarray.NDArray;
import java.util.Optional;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.PassageBatch;

/** One step of training: a batch, and how wrong the model is about it. */
interface TrainingStep {
  PassageBatch batch();

  /** The head that learns from it, if any. */
  Optional<Head> head();

  /** The loss, given the pooled states of every pair: pair, view, width. */
  NDArray loss(NDArray pooled, TrainableModel student);
}
