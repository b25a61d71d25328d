package org.kbc.wikitext;

import java.util.List;
import org.kbc.article.Citation;
import org.kbc.article.Section;

/**
 * All that stands under one heading, prose or not.
 *
 * @param start the heading's offset in the page
 * @param entries its list items, which in a bibliography name works
 */
record Chapter(Section section, Outline.Part part, int start, List<Wikitext> entries) {
  boolean listsWorks() {
    return part == Outline.Part.REFERENCES || part == Outline.Part.FURTHER_READING;
  }

  /** The place of the works that it names outside footnotes. */
  Citation.Place place() {
    return part == Outline.Part.REFERENCES ? Citation.Place.BIBLIOGRAPHY : Citation.Place.FURTHER_READING;
  }
}
