package org.kbc.cli.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Role;
import org.kbc.export.TerminalText;
import org.kbc.learn.evaluation.MatchCounts;
import org.kbc.learn.evaluation.RoleScore;
import org.kbc.learn.evaluation.ScoreError;
import org.kbc.learn.evaluation.ShareFigures;
import org.kbc.learn.evaluation.ShareScore;
import org.kbc.method.essential.RoleGroup;

/** The lines that {@code kbc model evaluate} prints about roles, shares and scores. */
final class EvaluationText {
  private EvaluationText() { }

  static List<String> roles(int articles, RoleScore essential, RoleScore paper) {
    List<String> lines = new ArrayList<>(List.of(
        "Roles, " + articles + " articles:",
        "  method     role        precision  recall     F1  labelled",
        row("essential", "components", essential.counts(RoleGroup.COMPONENT.roles())),
        row("paper", "components", paper.counts(RoleGroup.COMPONENT.roles()))));
    for (Role role : Role.values()) {
      lines.add(row("essential", role.label(), essential.counts(List.of(role))));
    }
    lines.add(format("  calibration error of the links accepted: %.3f", essential.calibrationError()));
    lines.add(format("  left out: %d unsure links; if those accepted count as wrong, components' precision is %.3f",
        essential.unsure().size(), essential.precisionWithUnsureAsWrong()));
    return lines;
  }

  static List<String> roleErrors(RoleScore score) {
    return score.judgements().stream().filter(RoleScore.Judgement::isWrong)
        .map(each -> TerminalText.inert(format("%s: %s is %s, read as %s (%.2f)",
            each.article(), each.target(), label(each.actual()), label(each.predicted()), each.confidence())))
        .toList();
  }

  static List<String> shares(String which, ShareFigures figures) {
    ShareScore shares = figures.shares();
    List<String> lines = new ArrayList<>(List.of(
        "Shares, " + figures.things() + " " + which + ":",
        format("  share F1 %.3f (precision %.3f, recall %.3f); with every accepted link in full %.3f",
            shares.f1(), shares.precision(), shares.recall(), figures.inFull().f1())));
    if (!figures.scores().isEmpty()) {
      lines.add(format("  %d scores: %.0f%% within 1.5 times the labelled score, %.0f%% off by over 2 times; "
          + "median factor %.2f", figures.scores().size(), 100 * figures.part(each -> each.factor() <= 1.5),
          100 * figures.part(each -> each.factor() > 2), figures.median(ScoreError::factor)));
      lines.add(format("  labelled score inside the interval: %.0f%%; median (high + 5) / (low + 5): %.2f",
          100 * figures.part(ScoreError::isInsideInterval), figures.median(ScoreError::width)));
    }
    return lines;
  }

  static List<String> scoreErrors(ShareFigures figures) {
    return figures.scores().stream().sorted(Comparator.comparingDouble(ScoreError::factor).reversed())
        .map(each -> TerminalText.inert(format("%s scores %.0f (%.0f to %.0f), and %.0f as labelled: a factor of %.2f",
            each.thing(), each.score(), each.interval().low(), each.interval().high(), each.labelled(), each.factor())))
        .toList();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one method.
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private static String label(@Nullable Role role) {
    return role == null ? "none" : role.label();
  }

  private static String row(String method, String role, MatchCounts counts) {
    return format("  %-10s %-11s %9.3f %7.3f %6.3f %9d",
        method, role, counts.precision(), counts.recall(), counts.f1(), counts.actual());
  }
}
