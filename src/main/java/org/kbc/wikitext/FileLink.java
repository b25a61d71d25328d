package org.kbc.wikitext;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.kbc.wikitext.parser.Lexicon;

/** {@code [[File:name|option|caption]]}: a picture or other media shown on the page. */
public final class FileLink extends Node {
  private static final Set<String> FRAMES = Lexicon.setOf("thumb, thumbnail, frame, framed, enframed");
  private static final Set<String> KEYWORDS = Lexicon.setOf("""
      frameless, border, left, right, center, centre, none, baseline, middle, sub, super, top, text-top, bottom,
      text-bottom, upright, loop, muted""");
  private static final Pattern SETTING = Pattern.compile(
      "(?:alt|link|upright|page|class|lang|thumb|thumbnail|thumbtime|start|end) ?=|upright [0-9.]+$"
          + "|[0-9]*+x?[0-9]*+ ?px$");
  private static final Pattern ICON_SIZE = Pattern.compile("x?[1-4]?[0-9](?:x[0-9]+)? ?px");

  private final Wikitext target;
  private final List<Wikitext> options;

  FileLink(int start, int end, Wikitext target, List<Wikitext> options) {
    super(target.source, start, end);
    this.target = target;
    this.options = List.copyOf(options);
  }

  /** As written, with its namespace. */
  public Wikitext target() {
    return target;
  }

  /** Everything after a pipe, the caption included. */
  public List<Wikitext> options() {
    return options;
  }

  /** The last option that MediaWiki does not take for a size, position or other setting. */
  public Optional<Wikitext> caption() {
    return captionAmong(options);
  }

  /** Whether the picture has a frame. Without one its caption is only a tooltip. */
  public boolean isFramed() {
    for (Wikitext option : options) {
      if (FRAMES.contains(option.stripped())) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is drawn under 50 pixels wide, as a flag or a symbol in a line of text is. */
  public boolean isIcon() {
    return !isFramed() && options.stream().anyMatch(option -> ICON_SIZE.matcher(option.stripped()).matches());
  }

  @Override
  public List<Wikitext> parts() {
    return concat(target, options);
  }

  /** As {@link #caption}, for the options on a gallery's line. */
  public static Optional<Wikitext> captionAmong(List<Wikitext> options) {
    for (int i = options.size() - 1; i >= 0; i--) {
      String option = options.get(i).stripped();
      if (!option.isEmpty() && !FRAMES.contains(option) && !KEYWORDS.contains(option)
          && !SETTING.matcher(option).lookingAt()) {
        return Optional.of(options.get(i));
      }
    }
    return Optional.empty();
  }
}
