package org.kbc.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Block;
import org.kbc.article.Image;
import org.kbc.article.Limits;
import org.kbc.article.PagePart;
import org.kbc.article.Title;
import org.kbc.article.rules.LooseText;
import org.kbc.article.rules.PageOutline;
import org.kbc.article.rules.PartsTables;

/** One pass over a page's content, which cuts its prose into blocks and notes where everything else stands. */
final class PageWalk {
  /** What becomes of text at some place in the page. */
  private enum Setting {
    PARAGRAPH, LIST_ITEM, CAPTION,
    /** Loose text is prose only if it reads so, but a paragraph or a list further in always is. */
    BOX,
    /** The same, and a paragraph too must read as prose. */
    PLAIN_TABLE,
    /** Only a caption further in is prose. */
    ASIDE,
    /** Nothing further in is prose. */
    INFOBOX
  }

  private final LinkTargets targets;
  private final Title ownTitle;
  private final TextRun run = new TextRun();
  private final List<HtmlChapter> chapters = new ArrayList<>();
  private final PageOutline outline = new PageOutline();
  private final List<PagePart> parts = new ArrayList<>();
  private final ImageCollector pictures = new ImageCollector();
  private final Set<String> groupedNotes = new HashSet<>();
  private final List<Element> categoryLinks = new ArrayList<>();
  private final Set<Element> fieldsOfRows = new HashSet<>();
  private HtmlChapter chapter = HtmlChapter.empty("", "", 1);
  private @Nullable Element infobox;
  private int depth;
  private int blocksEnded;
  private int openCitations;
  private int openCaptions;

  private PageWalk(LinkTargets targets, Title ownTitle) {
    this.targets = targets;
    this.ownTitle = ownTitle;
    chapters.add(chapter);
  }

  static PageWalk over(Element content, LinkTargets targets, Title ownTitle) {
    PageWalk walk = new PageWalk(targets, ownTitle);
    walk.block(content, Setting.PARAGRAPH, Setting.PARAGRAPH);
    walk.endChapter();
    return walk;
  }

  /** The lead, and a chapter for every heading. */
  List<HtmlChapter> chapters() {
    return chapters;
  }

  /** The part of the page that each chapter is in. */
  List<PagePart> parts() {
    return parts;
  }

  List<Image> images() {
    return pictures.images();
  }

  /** The ids of the footnotes whose mark is not a plain number, such as [a] or [note 1]. */
  Set<String> groupedNotes() {
    return groupedNotes;
  }

  List<Element> categoryLinks() {
    return categoryLinks;
  }

  @Nullable Element infobox() {
    return infobox;
  }

  private void children(Element parent, Setting setting) {
    Limits.checkNesting(++depth);
    for (Node node = parent.firstChild(); node != null; node = node.nextSibling()) {
      if (node instanceof Element element) {
        element(element, setting);
      } else if (node instanceof TextNode text && mayBeProse(setting)) {
        run.append(text.getWholeText());
      }
    }
    depth--;
  }

  private void element(Element element, Setting setting) {
    switch (Construct.of(element)) {
      case FURNITURE -> { }
      case INLINE -> children(element, setting);
      case ANCHOR -> anchor(element, setting);
      case HEADING -> heading(element, setting);
      case PARAGRAPH -> entry(element, setting, setting == Setting.BOX ? Setting.PARAGRAPH : setting);
      case LIST_ITEM -> listItem(element, setting);
      case CONTAINER -> block(element, setting, fieldsOfRows.contains(element) ? Setting.ASIDE : setting);
      case BOX -> block(element, setting, setting == Setting.PARAGRAPH ? Setting.BOX : setting);
      case ASIDE -> block(element, setting, element.nameIs("table") ? table(element, setting) : aside(setting));
      case INFOBOX -> {
        infobox = infobox == null ? element : infobox;
        block(element, setting, Setting.INFOBOX);
      }
      case FIGURE -> {
        pictures.beginFigure();
        block(element, setting, aside(setting));
        pictures.endFigure();
      }
      case CAPTION -> caption(element, setting);
      case IMAGE -> pictures.add(element, setting == Setting.INFOBOX);
      case FOOTNOTE_MARK -> footnoteMark(element);
      case FOOTNOTE_LIST -> chapter.sources().add(element);
      case CITATION -> citation(element, setting);
      case LINE_BREAK -> run.appendBreak(element, " ");
      case SUPERSCRIPT -> {
        run.beginSuperscript(element);
        children(element, setting);
      }
      case PROPERTY -> {
        if (element.attr("rel").equals("mw:PageProp/Category")) {
          categoryLinks.add(element);
        }
      }
    }
  }

  private void listItem(Element item, Setting setting) {
    if (!isIndentedHatnote(item)) {
      entry(item, setting, isInBody(setting) || setting == Setting.PLAIN_TABLE ? Setting.LIST_ITEM : setting);
    }
  }

  /** An indented line in italics above the lead is a hatnote, whatever it says. */
  private boolean isIndentedHatnote(Element item) {
    return chapters.size() == 1 && item.nameIs("dd") && isInItalics(item)
        && chapter.blocks().stream().allMatch(block -> block.type() == Block.Type.CAPTION);
  }

  private static boolean isInItalics(Element line) {
    Element first = line.firstElementChild();
    return first != null && first.nameIs("i") && line.ownText().length() <= 1;
  }

  /** Takes the rows of a table of parts, and answers what else in the table is prose. */
  private Setting table(Element element, Setting setting) {
    if (!isInBody(setting) && setting != Setting.PLAIN_TABLE) {
      return aside(setting);
    }
    endBlock(setting);
    HtmlTable table = new HtmlTable(element);
    boolean listsParts = PartsTables.listsParts(outline, chapter.blocks(), table.labels());
    if (listsParts) {
      chapter.tableRows().addAll(table.rows(this::linkedArticle));
      fieldsOfRows.addAll(table.fields());
    }
    return listsParts || table.isPlain() ? Setting.PLAIN_TABLE : Setting.ASIDE;
  }

  private Optional<Title> linkedArticle(Element anchor) {
    return targets.articleOf(anchor).filter(target -> !target.equals(ownTitle));
  }

  private void entry(Element element, Setting outside, Setting inside) {
    if (isInBody(inside)) {
      chapter.entries().add(element);
    }
    block(element, outside, inside);
  }

  private void block(Element element, Setting outside, Setting inside) {
    endBlock(outside);
    children(element, inside);
    endBlock(inside);
  }

  private void endBlock(Setting setting) {
    if (run.hasWords()) {
      Block block = run.toBlock(switch (setting) {
        case LIST_ITEM -> Block.Type.LIST_ITEM;
        case CAPTION -> Block.Type.CAPTION;
        default -> Block.Type.PARAGRAPH;
      });
      if ((setting != Setting.BOX && setting != Setting.PLAIN_TABLE) || LooseText.isProse(block)) {
        chapter.blocks().add(block);
      }
    }
    run.clear();
    blocksEnded++;
  }

  private void heading(Element heading, Setting setting) {
    if (!isInBody(setting) && setting != Setting.PLAIN_TABLE) {
      return;
    }
    endBlock(setting);
    endChapter();
    Element headline = heading.children().stream()
        .filter(child -> child.hasClass("mw-headline")).findFirst().orElse(heading);
    chapter = HtmlChapter.empty(VisibleText.of(headline), headline.id(), heading.normalName().charAt(1) - '0');
    chapters.add(chapter);
    outline.enter(chapter.heading(), chapter.level());
  }

  private void endChapter() {
    parts.add(outline.leave(chapter.blocks(), !chapter.sources().isEmpty()));
  }

  private void anchor(Element anchor, Setting setting) {
    int start = run.length();
    int block = blocksEnded;
    children(anchor, setting);
    if (block == blocksEnded && run.length() > start) {
      linkedArticle(anchor).ifPresent(target -> run.link(target, Title.fragmentOf(anchor.attr("href")), start));
    }
  }

  private void caption(Element caption, Setting setting) {
    if (openCaptions++ == 0) {
      pictures.caption(caption);
    }
    block(caption, setting, setting == Setting.INFOBOX ? setting : Setting.CAPTION);
    openCaptions--;
  }

  /** A citation inside another is part of it. */
  private void citation(Element citation, Setting setting) {
    if (openCitations++ == 0) {
      chapter.sources().add(citation);
    }
    children(citation, setting);
    openCitations--;
  }

  private void footnoteMark(Element mark) {
    Element link = mark.firstElementChild();
    if (link != null && link.wholeText().chars().anyMatch(Character::isLetter)) {
      groupedNotes.add(Title.fragmentOf(link.attr("href")));
    }
  }

  private static Setting aside(Setting setting) {
    return setting == Setting.INFOBOX ? setting : Setting.ASIDE;
  }

  private static boolean mayBeProse(Setting setting) {
    return setting != Setting.ASIDE && setting != Setting.INFOBOX;
  }

  private static boolean isInBody(Setting setting) {
    return setting == Setting.PARAGRAPH || setting == Setting.LIST_ITEM || setting == Setting.BOX;
  }
}
