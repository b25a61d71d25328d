package org.kbc.tree;

import org.kbc.component.Analysis;
import org.kbc.component.Method;
import org.kbc.component.Scope;

/** What the method and the baseline make of each kind of article. */
record Rules(Settings settings) {
  /** Whether links are taken as the original routine takes them: blind to kinds, sections and alternatives. */
  boolean literal() {
    return settings.analysis().method() == Method.PAPER;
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
    return switch (analysis.kind()) {
      case INDUSTRIAL -> Node.Status.OK;
      case NATURAL, PREINDUSTRIAL -> settings.baseline() ? Node.Status.BASELINE : Node.Status.OK;
      case OTHER -> Node.Status.OTHER;
    };
  }
}
