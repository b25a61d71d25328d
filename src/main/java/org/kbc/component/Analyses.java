package org.kbc.component;

import java.util.Collection;
import org.kbc.article.Title;

/** Gives analyses by title. Implementations are thread-safe. Internal. */
@FunctionalInterface
public interface Analyses {
  Outcome of(Title title, Scope scope);

  /** Hears of titles that are about to be asked for, so that a source can fetch their pages together. */
  default void expect(Collection<Title> titles) { }
}
