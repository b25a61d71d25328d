package org.kbc.method.works;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kbc.component.Work;

/** Tells from its wording what a reference is, where the markup does not say. It counts only on positive evidence. */
final class HandWritten {
  private static final String PERIODICAL = "Journal|J\\. ?(?:of|Am|Appl|Chem|Phys|Geophys|Biol|Mol)|Proceedings|Proc\\."
      + "|Transactions|Trans\\.|Letters|Lett\\.|Annals|Annalen|Annales|Bull\\.|Acta|Zeitschrift|Comptes [Rr]endus"
      + "|Phys\\.|Rev\\.|Conference|Conf\\.|Symposium|Symp\\.|Quarterly Review|Communications of the ACM|AIAA";
  private static final String PUBLISHER = "(?<!Associated |United |Canadian )Press(?! ?(?i:release|kit|conference))"
      + "|Publish(?:ers?|ing)|Publications|Verlag|Books|Éditions|& Sons|Wiley|Springer|Elsevier|McGraw|Prentice"
      + "|Addison|Pearson|Routledge"
      + "|Macmillan|Penguin|Doubleday|Harper\\w*|Longmans?|Butterworths?|Pergamon|Dover|Norton|Knopf"
      + "|Blackwell|Birkh[aä]user|Kluwer|Van Nostrand|Random House|Houghton|Simon (?:&|and) Schuster|O'Reilly|HMSO"
      + "|Morgan Kaufmann|Cengage|Taylor (?:&|and) Francis|Chapman (?:&|and) Hall|World Scientific|Osprey|Freeman";
  private static final String CITY = "London|New York|Oxford|Cambridge|Boston|Chicago|Philadelphia|Princeton|Baltimore"
      + "|Washington(?:,? D\\.? ?C\\.?)?|San Francisco|Berkeley|Toronto|Edinburgh|Paris|Berlin|Leipzig|Stuttgart|Munich"
      + "|München|Heidelberg|Vienna|Wien|Amsterdam|Leiden|Dordrecht|Geneva|Oslo|Stockholm|Copenhagen|Moscow|Rome"
      + "|Milan|Madrid|Tokyo|Beijing|Taipei|Delhi|Sydney";

  private static final Pattern VENUE =
      words(PERIODICAL + "|" + PUBLISHER + "|" + CITY + "|University|Institute|Bulletin|Volume|Vol");
  private static final Pattern PERIODICAL_NAME = words(PERIODICAL);
  private static final Pattern VOLUME_AND_PAGES = Pattern.compile(
      "\\p{L}[.,: ]{1,2}\\d{1,4} ?\\((?:[\\d–-]{1,5}|" + Wording.YEAR + ")\\)"
          + "(?: \\(\\d{4}\\))?[:,.]? ?(?:pp?\\. ?)?\\d"
          + "|\\p{L}[.,:]? \\d{1,3}[:,] ?(?:pp\\. ?)?\\d{1,5} ?[–-] ?\\d"
          + "|\\p{L}[.,]? \\d{1,3}, \\d{1,6} \\(" + Wording.YEAR + "\\)"
          + "|\\d{4};\\d{1,3}[(:]"
          + "|(?i:\\bvol(?:ume)?\\.? ?[\\dIVXL]{1,5}[,. ]{1,2}\\(?(?:no|nr|issue|number)\\b)");
  private static final Pattern VOLUME = Pattern.compile("(?i)\\bvol(?:ume)?\\.? ?[\\dIVXL]{1,5}\\b");
  private static final Pattern IMPRINT = Pattern.compile("\\b(?:" + PUBLISHER + ")\\b"
      + "|\\b(?:" + CITY + ")(?:(?:, [\\p{L}. ]{2,14})? ?: ?\\p{Lu}|[, ]{1,2}\\(?" + Wording.YEAR + ")"
      + "|(?i:\\b(?:\\d+(?:st|nd|rd|th)|first|second|third|revised) ed(?:ition|n?\\.)|[( ]eds?\\.\\)|, eds?\\.)");
  private static final Pattern DOCUMENT = Pattern.compile(
      "\\b(?:[Tt]hesis|[Dd]issertations?|(?i:tech(?:nical|\\.) (?:rep(?:ort|\\.)|note|memorandum)|working paper)"
          + "|(?<!News (?:&|and) World |[-|] )Report|NASA[ -](?:SP|TM|TN|TR|CR|TP))\\b");
  private static final Pattern NEWS = words(
      "Times|Post|News|Tribune|Herald|Telegraph|Guardian|Independent|Economist|Newsweek|Forbes|Wired|Reuters|BBC|CNN"
          + "|Bloomberg|Daily|Weekly|Wall Street Journal|Business Journal|Associated Press|[Bb]log|[Nn]ewsletter"
          + "|(?<!IEEE [\\w ]{1,30}|Philosophical )Magazine|Popular (?:Science|Mechanics)|New Scientist"
          + "|(?i:press release)");
  private static final Pattern COURT_CASE = Pattern.compile("^[^,\"]{2,60} v\\.? \\p{Lu}");
  private static final Pattern PAGE_RANGE = Pattern.compile("\\bp(?:p|ages)?[.:]? ?\\d+ ?[–-] ?\\d");
  private static final Pattern ISSUE_DATE = Pattern.compile(
      "\\b(?:Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec)\\p{Ll}{0,6}\\.?,? \\d{4}");
  private static final Pattern ONLINE = Pattern.compile(
      "(?i)https?://|\\bwww\\.|\\w\\.(?:com|org|net|gov|edu|co\\.uk)\\b|\\b(?:retrieved|accessed|online|web ?site)\\b");
  private static final Pattern REFERENCE_WORK = Pattern.compile(
      "(?i)encyclop|dictionary|britannica|merriam|lexico|scholarpedia|\\bOED\\b");
  private static final Pattern ANOTHER_PRINTING = Pattern.compile(
      "(?i)\\W*+(?:also |english )?(?:reprint|republished|translat|available|originally|quoted|cited|nb\\b|in\\b)");
  private static final Pattern AUTHORED = Pattern.compile(Wording.LEAD_IN + Wording.AUTHOR);
  private static final Pattern AUTHOR_DATE_TITLE =
      Pattern.compile("^[^\"“]{3,120}?\\(\\d{4}\\)[.,:]? \\p{Lu}[^\"“]{15}");
  private static final Pattern PAGE = Pattern.compile(Wording.PAGE);
  private static final Pattern QUOTED = Pattern.compile("[\"“][^\"“”]*+[\"”]");
  private static final Pattern CLAUSE_WORD = words(
      "is|are|was|were|has|have|had|be|been|that|which|it|this|these|they|not|but|would|can|may|because|who");

  /** A sentence has this many verbs and pronouns near its start; a title seldom does. */
  private static final int CLAUSE_WORDS_IN_PROSE = 2;
  private static final int OPENING = 140;
  private static final int VENUE_OPENING = 30;

  private HandWritten() { }

  /** Empty for a web page, news, a remark, and whatever shows no sign of being published. */
  static Optional<Work.Type> typeOf(String reference) {
    String text = Wording.withoutAccessNotes(reference);
    String frame = QUOTED.matcher(text).replaceAll("\"\"");
    if (Wording.yearIn(text).isEmpty() || isProse(frame) || ANOTHER_PRINTING.matcher(text).lookingAt()
        || COURT_CASE.matcher(text).lookingAt()) {
      return Optional.empty();
    }
    boolean quotesTitle = frame.length() < text.length();
    boolean paged = PAGE.matcher(frame).find();
    boolean news = NEWS.matcher(frame).find();
    boolean offline = !ONLINE.matcher(reference).find();
    if (!news && (PERIODICAL_NAME.matcher(frame).find() || VOLUME_AND_PAGES.matcher(frame).find())) {
      return Optional.of(Work.Type.ARTICLE);
    }
    if (!news && DOCUMENT.matcher(frame).find()) {
      return Optional.of(Work.Type.OTHER);
    }
    if (IMPRINT.matcher(frame).find() && (paged || offline) && !(news && quotesTitle)) {
      return Optional.of(Work.Type.BOOK);
    }
    boolean authored = AUTHORED.matcher(text).lookingAt();
    if (!news && offline && authored && (paged || VOLUME.matcher(frame).find())) {
      boolean inIssue = PAGE_RANGE.matcher(frame).find() && ISSUE_DATE.matcher(frame).find();
      return Optional.of(quotesTitle || inIssue ? Work.Type.ARTICLE : Work.Type.BOOK);
    }
    return !news && offline && authored && AUTHOR_DATE_TITLE.matcher(text).find()
        ? Optional.of(Work.Type.BOOK) : Optional.empty();
  }

  static boolean isOnline(String reference) {
    return ONLINE.matcher(reference).find();
  }

  /** Whether this is an entry of a dictionary or encyclopedia that is a web site, rather than a book with pages. */
  static boolean isOnlineReferenceWork(String reference) {
    return REFERENCE_WORK.matcher(reference).find() && isOnline(reference) && !PAGE.matcher(reference).find();
  }

  static boolean beginsWithVenue(String text) {
    return VENUE.matcher(text).region(0, Math.min(text.length(), VENUE_OPENING)).find();
  }

  static boolean namesVenue(String text) {
    return VENUE.matcher(text).find();
  }

  private static boolean isProse(String frame) {
    Matcher words = CLAUSE_WORD.matcher(frame).region(0, Math.min(frame.length(), OPENING));
    return words.results().count() >= CLAUSE_WORDS_IN_PROSE && !AUTHORED.matcher(frame).lookingAt();
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile("\\b(?:" + alternatives + ")(?:(?<=\\.)|\\b)");
  }
}
