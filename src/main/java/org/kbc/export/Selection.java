package org.kbc.export;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.export.Hierarchy.Subtree;
import org.kbc.tree.Edge;
import org.kbc.tree.KindOverride;
import org.kbc.tree.Node;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;

/** The nodes of a hierarchy that a reader is shown, and the rest, which one line sums. */
final class Selection {
  /** A node that adds less than this part of the score is not worth a line. */
  private static final double NEGLIGIBLE = 0.005;

  private final Hierarchy hierarchy;
  private final Set<Subtree> shown = new HashSet<>();

  private Selection(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    shown.add(hierarchy.root());
  }

  static Selection whole(Result result) {
    Selection selection = new Selection(new Hierarchy(result));
    selection.shown.addAll(selection.hierarchy.subtrees());
    return selection;
  }

  /** The nodes that add most, and then those that the researcher has touched, each with the nodes above it. */
  static Selection of(Result result, int maxNodes) {
    Selection selection = new Selection(new Hierarchy(result));
    double negligible = NEGLIGIBLE * result.score();
    Settings settings = result.settings();
    Set<String> controlled = Stream.of(settings.excluded(), settings.weights().keySet(),
            settings.kindOverrides().stream().map(KindOverride::title).toList())
        .flatMap(Collection::stream).map(Title::text).collect(Collectors.toSet());
    selection.heaviestFirst()
        .filter(subtree -> subtree.node().contribution() > negligible || wasTouched(subtree, controlled))
        .forEach(subtree -> selection.showIfRoom(subtree, maxNodes));
    return selection;
  }

  Hierarchy hierarchy() {
    return hierarchy;
  }

  boolean shows(Subtree subtree) {
    return shown.contains(subtree);
  }

  List<Subtree> shownUnder(Subtree subtree) {
    return subtree.children().stream().filter(this::shows).toList();
  }

  /** The nodes that are not shown, the heaviest first. */
  List<Node> rest() {
    return heaviestFirst().filter(subtree -> !shows(subtree)).map(Subtree::node).toList();
  }

  /** What the rest add to the score. */
  double restAdds() {
    return rest().stream().filter(node -> node.aspect() == Node.Aspect.COMPONENT).mapToDouble(Node::contribution).sum();
  }

  private Stream<Subtree> heaviestFirst() {
    return hierarchy.subtrees().stream().sorted(Comparator.comparing(Subtree::node, Comparator
        .comparingDouble(Node::contribution).reversed().thenComparingInt(Node::depth).thenComparing(Node::title)));
  }

  private void showIfRoom(Subtree subtree, int maxNodes) {
    List<Subtree> way =
        Stream.iterate(subtree, step -> !shows(step), step -> hierarchy.parent(step).orElseThrow()).toList();
    if (shown.size() + way.size() <= maxNodes) {
      shown.addAll(way);
    }
  }

  private static boolean wasTouched(Subtree subtree, Set<String> controlled) {
    Edge edge = subtree.edge();
    return (edge != null && edge.overridden()) || controlled.contains(subtree.node().title());
  }
}
