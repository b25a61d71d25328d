package org.kbc.export;

import java.util.Collections;
import java.util.List;
import org.kbc.tree.Edge;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/**
 * A row for each edge: the edge, the node that it leads to, the article that it was read in, and the run. CSV has no
 * comments, so the run's columns repeat; in return, files can be joined or filtered and still say where they came from.
 */
final class EdgeCsv {
  private static final List<Attribute<Node>> OF_PARENT = List.of(
      new Attribute<>("from_kv", Attribute.Type.INT, Node::kv),
      new Attribute<>("from_revision", Attribute.Type.LONG, Node::revision),
      new Attribute<>("from_url", Attribute.Type.STRING, Node::url));

  private EdgeCsv() { }

  static String render(Result result) {
    Hierarchy tree = new Hierarchy(result);
    Node root = tree.root().node();
    List<String> run = values(Attribute.OF_RESULT, result);
    StringBuilder csv = new StringBuilder(row(List.of(List.of("from", "to"),
        names(Attribute.OF_EDGE), names(Attribute.OF_NODE), names(OF_PARENT), names(Attribute.OF_RESULT))));
    for (Edge edge : result.edges()) {
      csv.append(row(List.of(List.of(edge.from(), edge.to()), values(Attribute.OF_EDGE, edge),
          values(tree.subtree(edge.to()).node()), values(OF_PARENT, tree.subtree(edge.from()).node()), run)));
    }
    if (result.edges().isEmpty()) {
      // Without a row the score and its origin would be lost.
      List<String> blanks = Collections.nCopies(1 + Attribute.OF_EDGE.size() + Attribute.OF_NODE.size(), "");
      csv.append(row(List.of(List.of(root.title()), blanks, values(OF_PARENT, root), run)));
    }
    return csv.toString();
  }

  private static String row(List<List<String>> groups) {
    return Csv.row(groups.stream().flatMap(List::stream).toList());
  }

  private static <T> List<String> names(List<Attribute<T>> attributes) {
    return attributes.stream().map(Attribute::name).toList();
  }

  /** The KV of a page that was not read is unknown, and a 0 would be taken into averages. */
  private static List<String> values(Node node) {
    return Attribute.OF_NODE.stream()
        .map(attribute -> attribute.name().equals("kv") && !Summary.wasRead(node) ? "" : attribute.of(node)).toList();
  }

  private static <T> List<String> values(List<Attribute<T>> attributes, T owner) {
    return attributes.stream().map(attribute -> attribute.of(owner)).toList();
  }
}
