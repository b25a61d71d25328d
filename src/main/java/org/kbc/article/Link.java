package org.kbc.article;

/**
 * A link to an article of the same wiki, over the half-open range {@code [start, end)} of its text.
 *
 * @param target as linked, before redirects
 * @param fragment the section linked to, with spaces, or empty
 */
public record Link(Title target, String fragment, int start, int end) {
  /** The same link in a text that begins this many characters earlier. */
  public Link movedBy(int offset) {
    return new Link(target, fragment, start + offset, end + offset);
  }
}
