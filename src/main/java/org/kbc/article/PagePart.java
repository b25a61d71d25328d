package org.kbc.article;

import java.util.regex.Pattern;

/** The part of a page that a heading opens, by the names in Wikipedia's Manual of Style and their kin. Internal. */
public enum PagePart {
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

  private static final Pattern SEE_ALSO = heading("see also");
  private static final Pattern PERHAPS_REFERENCE = heading("((additional|other|primary) )?sources?|literature");
  private static final Pattern PERHAPS_PROSE = heading("notes|(additional|other) information");

  /** The part that the heading names, and otherwise the body. */
  public static PagePart named(String heading) {
    if (EXPLANATORY.matcher(heading).matches()) {
      return EXPLANATORY_NOTES;
    }
    if (READING.matcher(heading).matches()) {
      return FURTHER_READING;
    }
    if (LINKS.matcher(heading).matches()) {
      return EXTERNAL_LINKS;
    }
    return REFERENCE.matcher(heading).matches() ? REFERENCES : BODY;
  }

  /** Whether the heading opens the list of related articles, which is part of the body but says nothing. */
  public static boolean isSeeAlso(String heading) {
    return SEE_ALSO.matcher(heading).matches();
  }

  /** Whether the heading opens text about the subject, rather than end matter or See also. */
  public static boolean isProse(String heading) {
    return named(heading) == BODY && !isSeeAlso(heading);
  }

  /** Whether the heading may open references, but as well prose: the sources of methane. */
  public static boolean mayNameReferences(String heading) {
    return PERHAPS_REFERENCE.matcher(heading).matches();
  }

  /** Whether a heading of end matter may as well open prose, higher up the page: the notes of a currency. */
  public static boolean mayNameProse(String heading) {
    return PERHAPS_PROSE.matcher(heading).matches();
  }

  private static Pattern heading(String regex) {
    return Pattern.compile("(?:" + regex + "):?", Pattern.CASE_INSENSITIVE);
  }
}
