package org.kbc.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kbc.article.Title;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Evidence;
import org.kbc.component.Kind;
import org.kbc.component.Role;
import org.kbc.component.ShareEstimate;
import org.kbc.component.Work;
import org.kbc.tree.Edge;
import org.kbc.tree.EdgeOverride;
import org.kbc.tree.KindOverride;
import org.kbc.tree.Node;
import org.kbc.tree.Node.Aspect;
import org.kbc.tree.Node.Status;
import org.kbc.tree.Provenance;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;
import org.kbc.tree.ShareOverride;

/** Results written out by hand. */
final class Results {
  static final Provenance PROVENANCE = new Provenance("1.2.3", "shelf", false, "abc123", "onnx");
  static final Provenance SAMPLE = new Provenance("1.2.3", "sample", true, "abc123", "onnx");
  static final Settings SETTINGS =
      new Settings(AnalysisSettings.DEFAULT, 2, true, false, 2000, List.of(), Map.of(), List.of());

  /** Each is syntax to one format or another. */
  static final List<String> HOSTILE = List.of(
      "\"Quoted\", 'too'", "</script><script>document.title='ran'</script>", "<!--<script>", "a --> b", "]]>",
      "<img src=x onerror=\"document.title='ran'\">", "ends in \\", "\\N \\\" \\l", "=1+1", "+1", "-1", "@SUM(A1)",
      "a;=b", "AT&amp;T", "{{result}} $1 $&", "__proto__", "constructor", "自転車 \uD83D\uDEB2");
  /** Clears the screen, in seven and in eight bits, rings, forges a line and turns the text round. */
  static final String CONTROLS = "a\u001b[2J\u009b2J\u0007\u0000\r\nb\u202ec";
  static final String CONTROLS_MADE_INERT = "a\ufffd[2J\ufffd2J\ufffd\ufffd  b\ufffdc";

  private Results() { }

  /** Scores 10 + 20 + 3 + 5 = 38, and has one of everything. */
  static Result lamp() {
    Settings settings = new Settings(AnalysisSettings.DEFAULT, 2, true, true, 2000, List.of(Title.of("Shade")),
        Map.of(Title.of("Switch"), 0.5), List.of(new EdgeOverride(Title.of("Lamp"), Title.of("Switch"), Role.PART),
            new EdgeOverride(Title.of("Bulb"), Title.of("Moth"), null)));
    List<Node> nodes = List.of(
        node("Lamp", 0, 10, 1, 101),
        node("Bulb", 1, 20, 1, 102),
        node("Switch", 1, 6, 0.5, 103),
        new Node("Shade", 1, 0, 0, null, Status.EXCLUDED, Aspect.COMPONENT, "", 0, "", List.of()),
        new Node("Soldering", 1, 4, 1, Kind.OTHER, Status.OK, Aspect.ASSEMBLY, "", 104, url("Soldering"), works(4)),
        node("Tungsten", 2, 10, 0.5, 3_000_000_000L),
        new Node("Copper", 2, 7, 0, Kind.NATURAL, Status.BASELINE, Aspect.COMPONENT, "natural", 106, url("Copper"),
            works(7)),
        new Node("Rocker", 2, 0, 0, null, Status.MISSING, Aspect.COMPONENT, "no such page", 0, "", List.of()));
    List<Edge> edges = List.of(
        edge("Lamp", "Bulb", Role.PART),
        new Edge("Lamp", "Switch", Role.PART, 1, 1, true, List.of()),
        edge("Lamp", "Shade", Role.PART),
        edge("Lamp", "Soldering", Role.ASSEMBLY),
        new Edge("Bulb", "Tungsten", Role.MATERIAL, 0.75, 0.5, false, List.of()),
        edge("Bulb", "Copper", Role.MATERIAL),
        edge("Switch", "Copper", Role.MATERIAL),
        edge("Switch", "Rocker", Role.PART));
    return new Result("Lamp", true, settings, PROVENANCE, nodes, edges, List.of());
  }

  /**
   * Scores 10 + 0.55 × 100 = 65. It has a computer either always or rarely, which makes 110 or 20, and the allowance
   * for missed components raises the upper end by about half. Its door has no page.
   */
  static Result oven() {
    Settings settings = new Settings(AnalysisSettings.DEFAULT, 2, true, false, 2000, List.of(), Map.of(), List.of(),
        true, List.of(new ShareOverride(Title.of("Oven"), Title.of("Door"), 0.45)),
        List.of(new KindOverride(Title.of("Computer"), Kind.INDUSTRIAL)));
    List<Node> nodes = List.of(node("Oven", 0, 10, 1, 0), node("Computer", 1, 100, 0.55, 0),
        new Node("Door", 1, 0, 0, null, Status.MISSING, Aspect.COMPONENT, "no such page", 0, "", List.of()));
    List<Edge> edges = List.of(
        new Edge("Oven", "Computer", Role.PART, 1, 0.55, false, List.of(),
            new ShareEstimate(0.5, 0, 0.5, 0, List.of())),
        new Edge("Oven", "Door", Role.PART, 1, 0.45, true, List.of()));
    return new Result("Oven", true, settings, PROVENANCE, nodes, edges, List.of());
  }

  /** The root as "Title kv", and then edges as "From > To kv share", all those to a node before any from it. */
  static Result linked(String root, String... links) {
    String entity = root.split(" ")[0];
    Map<String, Node> nodes = new LinkedHashMap<>();
    nodes.put(entity, node(entity, 0, Integer.parseInt(root.split(" ")[1]), 1, 0));
    List<Edge> edges = new ArrayList<>();
    for (String link : links) {
      String[] words = link.split(" ");
      Node parent = nodes.get(words[0]);
      double share = Double.parseDouble(words[4]);
      edges.add(new Edge(words[0], words[2], Role.PART, 1, share, false, List.of()));
      nodes.merge(words[2], node(words[2], parent.depth() + 1, Integer.parseInt(words[3]), parent.weight() * share, 0),
          (first, second) -> second.weight() > first.weight() ? second : first);
    }
    return new Result(entity, true, SETTINGS, PROVENANCE, List.copyOf(nodes.values()), edges, List.of());
  }

  /** Five hundred nodes, most with several parents. */
  static Result large() {
    return new RandomWiki(6000, 34)
        .grow(new Settings(AnalysisSettings.DEFAULT, 2, true, true, 500, List.of(), Map.of(), List.of()));
  }

  /** A root of KV 1 whose parts have these values. */
  static Result flat(String entity, Map<String, Integer> parts) {
    List<Node> nodes = new ArrayList<>(List.of(node(entity, 0, 1, 1, 0)));
    List<Edge> edges = new ArrayList<>();
    new TreeMap<>(parts).forEach((title, kv) -> {
      nodes.add(node(title, 1, kv, 1, 0));
      edges.add(edge(entity, title, Role.PART));
    });
    return new Result(entity, true, SETTINGS, PROVENANCE, nodes, edges, List.of());
  }

  /** A root and its parts, where each text is a title, a sentence, a note and a work, and the first is all else. */
  static Result saying(List<String> texts) {
    String root = texts.get(0);
    List<Node> nodes = texts.stream().map(text -> new Node(text, text.equals(root) ? 0 : 1, 1, 1, Kind.INDUSTRIAL,
        Status.OK, Aspect.COMPONENT, text, 7, "javascript:document.title='ran'",
        List.of(new Work(Work.Type.BOOK, text)))).toList();
    List<Edge> edges = texts.stream().skip(1)
        .map(text -> new Edge(root, text, Role.PART, 1, 1, false, List.of(new Evidence(text, "part")))).toList();
    return new Result(root, true, SETTINGS, new Provenance(root, root, false, root, root), nodes, edges, texts);
  }

  static Result with(Result result, Provenance provenance, boolean complete, String... warnings) {
    return new Result(result.entity(), complete, result.settings(), provenance, result.nodes(), result.edges(),
        List.of(warnings));
  }

  static List<Work> works(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> new Work(Work.Type.BOOK, "Book " + number)).toList();
  }

  static String url(String title) {
    return "https://wiki.example/wiki/" + title;
  }

  private static Node node(String title, int depth, int kv, double weight, long revision) {
    return new Node(title, depth, kv, weight, Kind.INDUSTRIAL, Status.OK, Aspect.COMPONENT, "", revision, url(title),
        works(kv));
  }

  private static Edge edge(String from, String to, Role role) {
    return new Edge(from, to, role, 0.912345, 1, false,
        List.of(new Evidence("A " + from + " needs a " + to + ".", role.label())));
  }
}
