package org.kbc.wikitext.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kbc.article.Citation;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.parser.Lexicon;

/** Reads the templates that cite a work, in full or by its author and year. */
final class CitationTemplates {
  static final String ANCHOR_PREFIX = "CITEREF";

  private static final Map<String, Citation.Form> FORMS = new Lexicon<Citation.Form>()
      .add(Citation.Form.BOOK, "cite book, vcite book, cite manual, cite isbn")
      .add(Citation.Form.JOURNAL, """
          cite journal, vcite journal, vcite2 journal, cite paper, cite conference, cite arxiv, cite biorxiv,
          cite ssrn, cite medrxiv, cite citeseerx, cite doi, cite pmid, cite pmc, cite jstor, cite bibcode, cite q,
          citeq""")
      .add(Citation.Form.PATENT, """
          cite patent, citeref patent, ref patent, patent, us patent, us patent reference, us patent application""")
      .add(Citation.Form.DOCUMENT, """
          cite thesis, cite dissertation, cite report, cite techreport, cite tech report, cite document, cite ietf,
          cite map, cite encyclopedia, cite encyclopaedia, cite dictionary, cite contribution, cite eb1911, eb1911,
          cite eb9, cite eb1922, eb1922, cite odnb, cite dnb, cite sep, cite iep, cite ce1913, catholic, cite nie,
          cite amcyc, cite collier's, cite americana, ullmann, kirk-othmer""")
      .add(Citation.Form.WEB, """
          cite web, citeweb, vcite web, cite website, cite tweet, cite mailing list, cite newsgroup, cite sign,
          cite instagram, cite youtube, cia world factbook, cite cia world factbook, nrisref, statedept, loc, dblp""")
      .add(Citation.Form.NEWS, """
          cite news, vcite news, cite newspaper, cite newspaper the times, cite magazine, cite press release,
          cite episode, cite serial, cite av media, cite av media notes, cite video, cite podcast, cite interview,
          cite speech, cite pressrelease, cite radio, cite video game, cite comic""")
      .add(Citation.Form.UNSTATED, "citation, cite")
      .add(Citation.Form.SHORT, """
          sfn, sfnp, sfnb, harv, harvnb, harvp, harvtxt, harvcol, harvcolnb, harvcoltxt, harvard citation,
          harvard citation no brackets, harvard citation text""")
      .toMap();

  /** The templates that give a work by its number alone, and leave the rest to a subpage or to Wikidata. */
  private static final Map<String, String> NUMBERED = Map.of("cite doi", "doi:", "cite pmid", "PMID ",
      "cite pmc", "PMC ", "cite jstor", "JSTOR ", "cite bibcode", "Bibcode:", "cite isbn", "ISBN ",
      "cite q", "Wikidata ", "citeq", "Wikidata ");

  private CitationTemplates() { }

  static boolean isListed(String key) {
    return FORMS.containsKey(key);
  }

  static boolean isCitation(Template template) {
    return FORMS.containsKey(template.key()) || template.key().startsWith("cite ");
  }

  static boolean isFull(Template template) {
    return isCitation(template) && FORMS.get(template.key()) != Citation.Form.SHORT;
  }

  static String text(Template template) {
    return read(template, Citation.Place.FOOTNOTE).text();
  }

  static Citation read(Template template, Citation.Place place) {
    Citation.Form form = FORMS.getOrDefault(template.key(), Citation.Form.UNSTATED);
    if (form == Citation.Form.SHORT) {
      return brief(template.key(), template.words(), pages(template, ""), place);
    }
    String prefix = NUMBERED.get(template.key());
    if (prefix != null && template.first("1").isPresent()) {
      return byNumber(prefix, template.text("1"), place);
    }
    CitationFields fields = new CitationFields(template);
    if (form == Citation.Form.PATENT || (form == Citation.Form.UNSTATED && fields.isPatent())) {
      return patent(template, fields, place);
    }
    return isListed(template.key()) ? fields.toCitation(form, place)
        : UnlistedCitations.read(template, place, true, true).orElseGet(() -> fields.toCitation(form, place));
  }

  /** The works of {@code sfnm}, whose parameters begin with the number of their work: {@code 2a1}, {@code 2y}. */
  static List<Citation> several(Template template, Citation.Place place) {
    List<String> unnamed = template.words();
    List<Citation> works = new ArrayList<>();
    // The template itself takes no more than ten.
    for (int work = 1; work <= 10; work++) {
      List<String> words = new ArrayList<>();
      for (String field : List.of("a1", "a2", "a3", "a4", "y")) {
        template.first(work + field).ifPresent(value -> words.add(value.plainText()));
      }
      if (words.isEmpty() && 2 * work <= unnamed.size()) {
        words.addAll(unnamed.subList(2 * work - 2, 2 * work));
      }
      if (!words.isEmpty()) {
        works.add(brief("sfn", words, pages(template, Integer.toString(work)), place));
      }
    }
    return works;
  }

  private static Citation byNumber(String prefix, String number, Citation.Place place) {
    boolean isBook = prefix.startsWith("ISBN");
    return new Citation(isBook ? Citation.Form.BOOK : Citation.Form.JOURNAL, place, prefix + number, "", "", "", "",
        prefix.startsWith("doi") ? number : "", isBook ? number : "", "");
  }

  static String pages(Template template, String prefix) {
    String page = template.text(prefix + "p", prefix + "page");
    String pages = template.text(prefix + "pp", prefix + "pages");
    return !page.isEmpty() ? "p. " + page : !pages.isEmpty() ? "pp. " + pages : template.text(prefix + "loc");
  }

  /** The words are surnames and then a year. */
  private static Citation brief(String style, List<String> words, String pages, Citation.Place place) {
    List<String> names = words.subList(0, Math.max(0, words.size() - 1));
    String year = words.isEmpty() ? "" : words.get(words.size() - 1);
    String authors = names.size() > 3 ? names.get(0) + " et al." : String.join(" & ", names);
    String where = pages.isEmpty() ? "" : ", " + pages;
    String text = switch (style) {
      case "harv", "harvcol", "harvard citation" -> "(" + authors + " " + year + where + ")";
      case "harvtxt", "harvcoltxt", "harvard citation text" -> authors + " (" + year + where + ")";
      case "harvp", "sfnp" -> authors + " (" + year + ")" + where;
      default -> authors + " " + year + where;
    };
    return new Citation(Citation.Form.SHORT, place, text.strip(), anchor(words), names.isEmpty() ? "" : names.get(0),
        "", CitationFields.yearIn(year), "", "", "");
  }

  static String anchor(List<String> words) {
    return words.isEmpty() ? "" : ANCHOR_PREFIX + String.join("", words).replace('_', ' ');
  }

  static Citation patent(Template template, CitationFields fields, Citation.Place place) {
    boolean american = template.key().startsWith("us ") || template.key().contains(" us ");
    String country = american ? "US" : template.option("country", "country-code", "1").toUpperCase(Locale.ROOT);
    String number = template.option("number", "patent-number", "publication-number", american ? "1" : "2");
    String details = fields.text(Citation.Form.PATENT);
    String text = (country + " patent " + number + (details.isEmpty() ? "" : ", " + details)).strip();
    StringBuilder id = new StringBuilder();
    (country + number).chars().filter(Character::isLetterOrDigit).forEach(id::appendCodePoint);
    return new Citation(Citation.Form.PATENT, place, text, fields.anchor(), fields.author(), fields.title(),
        fields.year(), "", "", number.isEmpty() ? "" : id.toString());
  }
}
