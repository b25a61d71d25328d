package org.kbc.learn.evaluation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.Progress;
import org.kbc.component.Analyses;
import org.kbc.component.Outcome;
import org.kbc.component.Role;
import org.kbc.component.Scope;
import org.kbc.component.ShareEstimate;
import org.kbc.component.ShareLabel;
import org.kbc.component.Verdict;
import org.kbc.learn.label.ShareLabels;
import org.kbc.method.Analyser;
import org.kbc.method.PageAnalysis;
import org.kbc.source.Lookup;
import org.kbc.source.PageSource;
import org.kbc.source.Pages;
import org.kbc.tree.Grower;
import org.kbc.tree.Provenance;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;

/**
 * Grows a thing's tree twice, to the default depth: by the model, and with labelled shares in place of every edge.
 * Knowledge values and kinds are the model's in both.
 */
public final class ShareEvaluation {
  private static final Provenance UNRECORDED = new Provenance("", "", false, "", "");

  private final PageSource source;
  private final Analyser analyser;
  private final Map<Title, ShareLabels> labels;
  private final Map<Title, Outcome> analysed = new HashMap<>();
  private final Set<Title> unlabelled = new HashSet<>();

  /** Takes the labels of the things and of their components. Of two for one title the later stand. */
  public ShareEvaluation(PageSource source, Analyser analyser, List<ShareLabels> labels) {
    this.source = source;
    this.analyser = analyser;
    this.labels = labels.stream().collect(Collectors.toMap(ShareLabels::title, each -> each, (a, later) -> later));
  }

  public ShareFigures of(ShareLabels thing) {
    if (!(byModel(thing.title(), Scope.FULL) instanceof Outcome.Analysed root)) {
      throw new BadInputException(source.info().name() + " has no readable article " + thing.title());
    }
    Result said = grow(this::byModel, root);
    Result labelled = grow(this::byLabels, relabel(root, thing));
    int kv = root.analysis().kv();
    List<ScoreError> errors = said.score() == kv && labelled.score() == kv
        ? List.of() : List.of(new ScoreError(thing.title(), said.score(), said.interval(), labelled.score()));
    List<Verdict> links = root.analysis().links();
    return new ShareFigures(1, ShareScore.of(thing, links, false), ShareScore.of(thing, links, true), errors);
  }

  /** How many components of the labelled trees so far had no labels of their own, and so no edges. */
  public int unlabelledComponents() {
    return unlabelled.size();
  }

  private static Result grow(Analyses analyses, Outcome.Analysed root) {
    return new Grower(analyses, Settings.DEFAULT, UNRECORDED, 1).grow(root, Progress.NONE);
  }

  private Outcome byModel(Title title, Scope scope) {
    Lookup lookup = source.find(title);
    if (!(lookup instanceof Lookup.Found found)) {
      return PageAnalysis.withoutPage(lookup);
    }
    Outcome outcome = analysed.get(found.page().title());
    if (outcome instanceof Outcome.Analysed known && known.analysis().covers(scope)) {
      return new Outcome.Analysed(known.analysis(), found.fragment());
    }
    outcome = PageAnalysis.of(found, Pages.of(source), analyser, scope);
    analysed.put(found.page().title(), outcome);
    return outcome;
  }

  private Outcome byLabels(Title title, Scope scope) {
    Outcome outcome = byModel(title, scope);
    if (!(outcome instanceof Outcome.Analysed page) || !scope.judgesLinksOf(page.analysis().kind())) {
      return outcome;
    }
    Title own = page.analysis().title();
    if (!labels.containsKey(own)) {
      unlabelled.add(own);
    }
    return relabel(page, labels.getOrDefault(own, new ShareLabels(own, "", Map.of())));
  }

  private static Outcome.Analysed relabel(Outcome.Analysed page, ShareLabels shares) {
    List<Verdict> links = page.analysis().links().stream()
        .filter(link -> shares.labelOf(link.target()) != ShareLabel.NEVER)
        .map(link -> new Verdict(link.target(), link.fragment(), link.phrases(), link.frequency(), Role.PART, 1,
            "labelled", List.of(), 0, Role.PART, ShareEstimate.of(shares.labelOf(link.target()))))
        .toList();
    return new Outcome.Analysed(page.analysis().withLinks(links), page.fragment());
  }
}
