package org.kbc.method;

import org.kbc.article.Article;
import org.kbc.component.Analysis;
import org.kbc.component.Scope;
import org.kbc.component.Verdict;

/** Analyses one article by one method. Implementations are thread-safe, and load the model on first use. */
public interface Analyser {
  /** Differs whenever an analysis could: it names the method, its settings, the model and the rules' version. */
  String id();

  Analysis analyse(Article article, Scope scope);

  /** Accepts or rejects a stored link by the settings that {@link #id()} leaves out. It runs no model. */
  default Verdict decide(Verdict stored) {
    return stored;
  }
}
