package org.kbc.method.essential;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Link;
import org.kbc.article.Title;
import org.kbc.phrase.Inflection;
import org.kbc.phrase.OrLists;
import org.kbc.phrase.Sentence;
import org.kbc.phrase.Sentences;

/**
 * Finds the components of which one thing holds only one, so that they do not add up as if it held them all: those
 * that the article joins with "or", and {@link RivalKinds rival kinds} of one thing. In doubt, both count in full.
 */
final class Alternatives {
  private static final Pattern AND = Pattern.compile(" and (?:an? |the )?");

  private final Article article;
  private final Set<Title> components;
  private final Map<Title, Set<Title>> setOf = new HashMap<>();
  private @Nullable Set<List<String>> companions;

  private Alternatives(Article article, Set<Title> components) {
    this.article = article;
    this.components = components;
  }

  /** A number for each component that has alternatives, which it shares with them. They count from 1, in order. */
  static Map<Title, Integer> among(List<Title> components, Article article) {
    Alternatives found = new Alternatives(article, Set.copyOf(components));
    found.read();
    Map<Set<Title>, Integer> numberOfSet = new HashMap<>();
    Map<Title, Integer> numbers = new HashMap<>();
    for (Title component : components) {
      Set<Title> set = found.setOf.get(component);
      if (set != null) {
        numberOfSet.putIfAbsent(set, numberOfSet.size() + 1);
        numbers.put(component, numberOfSet.get(set));
      }
    }
    return numbers;
  }

  private void read() {
    List<Block> blocks = article.blocks()
        .filter(block -> block.type() != Block.Type.CAPTION && componentsAmong(block.links()).size() > 1)
        .toList();
    for (Block block : blocks) {
      RivalKinds.in(block, components).forEach(this::add);
      for (Sentence sentence : Sentences.split(block)) {
        OrLists.in(sentence).stream().filter(list -> !goTogether(sentence, list)).forEach(this::add);
      }
    }
  }

  /** Sets that overlap merge only if all are kinds of one thing; else "A or B" and "B or C" would chain without end. */
  private void add(List<Link> choice) {
    Set<Title> members = componentsAmong(choice);
    Set<Title> merged = new HashSet<>(members);
    members.forEach(member -> merged.addAll(setOf.getOrDefault(member, Set.of())));
    Set<String> heads = merged.stream().map(RivalKinds::head).collect(Collectors.toSet());
    if (members.containsAll(merged) || (heads.size() == 1 && !heads.contains(""))) {
      members = merged;
    } else {
      members.removeIf(setOf::containsKey);
    }
    if (members.size() > 1) {
      for (Title member : members) {
        setOf.put(member, members);
      }
    }
  }

  private Set<Title> componentsAmong(List<Link> links) {
    return links.stream().map(Link::target).filter(components::contains).collect(Collectors.toCollection(HashSet::new));
  }

  /** "The anode or cathode" is no choice in an article that also speaks of "an anode and a cathode". */
  private boolean goTogether(Sentence sentence, List<Link> list) {
    if (list.size() != 2 || componentsAmong(list).size() != 2) {
      return false;
    }
    if (companions == null) {
      companions = wordsJoinedByAnd(article);
    }
    List<String> anchors = list.stream().map(link -> sentence.text().substring(link.start(), link.end())).toList();
    return companions.contains(junction(anchors.get(0), anchors.get(1)))
        || companions.contains(junction(anchors.get(1), anchors.get(0)));
  }

  private static Set<List<String>> wordsJoinedByAnd(Article article) {
    Set<List<String>> pairs = new HashSet<>();
    article.blocks().forEach(block -> {
      String[] pieces = AND.split(block.text(), -1);
      for (int i = 1; i < pieces.length; i++) {
        pairs.add(junction(pieces[i - 1], pieces[i]));
      }
    });
    return pairs;
  }

  /** The two words that would touch "and" if it stood between these phrases. */
  private static List<String> junction(String left, String right) {
    int end = 0;
    while (end < right.length() && Character.isLetter(right.charAt(end))) {
      end++;
    }
    return List.of(
        Inflection.singular(left.substring(left.lastIndexOf(' ') + 1)), Inflection.singular(right.substring(0, end)));
  }
}
