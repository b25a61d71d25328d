package org.kbc.phrase;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kbc.article.Title;

/** Finds the phrases of many groups in a line at once, by walking a tree of their tokens. */
public final class PhraseFinder {
  /** A longer anchor is a clause rather than a name, and would not leave the classifier room for its context. */
  private static final int MAX_TOKENS = 16;

  private static final class Step {
    final Map<String, Step> next = new HashMap<>();
    final Set<Title> targets = new LinkedHashSet<>();
  }

  private final Step root = new Step();

  public PhraseFinder(Collection<PhraseGroup> groups) {
    for (PhraseGroup group : groups) {
      group.phrases().forEach(phrase -> add(group.target(), Token.split(phrase)));
    }
  }

  /** The mentions in order. Those of different groups may overlap; of one group's, the longest stands. */
  public List<PhraseMatch> find(Prose.Line line) {
    List<String> keys = line.tokens().stream().map(Token::key).toList();
    List<PhraseMatch> mentions = new ArrayList<>();
    Map<Title, Integer> coveredTo = new HashMap<>();
    for (int from = 0; from < keys.size(); from++) {
      Map<Title, PhraseMatch> longest = new LinkedHashMap<>();
      Step step = root;
      for (int to = from; to < keys.size(); to++) {
        step = step.next.get(keys.get(to));
        if (step == null) {
          break;
        }
        for (Title target : step.targets) {
          if (coveredTo.getOrDefault(target, 0) <= from) {
            longest.put(target, new PhraseMatch(target, line, from, to + 1));
          }
        }
      }
      longest.forEach((target, mention) -> coveredTo.put(target, mention.to()));
      mentions.addAll(longest.values());
    }
    return mentions;
  }

  private void add(Title target, List<Token> phrase) {
    if (phrase.size() <= MAX_TOKENS) {
      Step step = root;
      for (Token token : phrase) {
        step = step.next.computeIfAbsent(token.key(), key -> new Step());
      }
      step.targets.add(target);
    }
  }
}
