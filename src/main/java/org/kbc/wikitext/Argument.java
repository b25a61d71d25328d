package org.kbc.wikitext;

import java.util.List;
import java.util.Optional;
import org.kbc.wikitext.parser.ScannedText;

/** <code>{{{name|fallback}}}</code>, by which a template's own page uses a parameter. */
public final class Argument extends Node {
  private final List<Wikitext> parts;

  Argument(ScannedText source, int start, int end, List<Wikitext> parts) {
    super(source, start, end);
    this.parts = List.copyOf(parts);
  }

  /** The parameter's name, without comments or surrounding space. */
  public String name() {
    return parts.get(0).stripped();
  }

  /** What is shown where the parameter is not given. */
  public Optional<Wikitext> fallback() {
    return parts.size() > 1 ? Optional.of(parts.get(1)) : Optional.empty();
  }

  @Override
  public List<Wikitext> parts() {
    return parts;
  }
}
