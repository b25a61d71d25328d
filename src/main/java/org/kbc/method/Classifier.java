package org.kbc.method;

import java.util.List;
import org.kbc.article.Article;
import org.kbc.component.KindEstimate;
import org.kbc.method.essential.LinkReading;

/** The questions that the model answers. Implementations are thread-safe, and load the weights on first use. */
public interface Classifier extends AutoCloseable {
  /** A digest of the weights, known without loading them. */
  String modelId();

  /** The name of what runs the model. */
  String engine();

  /** The SemEval-2010 Task 8 label of each sentence, whose two entities stand in [E1]..[/E1] and [E2]..[/E2]. */
  List<String> relations(List<String> markedSentences);

  /** How likely the article's subject is to be of each kind. */
  KindEstimate kind(Article article);

  /** A reading of every link in the article's prose and lists, in order of first appearance. */
  List<LinkReading> links(Article article);

  @Override
  void close();
}
