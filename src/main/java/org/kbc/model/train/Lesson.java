package org.kbc.model.train;

import ai.djl.ndarray.NDArray;
import java.util.Optional;
import org.kbc.model.bert.Batch;
import org.kbc.model.bert.Head;

/** One step of training: a batch, and how wrong the model is about it. */
interface Lesson {
  Batch batch();

  /** The head that learns from it, if any. */
  Optional<Head> head();

  /** The loss, given the pooled states of every pair: pair, view, width. */
  NDArray loss(NDArray pooled, Student student);
}
