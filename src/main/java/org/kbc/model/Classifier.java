package org.kbc.model;

import java.util.List;
import org.kbc.article.Article;

/** The questions that the model answers. Implementations are thread-safe, and load the weights on first use. */
public interface Classifier extends AutoCloseable {
  /** A digest of the weights, known without loading them. */
  String modelId();

  /** The name of what runs the model. */
  String engine();

  /** The SemEval-2010 Task 8 label of each sentence, whose two entities stand in [E1]..[/E1] and [E2]..[/E2]. */
  List<String> relations(List<String> markedSentences);

  /** {@code industrial}, {@code preindustrial}, {@code natural} or {@code other}. */
  String kind(Article article);

  @Override
  void close();
}
