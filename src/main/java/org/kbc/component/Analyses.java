package org.kbc.component;

import org.kbc.article.Title;

/** Gives analyses by title. Implementations are thread-safe. */
@FunctionalInterface
public interface Analyses {
  Outcome of(Title title, Scope scope);
}
