package org.kbc.learn.evaluation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.component.Role;
import org.kbc.component.Verdict;
import org.kbc.learn.label.RoleLabels;
import org.kbc.method.essential.RoleGroup;

/** A method's verdicts on the links of labelled articles, beside the labels. Unsure links are left out. */
public record RoleScore(List<Judgement> judgements) {
  private static final int CONFIDENCE_BINS = 5;

  /** One link: its label, and the role it was given, each {@code none} where there is no role. */
  public record Judgement(Title article, Title target, String actual, String predicted, double confidence) {
    /** Whether label and role differ by more than part against material. */
    public boolean isWrong() {
      return Stream.of(RoleGroup.values())
          .anyMatch(group -> group.roles().contains(actual) != group.roles().contains(predicted));
    }
  }

  public RoleScore {
    judgements = List.copyOf(judgements);
  }

  /** Compares one article. A labelled link that has no verdict counts as missed. */
  public static List<Judgement> compare(RoleLabels labels, List<Verdict> verdicts) {
    Map<Title, Judgement> byTarget = new TreeMap<>();
    labels.roles().forEach((target, role) ->
        byTarget.put(target, new Judgement(labels.title(), target, role, RoleLabels.NONE, 0)));
    for (Verdict verdict : verdicts) {
      Role role = verdict.role();
      byTarget.put(verdict.target(), new Judgement(labels.title(), verdict.target(), labels.roleOf(verdict.target()),
          role == null ? RoleLabels.NONE : role.label(), verdict.confidence()));
    }
    return byTarget.values().stream().filter(judgement -> labels.isSure(judgement.target())).toList();
  }

  /** The counts for some roles taken as one, over all the articles' links together. */
  public MatchCounts tally(List<String> roles) {
    return judgements.stream().map(each -> MatchCounts.of(roles.contains(each.predicted()), roles.contains(each.actual())))
        .reduce(MatchCounts.EMPTY, MatchCounts::plus);
  }

  /** How far confidence is from the share that was right, on average, among the links that were given a role. */
  public double calibrationError() {
    List<Judgement> taken = judgements.stream().filter(each -> !each.predicted().equals(RoleLabels.NONE)).toList();
    Map<Integer, Double> surplus = taken.stream().collect(Collectors.groupingBy(
        each -> (int) (each.confidence() * 2 * CONFIDENCE_BINS),
        Collectors.summingDouble(each -> each.confidence() - (each.isWrong() ? 0 : 1))));
    return surplus.values().stream().mapToDouble(Math::abs).sum() / Math.max(1, taken.size());
  }
}
