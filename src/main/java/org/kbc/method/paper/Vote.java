package org.kbc.method.paper;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What the relations read between the principal (e1) and one candidate (e2) add up to.
 *
 * @param share of the counted relations, how many say that the candidate is a component
 */
record Vote(boolean accepted, double share, String reason) {
  private static final Set<String> IGNORED = Set.of(
      "Other", "Cause-Effect(e1,e2)", "Cause-Effect(e2,e1)", "Message-Topic(e1,e2)", "Message-Topic(e2,e1)");

  private static final Set<String> YES = Set.of(
      "Component-Whole(e2,e1)", "Instrument-Agency(e2,e1)", "Member-Collection(e2,e1)", "Entity-Origin(e1,e2)",
      "Product-Producer(e1,e2)", "Content-Container(e2,e1)", "Entity-Destination(e2,e1)");

  /** The commonest relation decides; in a tie more than half of the tied relations must say yes. */
  static Vote on(List<String> relations) {
    List<String> counted = relations.stream().filter(relation -> !IGNORED.contains(relation)).toList();
    if (counted.isEmpty()) {
      return new Vote(false, 0, "read only as Other, Cause-Effect or Message-Topic, which do not vote");
    }
    Map<String, Integer> votes = new TreeMap<>();
    counted.forEach(relation -> votes.merge(relation, 1, Integer::sum));
    int most = Collections.max(votes.values());
    votes.values().removeIf(count -> count < most);
    long yes = votes.keySet().stream().filter(YES::contains).count();
    boolean accepted = 2 * yes > votes.size();

    String leaders = String.join(" and ", votes.keySet());
    String reason = votes.size() == 1
        ? leaders + " has " + most + " of " + counted.size() + (counted.size() == 1 ? " vote" : " votes")
            + (accepted ? "" : ", and is no component relation")
        : leaders + " tie, and " + (accepted ? "most" : "no more than half") + " of them are component relations";
    return new Vote(accepted, (double) counted.stream().filter(YES::contains).count() / counted.size(), reason);
  }
}
