package org.kbc.phrase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.kbc.article.Title;

/** Forms the phrase groups of one article. */
public final class PhraseGroups {
  private final Map<String, List<String>> acronymsByLongForm = new HashMap<>();

  /** Takes the article's acronyms, each with what it stands for. */
  public PhraseGroups(Map<String, String> acronyms) {
    acronyms.forEach((acronym, longForm) ->
        acronymsByLongForm.computeIfAbsent(folded(longForm), key -> new ArrayList<>()).add(acronym));
  }

  /** The group of the article's own title. */
  public PhraseGroup principal(Title title) {
    return of(title, title.text());
  }

  /** The group of a link target that is first worded as {@code anchor}. */
  public PhraseGroup of(Title target, String anchor) {
    Set<String> forms = Inflection.forms(Prose.withoutQualifier(anchor.strip()));
    Set<String> phrases = new LinkedHashSet<>(forms);
    for (String form : forms) {
      for (String acronym : acronymsByLongForm.getOrDefault(folded(form), List.of())) {
        phrases.add(acronym);
        phrases.add(acronym + "s");
      }
    }
    return new PhraseGroup(target, List.copyOf(phrases));
  }

  private static String folded(String phrase) {
    return phrase.toLowerCase(Locale.ROOT).replace('-', ' ').replace('–', ' ');
  }
}
