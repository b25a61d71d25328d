package org.kbc.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kbc.article.Title;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.Outcome;

/** What the reader of a result should know about its tree. */
final class Warnings {
  private static final int MOST_LACKING_NAMED = 3;

  private Warnings() { }

  /** Why the tree is not complete; empty if it is. */
  static List<String> aboutGaps(List<Node> nodes, boolean cut) {
    List<String> warnings = new ArrayList<>();
    if (cut) {
      warnings.add("the tree was cut at " + nodes.size() + (nodes.size() == 1 ? " node; " : " nodes; ")
          + (nodes.size() < Settings.NODE_LIMIT ? "raise `maxNodes` or lower `depth`" : "lower `depth`"));
    }
    lost(nodes, Node.Status.FAILED, "fetched").ifPresent(warnings::add);
    lost(nodes, Node.Status.UNREADABLE, "read").ifPresent(warnings::add);
    return warnings;
  }

  /** Which of the articles lack text that they take from other pages, if any do. */
  static Optional<String> aboutLackingText(List<Analysis> articles) {
    List<String> lacking = articles.stream().flatMap(article -> article.transclusions().lacking().stream()
        .map(text -> article.title() + " lacks text from " + text)).distinct().toList();
    int unnamed = lacking.size() - MOST_LACKING_NAMED;
    return lacking.isEmpty() ? Optional.empty()
        : Optional.of(String.join("; ", lacking.subList(0, Math.min(lacking.size(), MOST_LACKING_NAMED)))
            + (unnamed > 0 ? "; and " + unnamed + " more, which the explanation of each article lists" : ""));
  }

  static List<String> aboutRoot(Outcome.Analysed root, Rules rules) {
    List<String> warnings = new ArrayList<>();
    Title title = root.analysis().title();
    if (!root.fragment().isEmpty()) {
      warnings.add("the title leads to the section \"" + root.fragment() + "\" of " + title
          + "; the score is that of the whole article");
    }
    if (!rules.literal() && root.analysis().kind() == Kind.OTHER) {
      warnings.add(title + " does not seem to be a physical thing, so its score may mean little");
    }
    return warnings;
  }

  static Optional<String> aboutCoverage(double coverage) {
    return coverage >= Coverage.LOW ? Optional.empty() : Optional.of("coverage is low: only " + (int) (coverage * 100)
        + "% of the tree's weight has a page that was read, so the score is likely to be too low");
  }

  private static Optional<String> lost(List<Node> nodes, Node.Status status, String verb) {
    List<Node> lost = nodes.stream().filter(node -> node.status() == status).toList();
    return lost.stream().findFirst().map(first -> lost.size() == 1
        ? first.title() + " could not be " + verb + ": " + first.note()
        : lost.size() + " pages could not be " + verb + ", first " + first.title() + ": " + first.note());
  }
}
