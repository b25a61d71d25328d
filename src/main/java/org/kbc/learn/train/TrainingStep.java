package org.kbc.learn.train;

import ai.djl.ndarray.NDArray;
import java.util.List;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.PassageBatch;

/** One step of training: a batch, and how wrong the model is about it. */
interface TrainingStep {
  PassageBatch batch();

  /** The heads that learn from it. */
  List<Head> heads();

  /** The loss, given the pooled states of every pair: pair, view, width. */
  NDArray loss(NDArray pooled, TrainableModel model);
}
