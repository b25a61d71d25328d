package org.kbc.method.works;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kbc.article.Citation;
import org.kbc.article.Citation.Form;
import org.kbc.component.Work;

/**
 * One full reference to one source.
 *
 * @param type empty for a source that is no work: a web page, news or a remark
 * @param identifiers its DOI, ISBNs and index numbers
 * @param surname of the first author, folded; empty if unknown
 * @param title as written; empty if unknown
 */
record WorkReference(
    Citation citation,
    String text,
    Optional<Work.Type> type,
    List<String> identifiers,
    Optional<PatentNumber> patent,
    String surname,
    String title) {

  /** All that identifies a work comes early; what follows is quotation and comment. */
  static final int MAX_EXAMINED = 700;

  private static final Pattern QUOTED_TITLE =
      Pattern.compile("[\"“]([^\"“”]{8,250})[\"”]|(?<!\\p{L})['‘](.{8,250}?)['’](?!\\p{L})");
  private static final Pattern AUTHORED = Pattern.compile(Wording.LEAD_IN + "(?=" + Wording.AUTHOR + ")");
  private static final Pattern PHRASE_END = Pattern.compile("[,;:()\"“”]|\\.(?: |$)");
  private static final Pattern TITLE_LIKE = Pattern.compile(
      ".*\\p{L}{3} (?!and |et |van |von |de )\\p{Ll}+ \\p{L}.*|(?:The|An?) .+|(?:\\p{L}{3,} ){3}.+");
  private static final Pattern CHAPTER_IN = Pattern.compile("[\"”][.,]? [Ii]n:? \\p{Lu}");
  private static final Pattern PATENT_SITE = Pattern.compile("Google Patents|Espacenet");

  /** The reference that is all or part of a citation; several where it names several patents. */
  static List<WorkReference> of(Citation citation, String text) {
    String examined = text.substring(0, Math.min(text.length(), MAX_EXAMINED));
    // Of several works in one footnote, there is no telling which a link belongs to.
    String statedDoi = text.equals(citation.text()) ? citation.doi() : "";
    String address = text.equals(citation.text()) ? citation.address() : "";
    Optional<String> doi = Identifiers.doiIn(statedDoi).or(() -> Identifiers.doiIn(examined));
    List<String> isbns = Identifiers.isbnsIn("ISBN " + citation.isbn() + " / " + examined);
    List<String> indexNumbers = Identifiers.indexNumbersIn(examined + " " + statedDoi + " " + address);
    List<String> identifiers = new ArrayList<>(indexNumbers);
    doi.ifPresent(identifiers::add);
    // The papers of one conference share the ISBN of its proceedings.
    if (citation.form() != Form.JOURNAL) {
      identifiers.addAll(isbns);
    }
    String surname =
        citation.author().isEmpty() ? guessSurname(citation, examined) : Wording.surname(citation.author());
    String title = citation.title().isEmpty() ? guessTitle(examined) : citation.title();
    List<PatentNumber> patents = identifiers.isEmpty() ? patentsOf(citation, examined, address) : List.of();
    if (!patents.isEmpty()) {
      return patents.stream().map(patent -> new WorkReference(
          citation, text, Optional.of(Work.Type.PATENT), identifiers, Optional.of(patent), surname, title)).toList();
    }
    boolean book = !isbns.isEmpty() || !citation.isbn().isEmpty()
        || (citation.form() == Form.UNSTATED && examined.contains("ISBN"));
    Optional<Work.Type> byNumber = book ? Optional.of(Work.Type.BOOK)
        : identifiers.isEmpty() ? Optional.empty() : Optional.of(Work.Type.ARTICLE);
    return List.of(new WorkReference(
        citation, text, typeOf(citation, examined, byNumber), identifiers, Optional.empty(), surname, title));
  }

  /** Whether it may be one author's paper in a volume by many: a chapter with an author, or anything with a DOI. */
  boolean mayBeContribution() {
    return !citation.doi().isEmpty() || (isChapter() && !surname.isEmpty());
  }

  boolean isChapter() {
    return citation.title().isEmpty() ? CHAPTER_IN.matcher(text).find() : !citation.chapter().isEmpty();
  }

  /** The DOI of a paper or chapter. That of a book is left out, since each of its editions has another. */
  Optional<String> doiOfPaper() {
    return isChapter() || type.equals(Optional.of(Work.Type.ARTICLE))
        ? identifiers.stream().filter(Identifiers::isDoi).findFirst() : Optional.empty();
  }

  /** What tells it from the other papers of its volume. */
  String contributor() {
    return surname.isEmpty() ? Identifiers.doiIn(citation.doi()).orElse("") : surname;
  }

  /** The text that is examined, in the stretches between its punctuation marks. */
  List<String> phrases() {
    return phrasesOf(text.substring(0, Math.min(text.length(), MAX_EXAMINED)));
  }

  /** A number of a book or paper outweighs a template chosen carelessly. */
  private static Optional<Work.Type> typeOf(Citation citation, String text, Optional<Work.Type> byNumber) {
    return switch (citation.form()) {
      case BOOK -> Optional.of(Work.Type.BOOK);
      case JOURNAL -> Optional.of(Work.Type.ARTICLE);
      case PATENT -> Optional.of(Work.Type.PATENT);
      case DOCUMENT -> byNumber.isEmpty() && HandWritten.isOnlineReferenceWork(text) ? Optional.empty()
          : Optional.of(Work.Type.OTHER);
      case WEB -> PATENT_SITE.matcher(text).find() ? Optional.of(Work.Type.PATENT) : byNumber;
      case NEWS, SHORT -> byNumber;
      case UNSTATED -> byNumber.or(() -> HandWritten.typeOf(text))
          .or(() -> text.contains("OCLC ") && !text.contains("ISSN") ? Optional.of(Work.Type.BOOK) : Optional.empty());
    };
  }

  private static List<PatentNumber> patentsOf(Citation citation, String text, String address) {
    return switch (citation.form()) {
      case PATENT -> PatentNumber.stated(citation.patent()).or(() -> PatentNumber.in(text).stream().findFirst())
          .stream().toList();
      case WEB, UNSTATED -> {
        List<PatentNumber> named = PatentNumber.in(text);
        yield named.isEmpty() ? PatentNumber.inAddress(address).stream().toList() : named;
      }
      default -> List.of();
    };
  }

  /** A template that states a title but no author has none. */
  private static String guessSurname(Citation citation, String text) {
    Matcher authored = AUTHORED.matcher(text);
    if (!citation.title().isEmpty() || !authored.lookingAt()) {
      return "";
    }
    return Wording.surname(text.substring(authored.end()).split("[:\"“\\d]|(?<=\\p{Ll}{2})\\.", 2)[0]);
  }

  private static String guessTitle(String text) {
    Matcher quoted = QUOTED_TITLE.matcher(text);
    int quotation = quoted.find() ? quoted.start() : text.length();
    // A quotation that follows a title is an excerpt, not the title.
    return phrasesOf(Wording.withoutAccessNotes(text.substring(0, quotation))).stream()
        .filter(phrase -> TITLE_LIKE.matcher(phrase).matches() && !HandWritten.namesVenue(phrase))
        .findFirst()
        .orElseGet(() -> quotation == text.length() ? ""
            : Objects.requireNonNullElse(quoted.group(1), quoted.group(2)));
  }

  private static List<String> phrasesOf(String text) {
    return PHRASE_END.splitAsStream(text).map(String::strip).filter(phrase -> !phrase.isEmpty()).toList();
  }
}
