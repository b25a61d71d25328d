package org.kbc.wikitext;

import java.util.List;

/** {@code [url label]}, or a bare address in running text. */
public final class ExternalLink extends Node {
  private final Wikitext url;
  private final Wikitext label;

  ExternalLink(int start, int end, Wikitext url, Wikitext label) {
    super(url.source, start, end);
    this.url = url;
    this.label = label;
  }

  public Wikitext url() {
    return url;
  }

  /** Everything between the address and the closing bracket, with the space before it; empty where there is none. */
  public Wikitext label() {
    return label;
  }

  public boolean isBracketed() {
    return start() < url.start();
  }

  @Override
  public List<Wikitext> parts() {
    return List.of(url, label);
  }
}
