package org.kbc.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the overrides that concern none of a run's trees. No single result warns of them, because they may be meant for
 * another. For one thread. Internal.
 */
public final class UnusedOverrides {
  /** By place in the settings, since two results may record one override under different titles. */
  private final Map<Integer, String> descriptions = new LinkedHashMap<>();
  private final Set<Integer> used = new HashSet<>();

  private record Use(String description, boolean concernsTree) { }

  /** Takes note of one more tree. All must have been grown with the same overrides. */
  public void add(Result result) {
    List<Use> uses = uses(result);
    for (int place = 0; place < uses.size(); place++) {
      descriptions.putIfAbsent(place, uses.get(place).description);
      if (uses.get(place).concernsTree) {
        used.add(place);
      }
    }
  }

  /** One line about them, if there are any. */
  public Optional<String> message() {
    List<String> unused = descriptions.entrySet().stream().filter(entry -> !used.contains(entry.getKey()))
        .map(Map.Entry::getValue).distinct().toList();
    return unused.stream().findFirst().map(first -> unused.size() == 1 ? "one override was not used: " + first
        : unused.size() + " overrides were not used, such as " + first);
  }

  private static List<Use> uses(Result result) {
    Settings settings = result.settings();
    Set<String> present = new HashSet<>();
    Set<String> expanded = new HashSet<>();
    for (Node node : result.nodes()) {
      present.add(node.title());
      if (node.status() == Node.Status.OK && node.aspect() == Node.Aspect.COMPONENT
          && node.depth() < settings.depth()) {
        expanded.add(node.title());
      }
    }
    List<Use> uses = new ArrayList<>();
    settings.overrides().forEach(edge -> uses.add(ofEdge(edge.from().text(), edge.to().text(), expanded)));
    settings.shareOverrides().forEach(edge -> uses.add(ofEdge(edge.from().text(), edge.to().text(), expanded)));
    settings.kindOverrides().forEach(node -> uses.add(
        new Use("the kind of " + node.title() + ", which is in no tree", present.contains(node.title().text()))));
    return uses;
  }

  private static Use ofEdge(String from, String to, Set<String> expanded) {
    return new Use(from + " to " + to + ", since no tree expands " + from, expanded.contains(from));
  }
}
