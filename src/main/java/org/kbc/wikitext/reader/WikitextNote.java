package org.kbc.wikitext.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.kbc.article.Block;
import org.kbc.article.Citation;
import org.kbc.article.Title;
import org.kbc.article.rules.WorkAddress;
import org.kbc.wikitext.Emphasis;
import org.kbc.wikitext.ExternalLink;
import org.kbc.wikitext.ListItem;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.Tag;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.WikiLink;
import org.kbc.wikitext.Wikitext;
import org.kbc.wikitext.parser.Lexicon;

/** One footnote or bibliography entry, which may hold templates, short references and lines written by hand. */
final class WikitextNote {
  private static final Set<String> BUNDLES = Lexicon.setOf("""
      unbulleted list citebundle, multiref, multiref2, unbulleted list, ubl, bulleted list, plainlist, plain list,
      small, smaller""");

  /** Beside a template, fewer characters than this are a page number or a remark, not another work. */
  private static final int SHORTEST_WORK = 40;

  private final Citation.Place place;
  private final Set<String> anchors;
  private final List<Citation> citations = new ArrayList<>(1);
  private final List<String> fullCitations = new ArrayList<>(1);
  private final List<String> pieces = new ArrayList<>(2);
  private final TextBuilder line = new TextBuilder();
  private final InlineRenderer renderer;
  /** Of a link in the line, where it has a work's number. */
  private String lineAddress = "";
  private boolean lineCites;

  /** How much of the line is among the pieces already. */
  private int piecesEnd;

  private WikitextNote(Citation.Place place, Set<String> anchors, Consumer<Template> skipped) {
    this.place = place;
    this.anchors = anchors;
    this.renderer = new InlineRenderer(line, null, skipped);
  }

  /** {@code anchors} are the ids that the page's bibliography bears. */
  static WikitextNote read(Wikitext content, Citation.Place place, Set<String> anchors, Consumer<Template> skipped) {
    WikitextNote note = new WikitextNote(place, anchors, skipped);
    note.readLine(content);
    return note;
  }

  static boolean isBundle(String key) {
    return BUNDLES.contains(key);
  }

  List<Citation> citations() {
    return citations;
  }

  /** Adds the works that it names, and the text of the whole and of each full citation. */
  void addTo(List<Citation> works, Set<String> texts) {
    works.addAll(citations);
    if (!pieces.isEmpty()) {
      texts.add(pieces.size() == 1 ? pieces.get(0) : String.join(" ", pieces));
    }
    texts.addAll(fullCitations);
  }

  private void readLine(Wikitext content) {
    endLine();
    readAll(content);
    endLine();
  }

  private void readAll(Wikitext content) {
    for (Node node : content.nodes()) {
      if (node instanceof Template template && CitationTemplates.isCitation(template)) {
        add(CitationTemplates.read(template, place));
      } else if (node instanceof Template template && BUNDLES.contains(template.key())) {
        template.positional().forEach(this::readLine);
      } else if (node instanceof Template template && UnknownTemplates.is(template)) {
        readUnknown(template, content);
      } else if (node instanceof ExternalLink link) {
        lineAddress = WorkAddress.better(lineAddress, link.url().toString());
        renderer.render(link);
      } else if (node instanceof WikiLink link && isShortReference(link)) {
        add(plain(Citation.Form.SHORT, link.label().orElse(link.target()).plainText(), anchorOf(link), ""));
      } else if (node instanceof ListItem item) {
        readLine(item.content());
      } else if (node instanceof Tag tag && InlineRenderer.isBlock(tag)) {
        readLine(tag.content());
      } else if (node instanceof Tag tag && InlineRenderer.holdsProse(tag)) {
        readAll(tag.content());
      } else if (node instanceof Emphasis emphasis) {
        readAll(emphasis.content());
      } else {
        renderer.render(node);
      }
    }
  }

  private void readUnknown(Template template, Wikitext context) {
    boolean opensLine = line.length() == 0 && !lineCites;
    boolean alone = opensLine && context.source().skipBlank(template.end(), context.end()) >= context.end() - 1;
    Optional<Citation> work = UnlistedCitations.read(template, place, opensLine, alone);
    if (work.isPresent()) {
      add(work.get());
    } else if (template.parameters().stream().anyMatch(parameter -> holdsCitation(parameter.value()))) {
      template.parameters().forEach(parameter -> readLine(parameter.value()));
    } else {
      renderer.render(template);
    }
  }

  private static boolean holdsCitation(Wikitext markup) {
    return markup.nodes().stream().anyMatch(node -> node instanceof Template one && CitationTemplates.isCitation(one));
  }

  private boolean isShortReference(WikiLink link) {
    if (link.source().chars[link.target().start()] != '#') {
      return false;
    }
    String anchor = anchorOf(link);
    return anchor.startsWith(CitationTemplates.ANCHOR_PREFIX) || (!anchor.isEmpty() && anchors.contains(anchor));
  }

  private static String anchorOf(WikiLink link) {
    return Title.fragmentOf(link.target().stripped());
  }

  private void add(Citation citation) {
    endPiece();
    pieces.add(citation.text());
    citations.add(citation);
    if (citation.form() != Citation.Form.SHORT) {
      fullCitations.add(citation.text());
    }
    lineCites = true;
  }

  private void endPiece() {
    String piece = line.from(piecesEnd);
    if (!piece.isEmpty()) {
      pieces.add(piece);
    }
    piecesEnd = line.length();
  }

  private void endLine() {
    endPiece();
    line.take(Block.Type.PARAGRAPH).map(Block::text)
        .or(() -> lineAddress.isEmpty() || lineCites ? Optional.empty() : Optional.of(WorkAddress.text(lineAddress)))
        .filter(text -> !lineCites || text.length() >= SHORTEST_WORK)
        .ifPresent(text -> citations.add(plain(Citation.Form.UNSTATED, text, "", lineAddress)));
    lineAddress = "";
    lineCites = false;
    piecesEnd = 0;
  }

  private Citation plain(Citation.Form form, String text, String anchor, String address) {
    return new Citation(form, place, text, anchor, "", "", "", WorkAddress.doiIn(address), "", "", "", address);
  }
}
