package org.kbc.method;

import org.kbc.article.Article;
import org.kbc.component.Analysis;
import org.kbc.component.Scope;

/** Analyses one article by one method. Implementations are thread-safe, and load the model on first use. */
public interface Analyser {
  /** Differs whenever an analysis could: it names the method, its settings, the model and the rules' version. */
  String id();

  Analysis analyse(Article article, Scope scope);
}
