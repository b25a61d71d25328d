package org.kbc.wikitext;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code [[target|label]]trail}: a link to a page, a category or another wiki. */
public final class WikiLink extends Node {
  private final Wikitext target;
  private final @Nullable Wikitext label;

  WikiLink(int start, int end, Wikitext target, @Nullable Wikitext label) {
    super(target.source, start, end);
    this.target = target;
    this.label = label;
  }

  /** As written, with any namespace and fragment. */
  public Wikitext target() {
    return target;
  }

  /** What follows the first pipe. */
  public Optional<Wikitext> label() {
    return Optional.ofNullable(label);
  }

  /** The letters after the brackets that are shown as part of the link: the {@code s} of {@code [[mill]]s}. */
  public String trail() {
    return source.text.substring(trailStart(), end());
  }

  /** The offset after the closing brackets. */
  public int trailStart() {
    return (label == null ? target : label).end() + "]]".length();
  }

  @Override
  public List<Wikitext> parts() {
    return label == null ? List.of(target) : List.of(target, label);
  }
}
