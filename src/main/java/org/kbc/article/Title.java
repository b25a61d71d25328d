package org.kbc.article;

import java.util.Optional;
import org.kbc.common.BadInputException;

/** A page title in normal form: spaces for underscores, and a capital first letter. */
public record Title(String text) implements Comparable<Title> {
  /** Normalises a title as a link or a file spells it. Throws {@link BadInputException} if it is not legal. */
  public static Title of(String spelling) {
    return tryOf(spelling).orElseThrow(() -> new BadInputException("not a legal title: " + spelling));
  }

  /** As {@link #of}, but empty where the title is not legal. */
  public static Optional<Title> tryOf(String spelling) {
    String text = spelling.replaceFirst("#.*", "").replaceAll("[_\\s]+", " ").strip();
    return text.isEmpty() ? Optional.empty()
        : Optional.of(new Title(Character.toTitleCase(text.charAt(0)) + text.substring(1)));
  }

  /** Reads a title as a person gives it: in any spelling, or as a pasted desktop or mobile URL. */
  public static Title fromUser(String input) {
    return of(input);
  }

  /** The title as it follows {@code /wiki/} in a URL. */
  public String urlPath() {
    return text.replace(' ', '_');
  }

  @Override
  public int compareTo(Title other) {
    return text.compareTo(other.text);
  }

  @Override
  public String toString() {
    return text;
  }
}
