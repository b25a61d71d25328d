package org.kbc.wikitext.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.kbc.article.Block;
import org.kbc.article.Section;
import org.kbc.article.Title;
import org.kbc.article.rules.LooseText;
import org.kbc.article.rules.PageOutline;
import org.kbc.article.rules.PartsTables;
import org.kbc.wikitext.Comment;
import org.kbc.wikitext.Emphasis;
import org.kbc.wikitext.FileLink;
import org.kbc.wikitext.Heading;
import org.kbc.wikitext.HorizontalRule;
import org.kbc.wikitext.ListItem;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.ParserFunction;
import org.kbc.wikitext.Table;
import org.kbc.wikitext.Tag;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.Text;
import org.kbc.wikitext.Wikitext;
import org.kbc.wikitext.parser.Lexicon;
import org.kbc.wikitext.parser.ScannedText;

/** Follows the page's lines and blocks, and gathers its paragraphs, list items and captions under their headings. */
final class BodyReader {
  /** The templates that wrap blocks, and the parameters that may hold them. */
  private static final Map<String, String[]> WRAPPERS = new Lexicon<String[]>()
      .add(new String[] {"text", "content", "quote", "quotetext", "1"}, """
          quote, blockquote, block quote, quotation, cquote, bquote, quote frame, poem quote, poemquote, block indent,
          center, centre""")
      .add(new String[] {"content", "2", "1"}, """
          columns-list, column-list, col-list, collist, cmn, plainlist, plain list, flatlist""")
      .add(new String[] {"content"}, "div col")
      .toMap();
  /** Italics that are never closed run to the end of the line. */
  private static final Pattern IN_ITALICS =
      Pattern.compile("(?s)(?:''(?!')|<i>)(?:.*(?:''|</i>)\\.?|(?!.*(?:''|</i>)).*)");
  private static final Set<String> LIST_TAGS = Lexicon.setOf("li, ol, ul");
  private static final Set<String> ONE_RUN = Lexicon.setOf("br, poem, sup");

  private final List<WikitextChapter> chapters = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<Block> tableRows = new ArrayList<>();
  private final List<Wikitext> entries = new ArrayList<>();
  private final List<Block> waitingCaptions = new ArrayList<>();
  private final TextBuilder text = new TextBuilder();
  private final PageOutline outline = new PageOutline();
  private final Title title;
  private final Consumer<Template> skipped;
  private final InlineRenderer inline;

  private String heading = "";
  private int level = 1;
  private int chapterStart;
  private boolean chapterCites;
  private Block.Type type = Block.Type.PARAGRAPH;

  /** The length of the block's text when this line began. */
  private int lineOffset;
  private int lineBreak = -1;
  private boolean lineHasComment;
  private boolean skippingLine;
  private int openCells;

  private BodyReader(Title title, Consumer<Template> skipped) {
    this.title = title;
    this.skipped = skipped;
    this.inline = new InlineRenderer(text, title, this::skip);
  }

  /** The lead, and a chapter for every heading. {@code skipped} hears of the unknown templates that gave nothing. */
  static List<WikitextChapter> read(Wikitext page, Title title, Consumer<Template> skipped) {
    BodyReader reader = new BodyReader(title, skipped);
    reader.flow(page);
    reader.endChapter();
    return reader.chapters;
  }

  static boolean isWrapper(String key) {
    return WRAPPERS.containsKey(key);
  }

  private void flow(Wikitext markup) {
    for (Node node : markup.nodes()) {
      if (node instanceof Heading next) {
        startChapter(next);
      } else if (node instanceof Text) {
        lines(node, markup.depth() == 0);
      } else if (!skippingLine) {
        flow(node);
      }
    }
  }

  private void flow(Node node) {
    if (node instanceof ListItem item) {
      item(item);
    } else if (node instanceof Emphasis emphasis) {
      flow(emphasis.content());
    } else if (node instanceof FileLink file) {
      file.caption().filter(unused -> file.isFramed()).ifPresent(this::caption);
    } else if (node instanceof Template template) {
      template(template);
    } else if (node instanceof Tag tag) {
      tag(tag);
    } else if (node instanceof ParserFunction function && function.isConditional()) {
      function.chosenBranch().ifPresent(this::flow);
    } else if (node instanceof Table table) {
      table(WikitextTable.of(table));
    } else if (node instanceof HorizontalRule) {
      endBlock();
    } else if (node instanceof Comment) {
      lineHasComment = true;
    } else {
      inline.render(node);
    }
  }

  private void item(ListItem item) {
    Wikitext content = item.content();
    entries.add(content);
    if (!outline.mayBeBody() || isIndentedHatnote(item)) {
      return;
    }
    // A term and its definition may share a line.
    int colon = item.source().chars[content.start() - 1] == ';' ? definitionColon(content) : content.end();
    if (colon < content.end()) {
      apart(content.part(content.start(), colon), Block.Type.LIST_ITEM);
      apart(content.part(colon + 1, content.end()), Block.Type.LIST_ITEM);
    } else {
      apart(content, Block.Type.LIST_ITEM);
    }
  }

  /** An indented line in italics above the lead is a hatnote, whatever it says. */
  private boolean isIndentedHatnote(ListItem item) {
    if (!chapters.isEmpty() || text.length() > 0 || !item.marker().endsWith(":")) {
      return false;
    }
    return IN_ITALICS.matcher(item.content().stripped()).matches()
        && blocks.stream().allMatch(block -> block.type() == Block.Type.CAPTION);
  }

  private static int definitionColon(Wikitext line) {
    for (Node node : line.nodes()) {
      int colon = node instanceof Text ? line.source().find(':', node.start(), node.end()) : node.end();
      if (colon < node.end()) {
        return colon;
      }
    }
    return line.end();
  }

  private void table(WikitextTable table) {
    endBlock();
    if (table.isFurniture()) {
      return;
    }
    if (table.isForLayout()) {
      table.rows().forEach(row -> row.forEach(cell -> apart(cell, type)));
      return;
    }
    boolean listsParts = PartsTables.listsParts(outline, blocks, table.labels().stream().map(Wikitext::plainText));
    if (!listsParts && !table.isPlain()) {
      return;
    }
    for (List<Wikitext> row : table.rows()) {
      List<Block> cells = new ArrayList<>();
      for (Wikitext cell : row) {
        if (listsParts && !table.isReadApart(cell)) {
          oneRun(cell, Block.Type.LIST_ITEM).ifPresent(cells::add);
        } else {
          cellApart(cell);
        }
      }
      PartsTables.row(cells).ifPresent(tableRows::add);
    }
  }

  private void cellApart(Wikitext cell) {
    openCells++;
    apart(cell, Block.Type.PARAGRAPH);
    openCells--;
  }

  private void template(Template template) {
    String[] holders = WRAPPERS.get(template.key());
    if (holders != null) {
      template.first(holders).ifPresent(content -> argument(content, type));
    } else if (template.key().equals("term") || template.key().equals("defn")) {
      glossaryEntry(template);
    } else if (UnknownTemplates.is(template)) {
      unknown(template);
    } else if (Pictures.isFrame(template.key())) {
      Pictures.in(template).forEach(picture -> picture.caption().ifPresent(this::caption));
      template.first("footer", "Description").ifPresent(this::caption);
    } else {
      chapterCites |= template.key().equals("reflist") || CitationTemplates.isFull(template);
      inline.render(template);
    }
  }

  private void glossaryEntry(Template template) {
    template.first("content", "defn", template.key().equals("term") ? "2" : "1", "term", "1")
        .ifPresent(content -> argument(content, Block.Type.LIST_ITEM));
  }

  private void unknown(Template template) {
    int next = template.source().skipBlank(template.end(), template.source().chars.length);
    boolean endsLine = next == template.source().chars.length || template.source().chars[next] == '{'
        || template.source().find('\n', template.end(), next) < next;
    boolean standsAlone = type == Block.Type.PARAGRAPH && text.length() == lineOffset && endsLine;
    List<Wikitext> texts = UnknownTemplates.textOf(template, false);
    if (!standsAlone && texts.stream().noneMatch(UnknownTemplates::holdsBlocks)) {
      inline.render(template);
    } else if (texts.isEmpty() || (standsAlone && UnknownTemplates.isNotice(template))) {
      skip(template);
    } else if (outline.mayBeBody()) {
      texts.forEach(each -> argument(each, UnknownTemplates.endsSentence(each) ? type : Block.Type.LIST_ITEM));
    }
  }

  /** A list may begin right after the pipe or the equals sign, where the parser sees no start of a line. */
  private void argument(Wikitext content, Block.Type contentType) {
    ScannedText source = content.source();
    int first = source.skipBlank(content.start(), content.end());
    if (first < content.end() && source.chars[first] == '*' && source.chars[first - 1] != '\n') {
      int lineEnd = source.lineEnd(first, content.end());
      apart(content.part(first + 1, lineEnd), Block.Type.LIST_ITEM);
      apart(content.part(lineEnd, content.end()), contentType);
    } else {
      apart(content, contentType);
    }
  }

  private void tag(Tag tag) {
    if (tag.name().equals("table")) {
      table(WikitextTable.of(tag));
    } else if (tag.name().equals("gallery")) {
      Pictures.in(tag).forEach(picture -> picture.caption().ifPresent(this::caption));
    } else if (!InlineRenderer.holdsProse(tag) || ONE_RUN.contains(tag.name())) {
      chapterCites |= tag.name().equals("references");
      inline.render(tag);
    } else if (InlineRenderer.isBlock(tag)) {
      apart(tag.content(), LIST_TAGS.contains(tag.name()) ? Block.Type.LIST_ITEM : type);
    } else {
      flow(tag.content());
    }
  }

  private void lines(Node node, boolean outermost) {
    char[] chars = node.source().chars;
    for (int start = node.start(); start < node.end();) {
      int end = Math.min(node.end(), nextLineBreak(node.source().text, start));
      if (start < end && (start == 0 || chars[start - 1] == '\n')) {
        // What is left of a broken table is no prose, and neither is the code that an indent marks.
        skippingLine = chars[start] == '|' || chars[start] == '!' || node.source().text.startsWith("{|", start)
            || (outermost && start > 0 && chars[start] == ' ' && node.source().skipBlank(start, end) < end);
      }
      if (!skippingLine) {
        text.append(chars, start, end);
      }
      if (end < node.end()) {
        endLine(end == 0 || chars[end - 1] != '>');
      }
      start = end + 1;
    }
  }

  /** Remembers its answer, since one long line holds many runs of text. */
  private int nextLineBreak(String page, int from) {
    if (from > lineBreak) {
      int found = page.indexOf('\n', from);
      lineBreak = found < 0 ? page.length() : found;
    }
    return lineBreak;
  }

  /** A line that shows no words ends the paragraph, unless a comment or a footnote is all that it holds. */
  private void endLine(boolean mayEndBlock) {
    if (text.length() > lineOffset) {
      text.append(" ");
    } else {
      text.dropGapsFrom(lineOffset);
      if (mayEndBlock && !lineHasComment) {
        endBlock();
      }
    }
    lineOffset = text.length();
    lineHasComment = false;
    skippingLine = false;
  }

  private void apart(Wikitext content, Block.Type contentType) {
    Block.Type outer = type;
    endBlock();
    type = contentType;
    flow(content);
    endBlock();
    type = outer;
    skippingLine = false;
  }

  /** A picture may stand in the middle of a sentence, so its caption waits for the end of the block. */
  private void caption(Wikitext markup) {
    oneRun(markup, Block.Type.CAPTION).ifPresent((text.length() == 0 ? blocks : waitingCaptions)::add);
  }

  private Optional<Block> oneRun(Wikitext markup, Block.Type runType) {
    TextBuilder run = new TextBuilder();
    new InlineRenderer(run, title, this::skip).render(markup);
    return run.take(runType);
  }

  private void skip(Template template) {
    if (outline.mayBeProse()) {
      skipped.accept(template);
    }
  }

  private void endBlock() {
    if (text.length() == lineOffset) {
      text.dropGapsFrom(lineOffset);
    }
    text.take(type).filter(block -> openCells == 0 || LooseText.isProse(block)).ifPresent(blocks::add);
    blocks.addAll(waitingCaptions);
    waitingCaptions.clear();
    lineOffset = 0;
  }

  private void startChapter(Heading next) {
    endChapter();
    heading = next.title().plainText();
    level = next.level();
    chapterStart = next.start();
    outline.enter(heading, level);
  }

  private void endChapter() {
    endBlock();
    chapters.add(new WikitextChapter(new Section(heading, level, blocks, tableRows),
        outline.leave(blocks, chapterCites), chapterStart, List.copyOf(entries)));
    chapterCites = false;
    entries.clear();
    blocks.clear();
    tableRows.clear();
  }
}
