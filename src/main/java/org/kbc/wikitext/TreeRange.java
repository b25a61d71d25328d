package org.kbc.wikitext;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kbc.wikitext.parser.Grammar;
import org.kbc.wikitext.parser.Range;
import org.kbc.wikitext.parser.ScannedText;
import org.kbc.wikitext.parser.TagToken;

/** What the parser sees of a {@link Wikitext}. */
record TreeRange(Wikitext whole) implements Range {
  @Override
  public ScannedText source() {
    return whole.source();
  }

  @Override
  public int start() {
    return whole.start();
  }

  @Override
  public int end() {
    return whole.end();
  }

  @Override
  public Wikitext part(int from, int to) {
    return whole.part(from, to);
  }

  @Override
  public Wikitext part(int from, int to, Grammar grammar) {
    return whole.part(from, to, grammar);
  }

  @Override
  public Wikitext part(int from, int to, List<Node> parsed) {
    return whole.part(from, to, parsed);
  }

  @Override
  public List<Wikitext> split(char separator, int from, int to) {
    return whole.split(separator, from, to);
  }

  @Override
  public Node text(int start, int end) {
    return new Text(source(), start, end);
  }

  @Override
  public Node comment(int start, int end) {
    return new Comment(source(), start, end);
  }

  @Override
  public Node horizontalRule(int start, int end) {
    return new HorizontalRule(source(), start, end);
  }

  @Override
  public Node entity(int start, int end, String value) {
    return new Entity(source(), start, end, value);
  }

  @Override
  public Node behaviourSwitch(int start, int end, String name) {
    return new BehaviourSwitch(source(), start, end, name);
  }

  @Override
  public Node argument(int start, int end, List<Wikitext> parts) {
    return new Argument(source(), start, end, parts);
  }

  @Override
  public Node template(int start, int end, Wikitext name, List<Template.Parameter> parameters) {
    return new Template(start, end, name, parameters);
  }

  @Override
  public Node function(int start, int end, String name, Wikitext nameMarkup, List<Wikitext> arguments) {
    return new ParserFunction(start, end, name, nameMarkup, arguments);
  }

  @Override
  public Node wikiLink(int start, int end, Wikitext target, @Nullable Wikitext label) {
    return new WikiLink(start, end, target, label);
  }

  @Override
  public Node fileLink(int start, int end, Wikitext target, List<Wikitext> options) {
    return new FileLink(start, end, target, options);
  }

  @Override
  public Node externalLink(int start, int end, Wikitext url, Wikitext label) {
    return new ExternalLink(start, end, url, label);
  }

  @Override
  public Node emphasis(int start, int end, Emphasis.Style style, Wikitext content) {
    return new Emphasis(start, end, style, content);
  }

  @Override
  public Node heading(int start, int end, int level, Wikitext title) {
    return new Heading(start, end, level, title);
  }

  @Override
  public Node listItem(int start, Wikitext content) {
    return new ListItem(start, content);
  }

  @Override
  public Node tag(int start, int end, TagToken token, Wikitext attributes, Wikitext content) {
    return new Tag(start, end, token, attributes, content);
  }

  @Override
  public Node table(int start, int end, Wikitext attributes, Wikitext body) {
    return new Table(start, end, attributes, body);
  }

  @Override
  public Node row(int start, Wikitext attributes, Wikitext body) {
    return new TableRow(start, attributes, body);
  }

  @Override
  public Node cell(int start, TableCell.Kind kind, Wikitext attributes, Wikitext content) {
    return new TableCell(start, kind, attributes, content);
  }
}
