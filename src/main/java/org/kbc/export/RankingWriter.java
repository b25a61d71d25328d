package org.kbc.export;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.kbc.component.Kind;
import org.kbc.tree.rank.Ranking.Component;
import org.kbc.tree.rank.Ranking.Scored;

/** Writes a ranking's two tables a row at a time, since they may have millions. */
public final class RankingWriter {
  private static final String THING = "%7s  %10s  %6s  %15s  %s\n";
  private static final String COMPONENT = "%7s  %10s  %7s  %s\n";

  private RankingWriter() { }

  public static void thingsAsText(List<Scored> things, PrintWriter out) {
    out.printf(Locale.ROOT, THING, "Rank", "Score", "Nodes", "Knowledge value", "Thing");
    int rank = 0;
    for (Scored thing : things) {
      out.printf(Locale.ROOT, THING, ++rank, Numbers.brief(thing.score()), thing.nodes(), thing.kv(),
          TerminalText.inert(thing.entity()) + (thing.complete() ? "" : " (incomplete)"));
    }
  }

  public static void thingsAsCsv(List<Scored> things, PrintWriter out) {
    out.print(Csv.row(List.of("entity", "score", "nodes", "kv", "kind", "complete")));
    for (Scored thing : things) {
      out.print(Csv.row(
          List.of(thing.entity(), thing.score(), thing.nodes(), thing.kv(), thing.kind().label(), thing.complete())));
    }
  }

  public static void componentsAsText(List<Component> components, PrintWriter out) {
    out.printf(Locale.ROOT, COMPONENT, "Rank", "Dependents", "Direct", "Component");
    int rank = 0;
    for (Component component : components) {
      out.printf(Locale.ROOT, COMPONENT, ++rank, component.dependents(), component.direct(),
          TerminalText.inert(component.title()) + (component.kind() == null ? " (missing)" : ""));
    }
  }

  public static void componentsAsCsv(List<Component> components, PrintWriter out) {
    out.print(Csv.row(List.of("component", "dependents", "direct", "kind")));
    for (Component component : components) {
      Kind kind = component.kind();
      out.print(Csv.row(
          List.of(component.title(), component.dependents(), component.direct(), kind == null ? "" : kind.label())));
    }
  }
}
