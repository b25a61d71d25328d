package org.kbc.wikitext;

import java.util.List;
import java.util.Optional;
import org.kbc.wikitext.parser.TagToken;

/**
 * An HTML element or an extension tag such as {@code ref}. An HTML tag that lacks its partner stands alone with no
 * content. The content of {@code nowiki}, {@code math}, {@code pre} and their like is one {@link Text}.
 */
public final class Tag extends Node {
  private final TagToken token;
  private final Wikitext attributes;
  private final Wikitext content;

  Tag(int start, int end, TagToken token, Wikitext attributes, Wikitext content) {
    super(content.source, start, end);
    this.token = token;
    this.attributes = attributes;
    this.content = content;
  }

  /** In lower case. */
  public String name() {
    return token.name();
  }

  /** Whether MediaWiki hands the tag to an extension rather than to the browser. */
  public boolean isExtension() {
    return token.kind().isExtension();
  }

  /** Everything after the name in the opening tag. */
  public Wikitext attributes() {
    return attributes;
  }

  /** The value of an attribute, without its quotes. The name may be in any case. */
  public Optional<String> attribute(String name) {
    return attributes.attribute(name);
  }

  public Wikitext content() {
    return content;
  }

  @Override
  public List<Wikitext> parts() {
    return List.of(attributes, content);
  }
}
