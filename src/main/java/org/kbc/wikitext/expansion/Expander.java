package org.kbc.wikitext.expansion;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Namespaces;
import org.kbc.article.Title;
import org.kbc.article.Transclusions;
import org.kbc.common.KbcException;
import org.kbc.wikitext.OtherPages;
import org.kbc.wikitext.Wikitext;
import org.kbc.wikitext.parser.Lexicon;
import org.kbc.wikitext.parser.ScannedText;
import org.kbc.wikitext.parser.TagToken;
import org.kbc.wikitext.parser.TemplateParser;
import org.kbc.wikitext.reader.Furniture;
import org.kbc.wikitext.reader.KnownTemplates;

/** One pass over a page with the other pages that are at hand. It notes those that it wanted and did not have. */
final class Expander {
  /** Characters that other pages may add to one: MediaWiki's own limit on included text. */
  static final int MAX_INCLUDED = 2 << 20;
  /** Characters read and written on the way, which bounds the time. */
  static final int MAX_WORK = 20 << 20;
  static final int MAX_PAGES = 500;

  private static final int LONGEST_NAME = 300;
  private static final int WORK_OF_A_CALL = 400;
  private static final Set<String> TAGS_WITH_WIKITEXT = Lexicon.setOf("ref, references, gallery, poem");
  private static final Pattern MODIFIER = Pattern.compile("(?i)^(?:safesubst|subst|msg|raw):\\s*+");
  private static final String TABLE_END = "{{end}}";
  private static final String OVER_LIMIT = "it is over the limit on included text";

  /** Abandons a template's definition. */
  private static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final boolean overLimit;

    Abandoned(boolean overLimit) {
      super(null, null, false, false);
      this.overLimit = overLimit;
    }
  }

  private final Title article;
  private final Wikitext page;
  private final FetchedPages pages;
  private final int foot;
  private final Set<Title> asked = new TreeSet<>();
  private final Set<String> lacking = new LinkedHashSet<>();
  /** False where nothing that a template might say would be read, as in an infobox. */
  private boolean looksUp = true;
  private int depth;
  private long included;
  private long work;

  Expander(Title article, Wikitext written, FetchedPages pages) {
    String own = InclusionTags.own(written.source().text);
    this.article = article;
    this.page = own.length() == written.end() ? written : Wikitext.parse(own);
    this.pages = pages;
    this.foot = pages.hasSource() ? PageFoot.start(page) : 0;
  }

  String expandPage() {
    return expand(page.source(), 0, page.end(), new Frame(article, "", Map.of(), null));
  }

  Set<Title> wanted() {
    return asked.stream().filter(title -> pages.answer(title).isEmpty()).collect(Collectors.toCollection(TreeSet::new));
  }

  List<Transclusions.Dependency> dependencies() {
    return asked.stream().flatMap(title -> pages.answer(title).map(answer -> answer.asDependency(title)).stream())
        .toList();
  }

  List<String> lacking() {
    return List.copyOf(lacking);
  }

  private String expand(ScannedText text, int from, int to, Frame frame) {
    String changed = changed(text, from, to, frame);
    return changed != null ? changed : text.text.substring(from, to);
  }

  /** The range expanded, or null where it stays as it is. */
  private @Nullable String changed(ScannedText text, int from, int to, Frame frame) {
    if (depth > Wikitext.MAX_DEPTH && frame.isArticle()) {
      return null;
    }
    charge(frame, depth > Wikitext.MAX_DEPTH ? MAX_WORK : to - from);
    depth++;
    try {
      return expandEnclosures(text, from, to, frame);
    } finally {
      depth--;
    }
  }

  private @Nullable String expandEnclosures(ScannedText text, int from, int to, Frame frame) {
    StringBuilder out = new StringBuilder(0);
    int copied = from;
    for (int at = nextCallOrTag(text, from, to); at < to; at = nextCallOrTag(text, text.next(at, to), to)) {
      int end = text.enclosureEnd(at, to);
      String result = end == 0 ? null
          : text.chars[at] == '{' ? braces(text, at, end, frame) : tag(text, at, end, frame);
      if (result != null && !(result.length() == end - at && text.text.startsWith(result, at))) {
        charge(frame, out.length() + result.length() > MAX_INCLUDED ? MAX_WORK : result.length());
        // As in MediaWiki, a list or table that a call gives begins a line.
        boolean breaks = at > from && text.chars[at - 1] != '\n' && beginsBlock(result);
        out.append(text.chars, copied, at - copied).append(breaks ? "\n" : "").append(result);
        copied = end;
      }
    }
    return copied == from ? null : out.append(text.chars, copied, to - copied).toString();
  }

  private static int nextCallOrTag(ScannedText text, int from, int to) {
    int at = text.nextEnclosure(from, to);
    while (at < to && text.chars[at] == '[') {
      at = text.nextEnclosure(at + 1, to);
    }
    return at;
  }

  private static boolean beginsBlock(String text) {
    return text.startsWith("{|") || (!text.isEmpty() && "*#:;".indexOf(text.charAt(0)) >= 0);
  }

  /** Null where the markup stays as it is. */
  private @Nullable String tag(ScannedText text, int start, int end, Frame frame) {
    if (!text.holdsEnclosure(start + 1, end) && !opensSectionTag(text, start)) {
      return null;
    }
    TagToken tag = TagToken.at(text.text, start, end);
    if (tag != null && tag.name().equals("section") && tag.end() == end) {
      return "";
    }
    if (tag == null || tag.end() == end || !TAGS_WITH_WIKITEXT.contains(tag.name())) {
      return null;
    }
    int close = text.text.lastIndexOf('<', end - 1);
    String content = lookingUp(looksUp || tag.name().equals("ref"), () -> changed(text, tag.end(), close, frame));
    return content == null ? null : text.text.substring(start, tag.end()) + content + text.text.substring(close, end);
  }

  /** Null where the markup stays as it is. */
  private @Nullable String braces(ScannedText text, int start, int end, Frame frame) {
    charge(frame, WORK_OF_A_CALL);
    Piece.Context context = (from, to) -> expand(text, from, to, frame);
    if (TemplateParser.isArgument(text, start, end)) {
      List<Piece> pieces = Piece.split(text, start + 3, end - 3, context);
      Piece given = frame.arguments().get(pieces.get(0).text());
      return given != null ? given.argument() : pieces.size() > 1 ? pieces.get(1).whole() : null;
    }
    if (depth == 1 && closesTable(text, start, end)) {
      return "|}";
    }
    boolean worthLookingUp = looksUp && pages.hasSource() && !(depth == 1 && start >= foot);
    if (frame.isArticle() && staysAsWritten(text, start, end, worthLookingUp)) {
      return null;
    }
    List<Piece> pieces = Piece.split(text, start + 2, end - 2, context);
    return lookingUp(worthLookingUp, () -> call(pieces.get(0), pieces.subList(1, pieces.size()), frame));
  }

  private static boolean opensSectionTag(ScannedText text, int at) {
    return ScannedText.hasWordAt(text.text, at, "<section");
  }

  private static boolean closesTable(ScannedText text, int start, int end) {
    return end - start == TABLE_END.length() && start > 0 && text.chars[start - 1] == '\n'
        && ScannedText.hasWordAt(text.text, start, TABLE_END);
  }

  /** Most calls are of a template that is left to the reader, as are any inside. They are not even taken apart. */
  private boolean staysAsWritten(ScannedText text, int start, int end, boolean worthLookingUp) {
    for (int at = text.nextEnclosure(start + 2, end); at < end; at = text.nextEnclosure(at + 1, end)) {
      if (opensSectionTag(text, at)
          || (text.chars[at] == '{' && !isLeftToReader(text, at, text.next(at, end), pages.hasSource()))) {
        return false;
      }
    }
    return isLeftToReader(text, start, end, worthLookingUp);
  }

  private boolean isLeftToReader(ScannedText text, int start, int end, boolean worthLookingUp) {
    int nameEnd = text.find('|', start + 2, end - 2);
    if (TemplateParser.isArgument(text, start, end) || text.holdsEnclosure(start + 1, nameEnd)) {
      return false;
    }
    String name = text.stripped(start + 2, nameEnd);
    String key = name.toLowerCase(Locale.ROOT).replace('_', ' ');
    return name.indexOf(':') < 0 && (worthLookingUp ? isForReader(key)
        : !Transclusion.isExcerpt(key) && ParserFunctions.variable(name, article).isEmpty());
  }

  private static boolean isForReader(String key) {
    return KnownTemplates.contains(key) && !Transclusion.isExcerpt(key);
  }

  private String call(Piece head, List<Piece> arguments, Frame frame) {
    String name = MODIFIER.matcher(head.text()).replaceFirst("");
    int colon = name.indexOf(':');
    String function = colon < 0 ? "" : name.substring(0, colon).strip().toLowerCase(Locale.ROOT);
    if (TemplateParser.isFunction(function)) {
      String first = name.substring(colon + 1).strip();
      return function.equals("#invoke") ? module(first, arguments, frame)
          : Transclusion.ofFunction(function, first, arguments).map(part -> transclude(part, List.of(), frame))
              .or(() -> ParserFunctions.evaluate(function, first, arguments))
              .orElseGet(() -> Calls.function(name.equals(head.text()) ? head.whole() : name, arguments));
    }
    if (!frame.isArticle() && (name.equals("!") || name.equals("="))) {
      return name.equals("!") ? "|" : "=";
    }
    Optional<String> variable = ParserFunctions.variable(name, article);
    if (variable.isPresent()) {
      return variable.get();
    }
    Optional<Title> title = titleOf(name, frame);
    if (title.isEmpty() || ParserFunctions.isChangingVariable(name)) {
      return Calls.template(head.whole(), arguments);
    }
    return title.get().namespace() == Namespaces.TEMPLATE
        ? template(title.get(), name.equals(head.text()) ? head.whole() : name, arguments, frame)
        : transclude(Transclusion.whole(title.get().text()), arguments, frame);
  }

  private static Optional<Title> titleOf(String name, Frame frame) {
    if (name.startsWith("/") && frame.isTemplate()) {
      return Title.tryOf(frame.title() + name);
    }
    boolean prefixed = name.indexOf(':') >= 0 && Title.tryOf(name).filter(title -> !title.isArticle()).isPresent();
    return Title.tryOf(prefixed || name.startsWith(":") ? name : "Template:" + name);
  }

  private String template(Title title, String writtenName, List<Piece> arguments, Frame frame) {
    String key = keyOf(title);
    if (Transclusion.isExcerpt(key)) {
      return transclude(Transclusion.excerpt(arguments), List.of(), frame);
    }
    OtherPages.Answer answer = looksUp && pages.hasSource() && !isForReader(key) ? ask(title) : null;
    if (answer instanceof OtherPages.Answer.Unavailable unavailable) {
      lack(title.text(), unavailable.reason());
    }
    if (!(answer instanceof OtherPages.Answer.Found found)) {
      return forReader(writtenName, key, arguments);
    }
    String target = keyOf(found.title());
    if (found.title().namespace() == Namespaces.TEMPLATE && (isForReader(target) || Transclusion.isExcerpt(target))) {
      return template(found.title(), found.title().name(), arguments, frame);
    }
    return include(title.text(), new Frame(found.title(), "", Piece.byName(arguments), frame),
        () -> Optional.of(pages.included(found))).orElseGet(() -> forReader(found.title().name(), target, arguments));
  }

  private String forReader(String name, String key, List<Piece> arguments) {
    return lookingUp(looksUp && KnownTemplates.showsArguments(key), () -> Calls.template(name, arguments));
  }

  /** Lua is not run. A module that stands for a template is read as that template. */
  private String module(String name, List<Piece> pieces, Frame frame) {
    String key = name.replace('_', ' ').toLowerCase(Locale.ROOT);
    String function = pieces.isEmpty() ? "" : pieces.get(0).text();
    List<Piece> arguments = new ArrayList<>(pieces.subList(Math.min(1, pieces.size()), pieces.size()));
    // A maintenance tag hands its whole text to this module, which only guards it against being substituted.
    Piece guarded = key.startsWith("unsubst") ? Piece.byName(arguments).get("$B") : null;
    if (guarded != null) {
      return guarded.argument();
    }
    Piece wrapped = key.equals("template wrapper") ? Piece.byName(arguments).get("_template") : null;
    String template = wrapped != null ? wrapped.argument() : key.equals("cite") ? "cite " + function : key;
    if (wrapped != null) {
      frame.arguments().values().stream().filter(Piece::isNamed).forEach(arguments::add);
    } else if (frame.isTemplate() && !Furniture.is(key) && !template.startsWith("cite ")) {
      // Such a module reads the arguments of the template's own call, so the reader had better see that.
      throw new Abandoned(false);
    }
    return Transclusion.isExcerpt(key) ? transclude(Transclusion.excerpt(arguments), List.of(), frame)
        : forReader(template, template.toLowerCase(Locale.ROOT), arguments);
  }

  private String transclude(Transclusion part, List<Piece> arguments, Frame frame) {
    Title title = Title.tryOf(part.page()).orElse(null);
    if (title == null) {
      lack(part.name(), "that is no legal title");
      return "";
    }
    // The article's own text is there already.
    OtherPages.Answer answer = title.equals(article) ? null : ask(title);
    if (answer instanceof OtherPages.Answer.Found found && !found.title().equals(article)) {
      return include(part.name(), new Frame(found.title(), part.section(), Piece.byName(arguments), frame), () -> {
        charge(found.wikitext().length());
        return part.selection().apply(found).map(Wikitext::parse);
      }).orElse("");
    }
    if (answer instanceof OtherPages.Answer.Unavailable unavailable) {
      lack(part.name(), unavailable.reason());
    } else if (answer instanceof OtherPages.Answer.Missing) {
      lack(part.name(), "there is no such page");
    }
    return "";
  }

  /** The expanded text, or empty where it cannot be had. */
  private Optional<String> include(String name, Frame frame, Supplier<Optional<Wikitext>> selection) {
    if (frame.isLoop()) {
      lack(name, "it includes itself");
      return Optional.of("");
    }
    boolean outermost = frame.caller() != null && frame.caller().isArticle();
    try {
      Optional<String> text = selection.get().map(part -> expand(part.source(), 0, part.end(), frame));
      if (text.isEmpty()) {
        lack(name, "the page has no such section");
      } else if (outermost) {
        if (included + text.get().length() > MAX_INCLUDED) {
          throw new Abandoned(true);
        }
        included += text.get().length();
      }
      return text;
    } catch (Abandoned abandoned) {
      if (abandoned.overLimit && !outermost) {
        throw abandoned;
      }
      if (abandoned.overLimit) {
        lack(name, OVER_LIMIT);
      }
    } catch (KbcException tooLarge) {
      lack(name, OVER_LIMIT);
    }
    return Optional.empty();
  }

  /** A page that is not at hand is fetched before the next pass, so that answer stands only after the last. */
  private OtherPages.Answer ask(Title title) {
    if (asked.size() == MAX_PAGES && !asked.contains(title)) {
      return new OtherPages.Answer.Unavailable("the article uses more pages than the limit of " + MAX_PAGES);
    }
    asked.add(title);
    return pages.answer(title).orElseGet(() -> new OtherPages.Answer.Unavailable(
        "it lies deeper than the limit of " + Expansion.MAX_ROUNDS + " pages"));
  }

  private <T extends @Nullable String> T lookingUp(boolean worthwhile, Supplier<T> expansion) {
    boolean before = looksUp;
    looksUp = worthwhile;
    try {
      return expansion.get();
    } finally {
      looksUp = before;
    }
  }

  /** The article's own text is free. */
  private void charge(Frame frame, int characters) {
    if (!frame.isArticle()) {
      charge(characters);
    }
  }

  private void charge(int characters) {
    if (work + characters >= MAX_WORK) {
      throw new Abandoned(true);
    }
    work += characters;
  }

  private void lack(String name, String reason) {
    lacking.add(name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("\\p{Cntrl}", " ")
        + " (" + reason + ")");
  }

  private static String keyOf(Title template) {
    return template.name().toLowerCase(Locale.ROOT);
  }
}
