package org.kbc.wikitext.reader;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.kbc.article.Citation;
import org.kbc.article.rules.WorkAddress;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.Wikitext;
import org.kbc.wikitext.parser.Lexicon;

/** The parameters of a full citation under their many aliases, each rendered once, and the text that they show. */
final class CitationFields {
  private enum Field {
    EDITOR, DATE, YEAR, TITLE, PART, JOURNAL, WORK, VOLUME, ISSUE, PAGE, PAGES,
    EDITION, LOCATION, PUBLISHER, DOI, ISBN, PMID, PMC, JSTOR, BIBCODE, ARXIV, URL, ARCHIVED, RETRIEVED, PATENT_NUMBER,
    MR, OCLC, OSTI, S2CID, SSRN, ZBL, ID, REF, LAST1, LAST2, LAST3, LAST4, FIRST1, FIRST2, FIRST3, FIRST4
  }

  private static final Map<String, String> BRITANNICA =
      new Lexicon<String>().add("1911", "eb1911, cite eb1911").add("1922", "eb1922, cite eb1922").toMap();
  private static final List<Field> SURNAMES = List.of(Field.LAST1, Field.LAST2, Field.LAST3, Field.LAST4);
  private static final List<Field> GIVEN_NAMES = List.of(Field.FIRST1, Field.FIRST2, Field.FIRST3, Field.FIRST4);
  private static final Map<String, Field> ALIASES = new Lexicon<Field>()
      .add(Field.LAST1, """
          last, last1, author, author1, authors, vauthors, surname, surname1, author-last, author-last1, author1-last,
          inventor, inventor1, inventor-last, inventor1-last, inventor-surname, invent1""")
      .add(Field.LAST2, "last2, author2, surname2, author-last2, author2-last, inventor2-last, invent2")
      .add(Field.LAST3, "last3, author3, surname3, author-last3, author3-last")
      .add(Field.LAST4, "last4, author4, surname4, author-last4, author4-last")
      .add(Field.FIRST1, "first, first1, given, given1, author-first, author-first1, author1-first, inventor-first, "
          + "inventor1-first")
      .add(Field.FIRST2, "first2, given2, author-first2, author2-first, inventor2-first")
      .add(Field.FIRST3, "first3, given3, author-first3, author3-first")
      .add(Field.FIRST4, "first4, given4, author-first4, author4-first")
      .add(Field.EDITOR, "editor, editor1, editors, veditors, editor-last, editor1-last, editor-last1")
      .add(Field.DATE, "date, publication-date, issue-date, pubdate, gdate")
      .add(Field.YEAR, "year, y")
      .add(Field.TITLE, "title, script-title, wstitle")
      .add(Field.PART, "chapter, contribution, entry, article")
      .add(Field.JOURNAL, "journal, periodical")
      .add(Field.WORK, """
          work, newspaper, magazine, website, book-title, booktitle, conference, encyclopedia, encyclopaedia,
          dictionary""")
      .add(Field.VOLUME, "volume")
      .add(Field.ISSUE, "issue")
      .add(Field.PAGE, "page, p")
      .add(Field.PAGES, "pages, pp")
      .add(Field.EDITION, "edition")
      .add(Field.LOCATION, "location, place, publication-place")
      .add(Field.PUBLISHER, "publisher, institution")
      .add(Field.DOI, "doi, DOI")
      .add(Field.ISBN, "isbn, ISBN, isbn13, ISBN13")
      .add(Field.PMID, "pmid, PMID")
      .add(Field.PMC, "pmc, PMC")
      .add(Field.JSTOR, "jstor, JSTOR")
      .add(Field.BIBCODE, "bibcode")
      .add(Field.ARXIV, "arxiv, eprint")
      .add(Field.MR, "mr, MR")
      .add(Field.OCLC, "oclc, OCLC")
      .add(Field.OSTI, "osti, OSTI")
      .add(Field.S2CID, "s2cid, S2CID")
      .add(Field.SSRN, "ssrn, SSRN")
      .add(Field.ZBL, "zbl, ZBL")
      .add(Field.URL, "url, URL")
      .add(Field.ARCHIVED, "archive-date, archivedate")
      .add(Field.RETRIEVED, "access-date, accessdate")
      .add(Field.PATENT_NUMBER, "patent-number, publication-number")
      .add(Field.ID, "id")
      .add(Field.REF, "ref")
      .toMap();

  private final Map<Field, Wikitext> markup = new EnumMap<>(Field.class);
  private final Map<Field, String> rendered = new EnumMap<>(Field.class);
  private final boolean vancouver;

  CitationFields(Template template) {
    String edition = BRITANNICA.get(template.key());
    if (edition != null) {
      // Short footnotes name the edition by its editor and year, which the template supplies.
      markup.put(Field.EDITOR, Wikitext.parse("Chisholm"));
      markup.put(Field.YEAR, Wikitext.parse(edition));
    }
    vancouver = template.first("vauthors").isPresent();
    // Elsewhere a section is a place in a page or on a map.
    if (template.key().equals("cite book")) {
      template.first("section").ifPresent(section -> markup.put(Field.PART, section));
    }
    for (Template.Parameter parameter : template.parameters()) {
      Field field = ALIASES.get(parameter.name());
      if (field != null && !parameter.value().isBlank()) {
        markup.put(field, parameter.value());
      }
    }
  }

  private boolean has(Field field) {
    return markup.containsKey(field);
  }

  private String get(Field field) {
    Wikitext value = markup.get(field);
    return value == null ? "" : rendered.computeIfAbsent(field, unused -> value.plainText());
  }

  private String either(Field field, Field otherwise) {
    return get(has(field) ? field : otherwise);
  }

  boolean isPatent() {
    return has(Field.PATENT_NUMBER);
  }

  boolean hasIdentifier() {
    return hasAny(Field.DOI, Field.ISBN, Field.PMID, Field.PMC, Field.JSTOR, Field.BIBCODE, Field.ARXIV, Field.MR,
        Field.OSTI, Field.S2CID, Field.SSRN, Field.ZBL);
  }

  boolean hasTitle() {
    return hasAny(Field.TITLE, Field.PART, Field.JOURNAL);
  }

  /** Whether it says who wrote or published the work, or when. */
  boolean hasImprint() {
    return hasAny(Field.LAST1, Field.EDITOR, Field.YEAR, Field.PUBLISHER, Field.VOLUME);
  }

  boolean hasPlaceInWork() {
    return either(Field.PAGE, Field.PAGES).chars().anyMatch(Character::isDigit)
        || hasAny(Field.PART, Field.VOLUME, Field.EDITION);
  }

  boolean hasUrl() {
    return has(Field.URL);
  }

  /** The kind of source that such fields describe, where the template's name does not say. */
  Citation.Form likelyForm() {
    if (has(Field.JOURNAL) || (has(Field.VOLUME) && has(Field.PAGES) && !hasAny(Field.ISBN, Field.PUBLISHER))) {
      return Citation.Form.JOURNAL;
    }
    boolean printed = !hasIdentifier() && !hasAny(Field.URL, Field.WORK, Field.ID, Field.RETRIEVED);
    return printed && hasAny(Field.LAST1, Field.EDITOR) && hasAny(Field.YEAR, Field.DATE, Field.PUBLISHER)
        ? Citation.Form.BOOK : Citation.Form.UNSTATED;
  }

  Citation toCitation(Citation.Form form, Citation.Place place) {
    String chapter = has(Field.WORK) ? title() : has(Field.TITLE) ? get(Field.PART) : "";
    String address = address();
    String doi = has(Field.DOI) ? get(Field.DOI) : WorkAddress.doiIn(address);
    return new Citation(
        form, place, text(form), anchor(), author(), title(), year(), doi, isbn(), "", chapter, address);
  }

  private boolean hasAny(Field... fields) {
    return Arrays.stream(fields).anyMatch(this::has);
  }

  /** Of a Vancouver list, such as "Quill AB, Bo C", the first surname. */
  String author() {
    String name = either(Field.LAST1, Field.EDITOR);
    int comma = name.indexOf(',');
    int initials = vancouver ? name.lastIndexOf(' ', comma < 0 ? name.length() : comma) : -1;
    return initials > 0 ? name.substring(0, initials) : name;
  }

  String title() {
    return either(Field.TITLE, Field.PART);
  }

  String year() {
    return yearIn(either(Field.YEAR, Field.DATE));
  }

  private String address() {
    Wikitext url = markup.get(Field.URL);
    return url == null ? "" : WorkAddress.ifNumbered(url.stripped());
  }

  private String isbn() {
    return get(Field.ISBN);
  }

  /** The id that short footnotes point to: the one given, or else the surnames and the year. */
  String anchor() {
    Wikitext ref = markup.get(Field.REF);
    if (ref != null && !ref.stripped().equals("harv")) {
      for (Node node : ref.nodes()) {
        if (node instanceof Template id) {
          return CitationTemplates.anchor(id.words());
        }
      }
      return ref.stripped().equals("none") ? "" : ref.stripped().replace('_', ' ');
    }
    if (author().isEmpty()) {
      return "";
    }
    return CitationTemplates.anchor(
        List.of(author(), get(Field.LAST2), get(Field.LAST3), get(Field.LAST4), yearWithLetter()));
  }

  /** Two works of one author and year are told apart as 1990a and 1990b. */
  private String yearWithLetter() {
    String date = either(Field.YEAR, Field.DATE);
    String year = yearIn(date);
    int after = date.indexOf(year) + year.length();
    return !year.isEmpty() && after < date.length() && Character.isLowerCase(date.charAt(after))
        ? year + date.charAt(after) : year;
  }

  /** The first four digits in a row, or the empty string. */
  static String yearIn(String date) {
    int digits = 0;
    for (int at = 0; at < date.length(); at++) {
      digits = Character.isDigit(date.charAt(at)) ? digits + 1 : 0;
      if (digits == 4) {
        return date.substring(at - 3, at + 1);
      }
    }
    return "";
  }

  /** The citation in the order and punctuation of Wikipedia's commonest style. */
  String text(Citation.Form form) {
    StringBuilder text = new StringBuilder(256);
    appendAuthors(text);
    String date = either(Field.DATE, Field.YEAR);
    boolean dateLeads = !text.isEmpty();
    if (dateLeads) {
      addition(text, " (", date, ")");
    }
    String container = either(Field.JOURNAL, Field.WORK);
    String quote = container.isEmpty() && form != Citation.Form.WEB && form != Citation.Form.NEWS ? "" : "\"";
    sentence(text, "\"", get(Field.PART), "\"");
    sentence(text, quote, get(Field.TITLE), quote);
    addition(text, " (", get(Field.EDITION), " ed.)");
    sentence(text, "", container, "");
    sentence(text, has(Field.JOURNAL) ? "" : "Vol. ", get(Field.VOLUME), "");
    addition(text, " (", get(Field.ISSUE), ")");
    if (has(Field.JOURNAL)) {
      addition(text, ": ", either(Field.PAGE, Field.PAGES), "");
    }
    sentence(text, has(Field.LOCATION) ? get(Field.LOCATION) + ": " : "", get(Field.PUBLISHER), "");
    sentence(text, "", dateLeads ? "" : date, "");
    if (!has(Field.JOURNAL)) {
      sentence(text, has(Field.PAGE) ? "p. " : "pp. ", either(Field.PAGE, Field.PAGES), "");
    }
    sentence(text, "arXiv:", get(Field.ARXIV), "");
    sentence(text, "Bibcode:", get(Field.BIBCODE), "");
    sentence(text, "doi:", get(Field.DOI), "");
    sentence(text, "ISBN ", isbn(), "");
    sentence(text, "JSTOR ", get(Field.JSTOR), "");
    sentence(text, "MR ", get(Field.MR), "");
    sentence(text, "OCLC ", get(Field.OCLC), "");
    sentence(text, "OSTI ", get(Field.OSTI), "");
    sentence(text, "PMC ", get(Field.PMC), "");
    sentence(text, "PMID ", get(Field.PMID), "");
    sentence(text, "S2CID ", get(Field.S2CID), "");
    sentence(text, "SSRN ", get(Field.SSRN), "");
    sentence(text, "Zbl ", get(Field.ZBL), "");
    sentence(text, "", get(Field.ID), "");
    sentence(text, "Archived from the original on ", get(Field.ARCHIVED), "");
    sentence(text, "Retrieved ", has(Field.URL) ? get(Field.RETRIEVED) : "", "");
    return fullStop(text).toString();
  }

  private void appendAuthors(StringBuilder text) {
    for (int i = 0; i < SURNAMES.size() && has(SURNAMES.get(i)); i++) {
      addition(text, i == 0 ? "" : "; ", get(SURNAMES.get(i)), "");
      addition(text, ", ", get(GIVEN_NAMES.get(i)), "");
    }
    if (text.isEmpty()) {
      addition(text, "", get(Field.EDITOR), ", ed.");
    }
  }

  private static void addition(StringBuilder text, String before, String value, String after) {
    if (!value.isEmpty()) {
      text.append(text.isEmpty() ? before.stripLeading() : before).append(value).append(after);
    }
  }

  private static void sentence(StringBuilder text, String before, String value, String after) {
    if (!value.isEmpty()) {
      fullStop(text).append(text.isEmpty() ? "" : " ").append(before).append(value).append(after);
    }
  }

  private static StringBuilder fullStop(StringBuilder text) {
    return text.isEmpty() || text.charAt(text.length() - 1) == '.' ? text : text.append('.');
  }
}
