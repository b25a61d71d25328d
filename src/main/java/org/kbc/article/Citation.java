package org.kbc.article;

/**
 * One mention of a source, as the page gives it. A footnote that names several works gives several. Fields that the
 * markup does not state are empty.
 *
 * @param text the citation as a reader sees it
 * @param anchor the {@code CITEREF} id that a full citation bears, or that a {@link Form#SHORT} one points to
 * @param author the first author's surname, or the whole name where it is not split
 * @param title of the book, or of the article rather than its journal
 * @param patent country code and number
 * @param chapter the title of the chapter, paper or entry that is cited, where it is part of a larger volume
 * @param address of its link, where that has a DOI or leads into an index such as JSTOR, arXiv or Google Patents
 */
public record Citation(
    Form form,
    Place place,
    String text,
    String anchor,
    String author,
    String title,
    String year,
    String doi,
    String isbn,
    String patent,
    String chapter,
    String address) {

  /** A citation with no such address. */
  public Citation(Form form, Place place, String text, String anchor, String author, String title, String year,
      String doi, String isbn, String patent, String chapter) {
    this(form, place, text, anchor, author, title, year, doi, isbn, patent, chapter, "");
  }

  /** A citation of a whole work. */
  public Citation(Form form, Place place, String text, String anchor, String author, String title, String year,
      String doi, String isbn, String patent) {
    this(form, place, text, anchor, author, title, year, doi, isbn, patent, "");
  }

  /** What the markup says the source is. */
  public enum Form {
    BOOK,
    /** A journal, conference or preprint paper. */
    JOURNAL,
    PATENT,
    /** A thesis, report, standard or encyclopedia entry. */
    DOCUMENT,
    WEB,
    /** A newspaper, magazine, press release or broadcast. */
    NEWS,
    /** A short footnote that links to a full citation. */
    SHORT,
    /** Written by hand, or by a template that names no kind. */
    UNSTATED
  }

  /** Where the page puts it. */
  public enum Place { FOOTNOTE, EXPLANATORY_NOTE, BIBLIOGRAPHY, FURTHER_READING }
}
