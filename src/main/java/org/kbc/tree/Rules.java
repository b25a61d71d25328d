package org.kbc.tree;

import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.Method;
import org.kbc.component.Scope;

/** What the method and the baseline make of each kind of article. */
record Rules(Settings settings) {
  /** Whether links are taken as the original routine takes them: blind to kinds, sections and shares. */
  boolean literal() {
    return settings.analysis().method() == Method.PAPER;
  }

  /** Whether a link may count less than in full. */
  boolean usesShares() {
    return settings.shares() && !literal();
  }

  /** The narrowest scope that has the links of every component which is expanded at this depth. */
  Scope scopeAt(int depth) {
    if (depth >= settings.depth()) {
      return Scope.LEAF;
    }
    if (depth == 0 || literal()) {
      return Scope.FULL;
    }
    return settings.baseline() ? Scope.INDUSTRIAL : Scope.PHYSICAL;
  }

  /** The status of a node below the root that is not excluded. */
  Node.Status status(Thing thing, Node.Aspect aspect) {
    Analysis analysis = thing.analysis();
    if (analysis == null || thing.isSection()) {
      return thing.status();
    }
    if (literal() || aspect != Node.Aspect.COMPONENT) {
      return Node.Status.OK;
    }
    return status(analysis.kind());
  }

  private Node.Status status(Kind kind) {
    return switch (kind) {
      case INDUSTRIAL -> Node.Status.OK;
      case NATURAL, PREINDUSTRIAL -> settings.baseline() ? Node.Status.BASELINE : Node.Status.OK;
      case OTHER -> Node.Status.OTHER;
    };
  }

  /** Whether it is the component's kind that decides if it counts. */
  boolean dependsOnKind(Node node) {
    return node.depth() > 0 && !literal() && node.kind() != null && node.status() != Node.Status.EXCLUDED;
  }

  /** The probability that the component is of a kind that counts. */
  double chanceOfCounting(Node node) {
    KindEstimate estimate = node.kindEstimate();
    if (estimate == null || node.kindConfidence() == 1 || !dependsOnKind(node)) {
      return node.status() == Node.Status.OK ? 1 : 0;
    }
    double counting = 0;
    double all = 0;
    for (Kind kind : Kind.values()) {
      counting += status(kind) == Node.Status.OK ? estimate.probability(kind) : 0;
      all += estimate.probability(kind);
    }
    return counting / all;
  }
}
