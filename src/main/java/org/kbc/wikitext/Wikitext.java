package org.kbc.wikitext;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kbc.common.KbcException;

/**
 * Parsed wikitext: a whole page, or a part of a node such as a parameter's value. Its nodes cover its text without gap
 * or overlap, and {@link #toString} is that text exactly as written.
 *
 * <p>Trees are immutable and safe to share between threads. Offsets are half-open and count the {@code char}s of the
 * whole page.
 */
public final class Wikitext {
  /** The longest text that is parsed: twice what MediaWiki lets a page hold. */
  public static final int MAX_LENGTH = 4 * 1024 * 1024;

  /** The most pipes, brackets, apostrophes, ampersands and line breaks in one text. It bounds the size of the tree. */
  public static final int MAX_SIGNS = 1_000_000;

  /** How deeply markup may nest, as in MediaWiki. What lies deeper is text. */
  public static final int MAX_DEPTH = 100;

  /** How a range is cut into nodes. */
  enum Grammar { CONTENT, VERBATIM, ROWS, CELLS }

  final Source source;
  final int depth;
  private final int start;
  private final int end;
  private final Grammar grammar;

  // Parsed on first use, since most of a page's parts are never looked into. A race only repeats the work.
  private @Nullable List<Node> nodes;

  private Wikitext(Source source, int start, int end, int depth, Grammar grammar) {
    this.source = source;
    this.start = start;
    this.end = end;
    this.depth = depth;
    this.grammar = grammar;
  }

  /**
   * Parses any text in time proportional to its length. Broken markup becomes {@link Text}.
   *
   * @throws KbcException if the text is over {@link #MAX_LENGTH} or {@link #MAX_SIGNS}
   */
  public static Wikitext parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new KbcException("the page has " + text.length() + " characters of wikitext; the limit is " + MAX_LENGTH);
    }
    if (text.length() > MAX_SIGNS && text.chars().filter(c -> "|[{<'&\n".indexOf(c) >= 0).count() > MAX_SIGNS) {
      throw new KbcException("the page has more signs of markup than the limit of " + MAX_SIGNS);
    }
    return new Wikitext(new Source(text), 0, text.length(), 0, Grammar.CONTENT);
  }

  /** The outermost nodes, in order. */
  public List<Node> nodes() {
    List<Node> parsed = nodes;
    if (parsed == null) {
      parsed = List.copyOf(cut());
      nodes = parsed;
    }
    return parsed;
  }

  private List<Node> cut() {
    if (start == end) {
      return List.of();
    }
    return switch (isTooDeep() ? Grammar.VERBATIM : grammar) {
      case CONTENT -> new ContentParser(this).parse();
      case VERBATIM -> List.of(new Text(source, start, end));
      case ROWS -> TableParser.rows(this);
      case CELLS -> TableParser.cells(this);
    };
  }

  /** Every node of a type at any depth, in the order in which they start. */
  public <T extends Node> List<T> findAll(Class<T> type) {
    List<T> found = new ArrayList<>();
    visit(node -> {
      if (type.isInstance(node)) {
        found.add(type.cast(node));
      }
      return true;
    });
    return Collections.unmodifiableList(found);
  }

  /** Every use of a template, at any depth. The name is compared as by {@link Template#is}. */
  public List<Template> templates(String name) {
    return findAll(Template.class).stream().filter(template -> template.is(name)).toList();
  }

  /** Shows the visitor each node in page order, and the nodes inside those for which it answers true. */
  public void visit(Predicate<Node> visitor) {
    for (Node node : nodes()) {
      if (visitor.test(node)) {
        for (Wikitext part : node.parts()) {
          part.visit(visitor);
        }
      }
    }
  }

  /**
   * A new tree with other markup in a node's place, and all else untouched. The empty string removes the node. Each
   * call parses afresh, so use {@link #replaceAll} for many changes.
   *
   * @throws IllegalArgumentException if the node is not from this tree
   */
  public Wikitext replace(Node node, String markup) {
    return splice(node.source, node.start(), node.end(), markup);
  }

  /** As {@link #replace(Node, String)}, for a part of a node such as a parameter's value or a link's label. */
  public Wikitext replace(Wikitext part, String markup) {
    return splice(part.source, part.start, part.end, markup);
  }

  /**
   * A new tree in which each node of a type is replaced by the markup that the function gives for it. Where it gives
   * none the node stays, and the nodes inside it are offered in turn.
   */
  public <T extends Node> Wikitext replaceAll(Class<T> type, Function<? super T, Optional<String>> replacement) {
    Map<Node, String> changes = new LinkedHashMap<>();
    visit(node -> {
      if (type.isInstance(node)) {
        replacement.apply(type.cast(node)).ifPresent(markup -> changes.put(node, markup));
      }
      return !changes.containsKey(node);
    });
    StringBuilder edited = new StringBuilder();
    int kept = start;
    for (Map.Entry<Node, String> change : changes.entrySet()) {
      edited.append(source.text, kept, change.getKey().start()).append(change.getValue());
      kept = change.getKey().end();
    }
    return parse(edited.append(source.text, kept, end).toString());
  }

  private Wikitext splice(Source owner, int from, int to, String markup) {
    if (owner != source || from < start || to > end) {
      throw new IllegalArgumentException("the node is not from this tree; an edit gives a new tree with new nodes");
    }
    return parse(source.text.substring(start, from) + markup + source.text.substring(to, end));
  }

  /** The words that a reader sees, on one line: no markup, footnotes, pictures or tables. */
  public String plainText() {
    return InlineRenderer.plain(this);
  }

  /** The offset of the first character. */
  public int start() {
    return start;
  }

  /** The offset after the last character. */
  public int end() {
    return end;
  }

  /** The markup, exactly as written. */
  @Override
  public String toString() {
    return source.text.substring(start, end);
  }

  /** A range of this one, a level deeper. */
  Wikitext part(int from, int to) {
    return part(from, to, Grammar.CONTENT);
  }

  Wikitext part(int from, int to, Grammar partGrammar) {
    return new Wikitext(source, from, to, depth + 1, partGrammar);
  }

  /** A range of this one whose nodes are already known. */
  Wikitext part(int from, int to, List<Node> parsed) {
    Wikitext part = part(from, to);
    part.nodes = List.copyOf(parsed);
    return part;
  }

  /** The ranges between the separators that stand outside any template, link or extension tag. */
  List<Wikitext> split(char separator, int from, int to) {
    List<Wikitext> pieces = new ArrayList<>();
    for (int at = from; at <= to;) {
      int next = source.find(separator, at, to);
      pieces.add(part(at, next));
      at = next + 1;
    }
    return pieces;
  }

  boolean isTooDeep() {
    return depth > MAX_DEPTH;
  }

  /** The markup as MediaWiki reads a name or an option: without comments or surrounding space. */
  String stripped() {
    return source.stripped(start, end);
  }

  boolean isBlank() {
    return source.skipBlank(start, end) == end;
  }
}
