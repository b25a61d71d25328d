package org.kbc.wikitext.reader;

import java.util.List;
import org.kbc.article.Citation;
import org.kbc.article.PagePart;
import org.kbc.article.Section;
import org.kbc.wikitext.Wikitext;

/**
 * All that stands under one heading, prose or not.
 *
 * @param start the heading's offset in the page
 * @param entries its list items, which in a bibliography name works
 */
record WikitextChapter(Section section, PagePart part, int start, List<Wikitext> entries) {
  boolean listsWorks() {
    return part == PagePart.REFERENCES || part == PagePart.FURTHER_READING;
  }

  /** The place of the works that it names outside footnotes. */
  Citation.Place place() {
    return part == PagePart.REFERENCES ? Citation.Place.BIBLIOGRAPHY : Citation.Place.FURTHER_READING;
  }
}
