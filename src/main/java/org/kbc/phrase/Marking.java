package org.kbc.phrase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kbc.article.Title;

/** Marks pairs of entities in a sentence for the relation classifier. */
public final class Marking {
  /** A longer sentence is cut down to about this many tokens around the two entities. */
  private static final int WINDOW = 80;

  /** Pairs grow as the square of the mentions. No real sentence comes near this many for one candidate. */
  private static final int MAX_PAIRS = 50;

  private static final Pattern MARKER = Pattern.compile("(?i)\\[(/?E[12])]");

  /** A sentence as it stands, and with the principal in [E1]..[/E1] and the candidate in [E2]..[/E2]. */
  public record Pair(Title candidate, String sentence, String marked) { }

  private Marking() { }

  /**
   * Pairs each mention of the principal with each other mention, all of one line. Where phrases overlap the longest
   * wins, and the principal wins a phrase that it shares.
   */
  public static List<Pair> pairs(Title principal, List<PhraseMatch> mentions) {
    Map<Boolean, List<PhraseMatch>> isPrincipal = longest(mentions).stream()
        .collect(Collectors.partitioningBy(mention -> mention.target().equals(principal)));
    List<PhraseMatch> principals = isPrincipal.getOrDefault(true, List.of());
    List<Pair> pairs = new ArrayList<>();
    Map<Title, Integer> pairCounts = new HashMap<>();
    for (PhraseMatch candidate : isPrincipal.getOrDefault(false, List.of())) {
      if (principals.stream().noneMatch(candidate::overlaps)) {
        for (PhraseMatch first : principals) {
          if (pairCounts.merge(candidate.target(), 1, Integer::sum) <= MAX_PAIRS) {
            pairs.add(new Pair(candidate.target(), candidate.line().text(), mark(first, candidate)));
          }
        }
      }
    }
    return pairs;
  }

  private static List<PhraseMatch> longest(List<PhraseMatch> mentions) {
    List<PhraseMatch> winners = new ArrayList<>();
    Comparator<PhraseMatch> longestFirst = Comparator.comparingInt(PhraseMatch::length).reversed();
    for (PhraseMatch mention : mentions.stream().sorted(longestFirst).toList()) {
      if (winners.stream().allMatch(winner -> !winner.overlaps(mention) || winner.coincides(mention))) {
        winners.add(mention);
      }
    }
    winners.sort(Comparator.comparingInt(PhraseMatch::from));
    return winners;
  }

  private static String mark(PhraseMatch principal, PhraseMatch candidate) {
    boolean principalFirst = principal.from() < candidate.from();
    PhraseMatch left = principalFirst ? principal : candidate;
    PhraseMatch right = principalFirst ? candidate : principal;
    List<Token> tokens = left.line().tokens();
    // Round brackets keep the offsets, and keep a marker that the page itself holds from being read as one.
    String text = MARKER.matcher(left.line().text()).replaceAll("($1)");

    String between = text.substring(tokens.get(left.to() - 1).end(), tokens.get(right.from()).start());
    int spare = WINDOW - (right.to() - left.from());
    if (spare < 0) {
      int side = (WINDOW - left.length() - right.length()) / 4;
      between = text.substring(tokens.get(left.to() - 1).end(), tokens.get(left.to() + side - 1).end())
          + " ... " + text.substring(tokens.get(right.from() - side).start(), tokens.get(right.from()).start());
      spare = 2 * side;
    }
    int before = Math.min(left.from(), Math.max(spare / 2, spare - (tokens.size() - right.to())));
    int after = Math.min(tokens.size() - right.to(), spare - before);

    return text.substring(tokens.get(left.from() - before).start(), tokens.get(left.from()).start())
        + entity(text, left, principalFirst ? "E1" : "E2")
        + between
        + entity(text, right, principalFirst ? "E2" : "E1")
        + text.substring(tokens.get(right.to() - 1).end(), tokens.get(right.to() - 1 + after).end());
  }

  private static String entity(String text, PhraseMatch mention, String name) {
    List<Token> tokens = mention.line().tokens();
    String words = text.substring(tokens.get(mention.from()).start(), tokens.get(mention.to() - 1).end());
    return "[" + name + "]" + words + "[/" + name + "]";
  }
}
