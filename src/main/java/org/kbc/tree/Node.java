package org.kbc.tree;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Kind;
import org.kbc.component.Work;

/**
 * One thing in a tree. It adds {@code kv * weight} to the total of its aspect.
 *
 * @param depth levels below the root, by the shortest path
 * @param weight 0 at the baseline; less than 1 for one of several alternatives; scaled by the researcher's weights
 * @param kind null where no article was read
 * @param note why the node is not simply counted and expanded, or empty
 * @param revision 0 where unknown
 * @param url empty where unknown
 */
public record Node(
    String title,
    int depth,
    int kv,
    double weight,
    @Nullable Kind kind,
    Status status,
    Aspect aspect,
    String note,
    long revision,
    String url,
    List<Work> works) {

  /** What became of the node. */
  public enum Status {
    OK,
    /** Natural or preindustrial: shown, counts 0, not expanded. */
    BASELINE,
    /** Of kind {@code other}: counts 0 as a component, not expanded. */
    OTHER,
    /** Only a section of another article: counts 0, not expanded. */
    SECTION,
    /** Occluded by the researcher. */
    EXCLUDED,
    MISSING,
    AMBIGUOUS,
    UNREADABLE,
    FAILED;

    /** The name that users see. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Which total the node goes into. Components make the score. */
  public enum Aspect {
    COMPONENT, ASSEMBLY, RESEARCH;

    /** The name that users see. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Node {
    works = List.copyOf(works);
  }

  /** What the node adds to its aspect's total. */
  public double contribution() {
    return kv * weight;
  }
}
