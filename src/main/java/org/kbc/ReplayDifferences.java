package org.kbc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.export.Numbers;
import org.kbc.export.SavedResult;
import org.kbc.tree.Node;
import org.kbc.tree.Provenance;
import org.kbc.tree.RecordedPage;
import org.kbc.tree.Result;

/** Names what a replay did not find as it was. */
record ReplayDifferences(SavedResult saved, Result now) {
  /** Of pages, and of nodes. A new model may change every node. */
  private static final int MOST_NAMED = 10;

  List<String> all() {
    return Stream.of(ofProvenance(), first(ofPages(), "pages"), unrecordedPages(), first(ofNodes(), "nodes"))
        .flatMap(List::stream).toList();
  }

  private List<String> ofProvenance() {
    Provenance then = saved.provenance();
    List<String> lines = new ArrayList<>();
    compare("model", Provenance::model, lines);
    compare("engine", Provenance::engine, lines);
    compare("rules", Provenance::rules, lines);
    compare("route", provenance -> provenance.route().label(), lines);
    if (then.sourceId().isEmpty() || !then.sourceId().equals(now.provenance().sourceId())) {
      boolean sameName = then.source().equals(now.provenance().source());
      compare("source", sameName && !then.sourceId().isEmpty() ? Provenance::sourceId : Provenance::source, lines);
    }
    return lines;
  }

  private void compare(String name, Function<Provenance, String> value, List<String> lines) {
    String before = value.apply(saved.provenance());
    String after = value.apply(now.provenance());
    if (!before.equals(after)) {
      lines.add(name + ": was " + (before.isEmpty() ? "not recorded" : before) + ", is now " + after);
    }
  }

  /** A page is named once, however many titles lead to it. */
  private List<String> ofPages() {
    Map<Title, RecordedPage> after = new HashMap<>();
    now.pages().forEach(page -> after.put(page.title(), page));
    Map<Title, String> lines = new LinkedHashMap<>();
    for (RecordedPage before : saved.pages()) {
      RecordedPage page = after.get(before.title());
      if (page != null && !same(before, page)) {
        lines.putIfAbsent(before.page(),
            "page " + before.title() + ": was " + describe(before) + ", is now " + describe(page));
      }
    }
    return List.copyOf(lines.values());
  }

  /** One number with two dates is the revision of another wiki. HTML may state only the day, in any zone. */
  private static boolean same(RecordedPage before, RecordedPage after) {
    boolean timed = before.revisionDate().contains("T") && after.revisionDate().contains("T");
    return before.status() == after.status() && before.page().equals(after.page())
        && before.revision() == after.revision() && (!timed || before.revisionDate().equals(after.revisionDate()));
  }

  private static String describe(RecordedPage page) {
    if (page.status() != RecordedPage.Status.READ) {
      return page.status().label() + (page.reason().isEmpty() ? "" : " (" + page.reason() + ")");
    }
    return (page.revision() == 0 ? "an unnumbered revision" : "revision " + page.revision())
        + (page.page().equals(page.title()) ? "" : " of " + page.page())
        + (page.revisionDate().isEmpty() ? "" : " (" + page.revisionDate() + ")");
  }

  private List<String> unrecordedPages() {
    Set<Title> recorded = saved.pages().stream().map(RecordedPage::page).collect(Collectors.toSet());
    List<Title> others = now.pages().stream().filter(page -> page.revision() != 0).map(RecordedPage::page)
        .filter(page -> !recorded.contains(page)).distinct().toList();
    return others.isEmpty() ? List.of() : List.of("pages read at no recorded revision: " + others.get(0)
        + (others.size() == 1 ? "" : " and " + (others.size() - 1) + " more"));
  }

  private List<String> ofNodes() {
    Map<String, String> before = new LinkedHashMap<>();
    saved.nodes().forEach(node -> before.put(node.title(), describe(node.status(), node.kv(), node.weight())));
    Map<String, String> after = new LinkedHashMap<>();
    now.nodes().forEach(node -> after.put(node.title(), describe(node.status(), node.kv(), node.weight())));
    return Stream.concat(before.keySet().stream(), after.keySet().stream()).distinct()
        .filter(title -> !Objects.equals(before.get(title), after.get(title)))
        .map(title -> "node " + title + ": was " + before.getOrDefault(title, "not in the tree") + ", is now "
            + after.getOrDefault(title, "not in the tree"))
        .toList();
  }

  private static String describe(Node.Status status, int kv, double weight) {
    return status == Node.Status.OK ? kv + " works at weight " + Numbers.exact(weight) : status.label();
  }

  private static List<String> first(List<String> lines, String noun) {
    return lines.size() <= MOST_NAMED ? lines : Stream.concat(lines.stream().limit(MOST_NAMED),
        Stream.of("other " + noun + " that differ: " + (lines.size() - MOST_NAMED))).toList();
  }
}
