package org.kbc.phrase;

import java.util.List;
import org.kbc.article.Title;

/**
 * The ways in which an article words one thing.
 *
 * @param phrases the first anchor text, its singular or plural, and any acronym defined for it
 */
public record PhraseGroup(Title target, List<String> phrases) {
  public PhraseGroup {
    phrases = List.copyOf(phrases);
  }
}
