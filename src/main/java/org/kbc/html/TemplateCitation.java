package org.kbc.html;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.kbc.article.Citation;
import org.kbc.article.Citation.Form;
import org.kbc.article.Citation.Place;
import org.kbc.article.Title;

/** Reads the output of one citation template. */
final class TemplateCitation {
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)\\d{4}(?!\\d)");

  private TemplateCitation() { }

  static Citation read(Element citation, Place place) {
    Coins coins = Coins.after(citation);
    Form form = formOf(citation);
    boolean inBook = form == Form.BOOK || (form == Form.UNSTATED && coins.first("genre").equals("bookitem"));
    Matcher year = YEAR.matcher(coins.first("date"));
    return new Citation(
        form,
        place,
        VisibleText.of(citation),
        anchorOf(citation),
        coins.first("aulast", "au", "invlast", "inventor"),
        inBook ? coins.first("btitle", "atitle") : coins.first("atitle", "btitle", "title"),
        year.find() ? year.group() : "",
        coins.doi(),
        coins.first("isbn"),
        form == Form.PATENT ? coins.first("cc") + coins.first("number") : "",
        coins.first("btitle").isEmpty() ? "" : coins.first("atitle"),
        coins.address());
  }

  /** Parsoid numbers every element that has no id of its own. */
  static String anchorOf(Element citation) {
    return citation.id().startsWith("mw") ? "" : Title.fragmentOf('#' + citation.id());
  }

  /** By class, since the metadata calls everything a book or a journal. */
  private static Form formOf(Element citation) {
    for (String name : citation.className().split(" ")) {
      Form form = switch (name) {
        case "book", "gutenberg" -> Form.BOOK;
        case "journal", "conference", "arxiv", "biorxiv", "medrxiv", "citeseerx", "ssrn" -> Form.JOURNAL;
        case "patent" -> Form.PATENT;
        case "thesis", "report", "techreport", "encyclopaedia", "document", "map" -> Form.DOCUMENT;
        case "web", "mailinglist", "newsgroup", "mathworld", "foldoc", "sign" -> Form.WEB;
        case "news", "magazine", "pressrelease", "audio-visual", "AV-media-notes", "episode", "serial", "podcast",
            "interview", "speech" -> Form.NEWS;
        default -> Form.UNSTATED;
      };
      if (form != Form.UNSTATED) {
        return form;
      }
    }
    return Form.UNSTATED;
  }
}
