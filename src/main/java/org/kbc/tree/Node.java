package org.kbc.tree;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.Work;

/**
 * One thing in a tree. It adds {@code kv * weight} to the total of its aspect.
 *
 * @param depth levels below the root, by the shortest path
 * @param weight 0 at the baseline; else the product of shares and of the researcher's weights along its heaviest path
 * @param kind null where no article was read
 * @param note why the node is not simply counted and expanded, or empty
 * @param revision 0 where unknown
 * @param url empty where unknown
 * @param kindEstimate how likely each kind is; null where no article was read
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
    List<Work> works,
    @Nullable KindEstimate kindEstimate) {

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

  /** A node whose kind is certain. */
  public Node(String title, int depth, int kv, double weight, @Nullable Kind kind, Status status, Aspect aspect,
      String note, long revision, String url, List<Work> works) {
    this(title, depth, kv, weight, kind, status, aspect, note, revision, url, works,
        kind == null ? null : KindEstimate.of(kind));
  }

  /** The probability that {@link #kind()} is right: 1 where it was overridden, and 0 where the node has none. */
  public double kindConfidence() {
    return kind == null || kindEstimate == null ? 0 : kindEstimate.probability(kind);
  }

  /** What the node adds to its aspect's total. */
  public double contribution() {
    return kv * weight;
  }
}
