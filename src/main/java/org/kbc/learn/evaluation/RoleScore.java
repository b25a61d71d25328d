package org.kbc.learn.evaluation;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.component.Role;
import org.kbc.component.Verdict;
import org.kbc.learn.label.RoleLabels;
import org.kbc.method.essential.RoleGroup;

/** A method's verdicts on the links of labelled articles, beside the labels. Unsure links are kept apart. */
public record RoleScore(List<Judgement> judgements, List<Judgement> unsure) {
  private static final int CONFIDENCE_BINS = 5;

  /** One link: its labelled role, and the role it was given; each null where there is none. */
  public record Judgement(
      Title article, Title target, @Nullable Role actual, @Nullable Role predicted, double confidence) {
    /** Whether label and role differ by more than part against material. */
    public boolean isWrong() {
      return Stream.of(RoleGroup.values()).anyMatch(group -> group.includes(actual) != group.includes(predicted));
    }
  }

  public RoleScore {
    judgements = List.copyOf(judgements);
    unsure = List.copyOf(unsure);
  }

  /** Compares one article. A labelled link that has no verdict counts as missed. */
  public static RoleScore of(RoleLabels labels, List<Verdict> verdicts) {
    Map<Title, Judgement> byTarget = new TreeMap<>();
    labels.roles().forEach((target, role) ->
        byTarget.put(target, new Judgement(labels.title(), target, role, null, 0)));
    for (Verdict verdict : verdicts) {
      byTarget.put(verdict.target(), new Judgement(labels.title(), verdict.target(), labels.roleOf(verdict.target()),
          verdict.role(), verdict.confidence()));
    }
    return new RoleScore(byTarget.values().stream().filter(each -> labels.isSure(each.target())).toList(),
        byTarget.values().stream().filter(each -> !labels.isSure(each.target())).toList());
  }

  RoleScore plus(RoleScore other) {
    return new RoleScore(Stream.concat(judgements.stream(), other.judgements.stream()).toList(),
        Stream.concat(unsure.stream(), other.unsure.stream()).toList());
  }

  /** The precision of components if every unsure link that was accepted as one is a mistake. */
  public double precisionWithUnsureAsWrong() {
    int accepted = (int) unsure.stream().filter(each -> RoleGroup.COMPONENT.includes(each.predicted())).count();
    return counts(RoleGroup.COMPONENT.roles()).plus(new MatchCounts(accepted, 0, 0)).precision();
  }

  /** The counts for some roles taken as one, over all the articles' links together. */
  public MatchCounts counts(List<Role> roles) {
    Set<Role> wanted = EnumSet.copyOf(roles);
    return judgements.stream()
        .map(each -> MatchCounts.of(wanted.contains(each.predicted()), wanted.contains(each.actual())))
        .reduce(MatchCounts.EMPTY, MatchCounts::plus);
  }

  /** How far confidence is from the share that was right, on average, among the links that were given a role. */
  public double calibrationError() {
    List<Judgement> taken = judgements.stream().filter(each -> each.predicted() != null).toList();
    Map<Integer, Double> surplus = taken.stream().collect(Collectors.groupingBy(
        each -> (int) (each.confidence() * 2 * CONFIDENCE_BINS),
        Collectors.summingDouble(each -> each.confidence() - (each.isWrong() ? 0 : 1))));
    return surplus.values().stream().mapToDouble(Math::abs).sum() / Math.max(1, taken.size());
  }
}
