package org.kbc.wikitext;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows a page's headings and tells its body from its end matter, by the same rules as the HTML reader. */
final class Outline {
  /** What a section holds. */
  enum Part { BODY, REFERENCES, EXPLANATORY_NOTES, FURTHER_READING, EXTERNAL_LINKS }

  private static final Pattern NAMED = Pattern.compile("""
      (?:(?<notes>(explanatory|informational|content) (foot)?notes)\
      |(?<reading>(further|additional|suggested|recommended|related|other) \
      (readings?|references|bibliography|information)\\b.*)\
      |(?<links>external (links?|resources|articles)\\b.*)\
      |(?<doubtful>((additional|other|primary) )?sources?|literature)\
      |((general|cited|specific|inline|other|selected) )?(references?|citations|bibliography|(foot|end)?notes)\
      ( (and|&) (references|notes|footnotes|citations|sources|bibliography|further reading))?\
      |(works|literature|sources|references) cited|cited (works|sources|texts|literature)|bibliography of .*\
      |general and cited (references|sources)|(general|reference) sources|sources and \\w+ ?notes):?""");

  private Part outer = Part.BODY;
  private int outerLevel;
  private boolean pastProse;

  private Part part = Part.BODY;
  private int level = 1;
  private boolean seeAlso;
  private boolean doubtful;

  /** Begins a section. Its heading may already settle that it is no prose. */
  void enter(String heading, int headingLevel) {
    String name = heading.toLowerCase(Locale.ROOT);
    Matcher match = NAMED.matcher(name);
    boolean known = match.matches();
    level = headingLevel;
    seeAlso = name.equals("see also");
    // An article may as well be telling of the sources of methane.
    doubtful = known && match.group("doubtful") != null;
    Part named = !known || (doubtful && !pastProse) ? Part.BODY : partOf(match);
    boolean mayDiffer = named != Part.BODY && (outer == Part.REFERENCES || outer == Part.EXPLANATORY_NOTES);
    part = isUnderEndMatter() && !seeAlso && !mayDiffer ? outer : named;
  }

  private static Part partOf(Matcher match) {
    if (match.group("notes") != null) {
      return Part.EXPLANATORY_NOTES;
    }
    if (match.group("reading") != null) {
      return Part.FURTHER_READING;
    }
    return match.group("links") != null ? Part.EXTERNAL_LINKS : Part.REFERENCES;
  }

  boolean mayBeBody() {
    return part == Part.BODY;
  }

  /** Ends the section, now that it is known whether it only lists works, and says what it was. */
  Part leave(boolean onlyListsWorks) {
    if (!isUnderEndMatter()) {
      if (part == Part.BODY && onlyListsWorks && !seeAlso && (doubtful || pastProse)) {
        part = doubtful ? Part.REFERENCES : Part.FURTHER_READING;
      }
      outer = part;
      outerLevel = level;
    }
    pastProse |= seeAlso || (part != Part.BODY && level <= 2);
    return part;
  }

  private boolean isUnderEndMatter() {
    return outer != Part.BODY && level > outerLevel;
  }
}
