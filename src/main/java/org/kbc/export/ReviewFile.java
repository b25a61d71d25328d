package org.kbc.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.component.Evidence;
import org.kbc.component.KindEstimate;
import org.kbc.component.ShareEstimate;
import org.kbc.tree.Edge;
import org.kbc.tree.Judgement;
import org.kbc.tree.Node;
import org.kbc.tree.Provenance;
import org.kbc.tree.Result;
import org.kbc.tree.Review;
import org.kbc.tree.Settings;

/**
 * The judgements that move some scores most, as an overrides file to fill in. Their {@code role}, {@code share} and
 * {@code kind} are left empty, so that a row which nobody looked at is not taken for a certain one.
 */
public final class ReviewFile {
  private static final List<String> HEADER = List.of("from", "to", "role", "share", "kind",
      "question", "model_says", "effect", "importance", "evidence", "url", "notice");

  private final List<Result> results;
  private final List<Judgement> judgements;

  /**
   * Chooses at most {@code limit} judgements behind these results, which must share their settings.
   *
   * @throws IllegalArgumentException if there is no result
   */
  public ReviewFile(List<Result> results, int limit) {
    if (results.isEmpty()) {
      throw new IllegalArgumentException("there is no result to review");
    }
    this.results = List.copyOf(results);
    this.judgements = Review.of(results).stream().limit(limit).toList();
  }

  /** The most important first. */
  public List<Judgement> judgements() {
    return judgements;
  }

  /**
   * The overrides that were in force, so that the file can take the old one's place, and then the questions, whose
   * answers stand because they come later.
   */
  public String csv() {
    Result first = results.get(0);
    return Stream.of(Stream.of(HEADER), answered(first.settings()),
            judgements.stream().map(judgement -> question(judgement, first.provenance())))
        .flatMap(rows -> rows).map(Csv::row).collect(Collectors.joining());
  }

  private static List<?> question(Judgement judgement, Provenance provenance) {
    Edge edge = judgement.edge();
    Node node = judgement.node();
    boolean ofShare = judgement.subject() == Judgement.Subject.SHARE;
    return List.of(edge.from(), edge.to(), "", "", "",
        ofShare ? "Share: how often is " + edge.to() + " in " + edge.from() + "? (always, often, rarely, never)"
            : "Kind: what is " + edge.to() + "? (industrial, preindustrial, natural, other)",
        ofShare ? modelsShare(edge) : modelsKind(node),
        judgement.stakes().stream().map(stake -> effect(stake, ofShare)).collect(Collectors.joining(" | ")),
        Numbers.estimate(judgement.importance()),
        edge.evidence().stream().map(Evidence::sentence).collect(Collectors.joining(" | ")),
        ofShare ? judgement.parent().url() : node.url(),
        Origin.notice(provenance));
  }

  private static String modelsShare(Edge edge) {
    String verdict = edge.role().label() + ", share " + Numbers.brief(edge.share());
    ShareEstimate estimate = edge.shareEstimate();
    if (estimate == null) {
      return verdict + ", confidence " + Numbers.brief(edge.confidence());
    }
    return Stream.concat(Stream.of(verdict + " (" + Probabilities.of(estimate) + ")"),
        estimate.influences().stream().map(Probabilities::of)).collect(Collectors.joining(" | "));
  }

  private static String modelsKind(Node node) {
    KindEstimate estimate = node.kindEstimate();
    return estimate == null ? "" : Probabilities.of(estimate);
  }

  private static String effect(Judgement.Stake stake, boolean ofShare) {
    String least = Numbers.brief(stake.least());
    String most = Numbers.brief(stake.most());
    String now = stake.entity() + " scores " + Numbers.brief(stake.score()) + ": ";
    if (ofShare) {
      return now + least + " if never, " + most + " if always";
    }
    return now + (stake.score() > stake.least() ? least + " if it is of a kind that does not count"
        : most + " or more if it is industrial");
  }

  private static Stream<List<?>> answered(Settings settings) {
    return Stream.of(
            settings.overrides().stream().map(edge -> answer(edge.from(), edge.to(), Origin.role(edge), "", "")),
            settings.shareOverrides().stream().map(edge -> answer(edge.from(), edge.to(), "", edge.share(), "")),
            settings.kindOverrides().stream().map(node -> answer("", node.title(), "", "", node.kind().label())))
        .flatMap(rows -> rows);
  }

  private static List<?> answer(Object... cells) {
    List<Object> row = new ArrayList<>(List.of(cells));
    row.add("Answered earlier");
    row.addAll(Collections.nCopies(HEADER.size() - row.size(), ""));
    return row;
  }
}
