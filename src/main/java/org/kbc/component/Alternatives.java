package org.kbc.component;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kbc.article.Article;
import org.kbc.article.Link;
import org.kbc.article.Title;
import org.kbc.phrase.Sentence;
import org.kbc.phrase.Sentences;

/** Finds the components of which one thing holds only one, so that they do not add up as if it held them all. */
public final class Alternatives {
  private static final Pattern COMMA = Pattern.compile(", (?:an? |the )?");
  private static final Pattern OR = Pattern.compile(",? or (?:an? |the )?");

  private Alternatives() { }

  /** The same verdicts in the same order, with a shared number on the members of each set of alternatives. */
  public static List<Verdict> mark(Article article, List<Verdict> verdicts) {
    Set<Title> open = verdicts.stream()
        .filter(verdict -> verdict.role() != null && verdict.role().isComponent())
        .map(Verdict::target)
        .collect(Collectors.toCollection(HashSet::new));
    Map<Title, Integer> numbers = new HashMap<>();
    int number = 0;
    for (Sentence sentence : article.blocks().flatMap(block -> Sentences.split(block).stream()).toList()) {
      Set<Title> run = new HashSet<>();
      for (int i = 1; i < sentence.links().size(); i++) {
        Link before = sentence.links().get(i - 1);
        Link link = sentence.links().get(i);
        String between = sentence.text().substring(Math.min(before.end(), link.start()), link.start());
        run.add(before.target());
        if (OR.matcher(between).matches()) {
          run.add(link.target());
          run.retainAll(open);
          if (run.size() > 1) {
            number++;
            for (Title title : run) {
              numbers.put(title, number);
            }
            open.removeAll(run);
          }
        }
        if (!COMMA.matcher(between).matches()) {
          run.clear();
        }
      }
    }
    return verdicts.stream().map(v -> new Verdict(v.target(), v.fragment(), v.phrases(), v.frequency(), v.role(),
        v.confidence(), v.reason(), v.evidence(), numbers.getOrDefault(v.target(), 0))).toList();
  }
}
