package org.kbc.export;

import java.util.List;
import java.util.Locale;
import org.kbc.tree.Edge;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/** A result as a directed GraphML graph with typed attributes. A node's id is its title. */
final class GraphMl {
  // Gephi and yEd show this attribute, not the id.
  private static final List<Attribute<Node>> LABEL =
      List.of(new Attribute<>("label", Attribute.Type.STRING, Node::title));

  private final StringBuilder xml = new StringBuilder();

  private GraphMl() { }

  static String render(Result result) {
    return new GraphMl().document(result);
  }

  private String document(Result result) {
    line(0, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    line(0, "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">");
    keys("graph", Attribute.OF_RESULT);
    keys("node", LABEL);
    keys("node", Attribute.OF_NODE);
    keys("edge", Attribute.OF_EDGE);
    line(1, "<graph edgedefault=\"directed\">");
    data(2, "graph", Attribute.OF_RESULT, result);
    for (Node node : result.nodes()) {
      line(2, "<node id=\"" + Markup.escape(node.title()) + "\">");
      data(3, "node", LABEL, node);
      data(3, "node", Attribute.OF_NODE, node);
      line(2, "</node>");
    }
    for (Edge edge : result.edges()) {
      line(2, "<edge source=\"" + Markup.escape(edge.from()) + "\" target=\"" + Markup.escape(edge.to()) + "\">");
      data(3, "edge", Attribute.OF_EDGE, edge);
      line(2, "</edge>");
    }
    line(1, "</graph>");
    line(0, "</graphml>");
    return xml.toString();
  }

  private <T> void keys(String domain, List<Attribute<T>> attributes) {
    for (Attribute<T> attribute : attributes) {
      line(1, "<key id=\"" + key(domain, attribute) + "\" for=\"" + domain + "\" attr.name=\"" + attribute.name()
          + "\" attr.type=\"" + attribute.type().name().toLowerCase(Locale.ROOT) + "\"/>");
    }
  }

  private <T> void data(int level, String domain, List<Attribute<T>> attributes, T owner) {
    for (Attribute<T> attribute : attributes) {
      String value = attribute.of(owner);
      if (!value.isEmpty()) {
        line(level, "<data key=\"" + key(domain, attribute) + "\">" + Markup.escape(value) + "</data>");
      }
    }
  }

  private static String key(String domain, Attribute<?> attribute) {
    return domain + "_" + attribute.name();
  }

  private void line(int level, String text) {
    xml.append("  ".repeat(level)).append(text).append('\n');
  }
}
