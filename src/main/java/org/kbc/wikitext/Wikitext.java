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
import org.kbc.wikitext.parser.Grammar;
import org.kbc.wikitext.parser.ScannedText;
import org.kbc.wikitext.reader.InlineRenderer;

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

  final ScannedText source;
  private final int depth;
  private final int start;
  private final int end;
  private final Grammar grammar;

  // Parsed on first use, since most of a page's parts are never looked into. A race only repeats the work.
  private @Nullable List<Node> nodes;

  private Wikitext(ScannedText source, int start, int end, int depth, Grammar grammar) {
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
    return new Wikitext(new ScannedText(text), 0, text.length(), 0, Grammar.CONTENT);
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
    return (isTooDeep() ? Grammar.VERBATIM : grammar).parse(new TreeRange(this));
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

  private Wikitext splice(ScannedText owner, int from, int to, String markup) {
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

  /** A range of this one, by offsets in the page, parsed by itself. */
  public Wikitext part(int from, int to) {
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
  public List<Wikitext> split(char separator, int from, int to) {
    List<Wikitext> pieces = new ArrayList<>();
    for (int at = from; at <= to;) {
      int next = source.find(separator, at, to);
      pieces.add(part(at, next));
      at = next + 1;
    }
    return pieces;
  }

  /** Whether this lies beyond {@link #MAX_DEPTH}, and so is kept as text. */
  public boolean isTooDeep() {
    return depth > MAX_DEPTH;
  }

  /** The markup as MediaWiki reads a name or an option: without comments or surrounding space. */
  public String stripped() {
    return source.stripped(start, end);
  }

  /** Whether there is nothing but white space and comments. */
  public boolean isBlank() {
    return source.skipBlank(start, end) == end;
  }

  /** Reads this as the attributes of a tag, table or cell, and gives the value of one. The name may be in any case. */
  public Optional<String> attribute(String name) {
    for (int at = source.skipBlank(start, end); at < end;) {
      int nameEnd = at;
      while (nameEnd < end && source.chars[nameEnd] > ' ' && source.chars[nameEnd] != '=') {
        nameEnd++;
      }
      int from = source.skipBlank(nameEnd, end);
      int to = from;
      boolean quoted = false;
      if (from < end && source.chars[from] == '=') {
        from = source.skipBlank(from + 1, end);
        quoted = from < end && (source.chars[from] == '"' || source.chars[from] == '\'');
        to = quoted ? source.find(source.chars[from], from + 1, end) : source.find(' ', from, end);
      }
      if (nameEnd - at == name.length() && source.text.regionMatches(true, at, name, 0, name.length())) {
        return Optional.of(source.text.substring(quoted ? from + 1 : from, to).strip());
      }
      at = source.skipBlank(quoted ? to + 1 : to, end);
    }
    return Optional.empty();
  }

  /** How many levels of markup lie around this: 0 for a whole page. */
  public int depth() {
    return depth;
  }

  /** The whole page, for the parser and the reader. Internal. */
  public ScannedText source() {
    return source;
  }
}
