package org.kbc.tree.rank;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Kind;

/**
 * Every made thing of a source, and the components in their trees.
 *
 * @param things by falling score, then by title
 * @param components by the falling number of things that depend on them, then by title
 */
public record Ranking(List<Scored> things, List<Component> components) {
  /**
   * A thing and the figures of its tree.
   *
   * @param complete false where a limit cut the tree, or a page of it is unreadable, is not analysed or lacks text
   */
  public record Scored(String entity, double score, int nodes, int kv, Kind kind, boolean complete) { }

  /**
   * A part or material.
   *
   * @param kind null where the source has no page for it
   * @param dependents how many things have it in their tree
   * @param direct how many of those have it one level below the root
   */
  public record Component(String title, @Nullable Kind kind, int dependents, int direct) { }

  public Ranking {
    things = List.copyOf(things);
    components = List.copyOf(components);
  }

  /** The first rows of both lists. */
  public Ranking top(int rows) {
    return new Ranking(things.stream().limit(rows).toList(), components.stream().limit(rows).toList());
  }
}
