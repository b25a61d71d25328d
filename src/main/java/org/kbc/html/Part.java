package org.kbc.html;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.kbc.article.Block;

/** The part of an article that a heading opens, by the names in Wikipedia's Manual of Style (Layout) and their kin. */
enum Part {
  BODY,
  /** Footnotes, and the works that they refer to. */
  REFERENCES,
  /** Remarks on the text, by their heading. */
  EXPLANATORY_NOTES,
  FURTHER_READING,
  EXTERNAL_LINKS;

  private static final Pattern EXPLANATORY = heading("(explanatory|informational|content) (foot)?notes");
  private static final Pattern REFERENCE = heading(
      "((general|cited|specific|inline|other|selected) )?(references?|citations|bibliography|(foot|end)?notes)"
          + "( (and|&) (references|notes|footnotes|citations|sources|bibliography|further reading))?"
          + "|(works|literature|sources|references) cited|cited (works|sources|texts|literature)|bibliography of .*"
          + "|general and cited (references|sources)|(general|reference) sources|sources and \\w+ ?notes");
  private static final Pattern READING = heading(
      "(further|additional|suggested|recommended|related|other) (readings?|references|bibliography|information)\\b.*");
  private static final Pattern LINKS = heading("external (links?|resources|articles)\\b.*");

  /** Also the headings of prose: the sources of methane, the patents on an invention. */
  private static final Pattern PERHAPS_REFERENCE = heading("((additional|other|primary) )?sources?|literature");

  /** The part of each chapter. A subsection belongs to its section's part unless its own heading names another. */
  static List<Part> ofEach(List<Chapter> chapters) {
    List<Part> parts = new ArrayList<>();
    Part outer = BODY;
    int outerLevel = Integer.MAX_VALUE;
    boolean afterProse = false;
    for (Chapter chapter : chapters) {
      Part named = named(chapter, afterProse);
      Part part;
      if (outer != BODY && chapter.level() > outerLevel) {
        part = named == BODY || (outer != REFERENCES && outer != EXPLANATORY_NOTES) ? outer : named;
        part = isSeeAlso(chapter) ? BODY : part;
      } else {
        part = named == BODY && afterProse && isListOfWorks(chapter) ? FURTHER_READING : named;
        outer = part;
        outerLevel = chapter.level();
      }
      afterProse |= isSeeAlso(chapter) || (part != BODY && chapter.level() <= 2);
      parts.add(part);
    }
    return parts;
  }

  private static Part named(Chapter chapter, boolean afterProse) {
    String heading = chapter.heading();
    if (EXPLANATORY.matcher(heading).matches()) {
      return EXPLANATORY_NOTES;
    }
    if (READING.matcher(heading).matches()) {
      return FURTHER_READING;
    }
    if (LINKS.matcher(heading).matches()) {
      return EXTERNAL_LINKS;
    }
    boolean citesOnly = PERHAPS_REFERENCE.matcher(heading).matches() && (afterProse || isListOfWorks(chapter));
    return citesOnly || REFERENCE.matcher(heading).matches() ? REFERENCES : BODY;
  }

  private static boolean isSeeAlso(Chapter chapter) {
    return chapter.heading().equalsIgnoreCase("See also");
  }

  private static boolean isListOfWorks(Chapter chapter) {
    return !isSeeAlso(chapter) && !chapter.sources().isEmpty()
        && chapter.blocks().stream().noneMatch(block -> block.type() == Block.Type.PARAGRAPH);
  }

  private static Pattern heading(String regex) {
    return Pattern.compile("(?:" + regex + "):?", Pattern.CASE_INSENSITIVE);
  }
}
