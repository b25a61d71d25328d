package org.kbc.html;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Article;
import org.kbc.article.Limits;
import org.kbc.article.PagePart;
import org.kbc.article.Section;
import org.kbc.article.Title;
import org.kbc.article.rules.Hatnotes;
import org.kbc.article.rules.SetIndex;
import org.kbc.common.KbcException;

/** Turns a wiki page's HTML into an {@link Article}. Thread-safe. */
public final class HtmlReader {
  private HtmlReader() { }

  /**
   * Reads a whole page or a bare fragment of one.
   *
   * @param fallback the title to use if the markup states none
   * @throws KbcException if the page is over a limit, or has no title
   */
  public static Article read(String html, @Nullable Title fallback) {
    Limits.checkPageSize(html.length());
    RawPage raw = new RawPage(html);
    PageHead head = new PageHead(raw);
    Title title = head.title().or(() -> Optional.ofNullable(fallback))
        .orElseThrow(() -> new KbcException("the page does not state its title"));
    PageBody body = PageBody.parse(raw);
    LinkTargets targets = new LinkTargets(head.host());
    PageWalk walk = PageWalk.over(body.content(), targets, title);
    List<HtmlChapter> chapters = walk.chapters();
    List<PagePart> parts = walk.parts();
    List<Section> sections = IntStream.range(0, chapters.size())
        .filter(i -> parts.get(i) == PagePart.BODY)
        .mapToObj(i -> chapters.get(i).section())
        .toList();
    boolean offersChoices =
        isDisambiguation(raw, head) || SetIndex.offersChoices(title, sections, isSetIndex(raw, head));
    Element infobox = walk.infobox();
    return new Article(
        title,
        head.revision(),
        head.url(),
        offersChoices,
        offersChoices ? sections : sections.stream().map(Hatnotes::removeFrom).toList(),
        new CitationReader(walk.groupedNotes()).read(chapters, parts),
        ReferenceTexts.of(chapters),
        Categories.of(body, walk.categoryLinks()),
        infobox == null ? Map.of() : InfoboxTable.fields(infobox),
        walk.images());
  }

  /**
   * Says which page this is without reading its text. Empty for whatever is not a whole wiki page: a body cut short, a
   * server's error page, a wiki's own "no such page", a search or an edit form.
   */
  public static Optional<PageIdentity> identify(String html) {
    RawPage raw = new RawPage(html);
    if (!raw.isWhole()) {
      return Optional.empty();
    }
    PageHead head = new PageHead(raw);
    return raw.hasContent() || head.isParsoid() ? head.identity() : Optional.empty();
  }

  /** As {@link #identify}, from a page's first part alone; empty unless that holds the head and the head suffices. */
  public static Optional<PageIdentity> identifyByHead(String beginning) {
    RawPage raw = new RawPage(beginning);
    PageHead head = new PageHead(raw);
    return raw.hasWholeHead() && head.isConclusive() ? head.identity() : Optional.empty();
  }

  /** Whether this is an article's text with no page around it, which {@link #read} takes but cannot name. */
  public static boolean isBareContent(String html) {
    RawPage raw = new RawPage(html);
    return raw.isFragment() || (raw.isWhole() && raw.hasContent() && new PageHead(raw).title().isEmpty());
  }

  private static boolean isDisambiguation(RawPage raw, PageHead head) {
    return head.listsCategory("Disambiguation pages")
        || raw.hasTag("property", "mw:PageProp/disambiguation")
        || raw.hasTag("id", "disambigbox")
        || raw.hasTag("class", "dmbox-disambig");
  }

  private static boolean isSetIndex(RawPage raw, PageHead head) {
    return head.listsCategory("All set index articles") || head.listsCategory("Set index articles")
        || raw.hasTag("id", "setindexbox") || raw.hasTag("class", "dmbox-setindex");
  }
}
