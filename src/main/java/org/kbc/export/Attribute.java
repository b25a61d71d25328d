package org.kbc.export;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kbc.component.Evidence;
import org.kbc.tree.Edge;
import org.kbc.tree.Node;
import org.kbc.tree.Result;

/** A named, typed property of a result, node or edge. The flat formats share these, so that they agree. */
record Attribute<T>(String name, Type type, Function<T, Object> value) {
  /** Named as in GraphML. */
  enum Type { STRING, INT, LONG, DOUBLE, BOOLEAN }

  static final List<Attribute<Result>> OF_RESULT = List.of(
      new Attribute<>("entity", Type.STRING, Result::entity),
      new Attribute<>("score", Type.DOUBLE, Result::score),
      new Attribute<>("assembly", Type.DOUBLE, result -> subtotal(result, Node.Aspect.ASSEMBLY)),
      new Attribute<>("research", Type.DOUBLE, result -> subtotal(result, Node.Aspect.RESEARCH)),
      new Attribute<>("complete", Type.BOOLEAN, Result::complete),
      new Attribute<>("warnings", Type.STRING, result -> String.join(" | ", result.warnings())),
      new Attribute<>("settings", Type.STRING, result -> Origin.describe(result.settings())),
      new Attribute<>("source", Type.STRING, result -> result.provenance().source()),
      new Attribute<>("model", Type.STRING, result -> result.provenance().model()),
      new Attribute<>("engine", Type.STRING, result -> result.provenance().engine()),
      new Attribute<>("version", Type.STRING, result -> result.provenance().version()),
      new Attribute<>("notice", Type.STRING, result -> Origin.notice(result.provenance())),
      new Attribute<>("low", Type.DOUBLE, result -> result.interval().low()),
      new Attribute<>("high", Type.DOUBLE, result -> result.interval().high()),
      new Attribute<>("coverage", Type.DOUBLE, result -> Numbers.estimate(result.coverage())));

  static final List<Attribute<Node>> OF_NODE = List.of(
      new Attribute<>("depth", Type.INT, Node::depth),
      new Attribute<>("kv", Type.INT, Node::kv),
      new Attribute<>("weight", Type.DOUBLE, Node::weight),
      new Attribute<>("kind", Type.STRING, node -> node.kind() == null ? "" : node.kind().label()),
      new Attribute<>("status", Type.STRING, node -> node.status().label()),
      new Attribute<>("aspect", Type.STRING, node -> node.aspect().label()),
      new Attribute<>("note", Type.STRING, Node::note),
      new Attribute<>("revision", Type.LONG, Node::revision),
      new Attribute<>("url", Type.STRING, Node::url));

  static final List<Attribute<Edge>> OF_EDGE = List.of(
      new Attribute<>("role", Type.STRING, edge -> edge.role().label()),
      new Attribute<>("confidence", Type.DOUBLE, edge -> Numbers.estimate(edge.confidence())),
      new Attribute<>("share", Type.DOUBLE, Edge::share),
      new Attribute<>("overridden", Type.BOOLEAN, Edge::overridden),
      new Attribute<>("evidence", Type.STRING,
          edge -> edge.evidence().stream().map(Evidence::sentence).collect(Collectors.joining(" | "))));

  /** The value as text, not yet escaped; empty where there is none. */
  String of(T owner) {
    Object found = value.apply(owner);
    return found instanceof Double number ? Numbers.exact(number) : found.toString();
  }

  private static Object subtotal(Result result, Node.Aspect aspect) {
    Double subtotal = Summary.subtotals(result).get(aspect);
    return subtotal == null ? "" : subtotal;
  }
}
