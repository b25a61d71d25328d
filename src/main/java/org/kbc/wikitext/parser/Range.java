package org.kbc.wikitext.parser;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kbc.wikitext.Emphasis;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.TableCell;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.Wikitext;

/** A stretch of a page that is being parsed. It makes the nodes found in it, whose constructors are not public. */
public interface Range {
  ScannedText source();

  int start();

  int end();

  Wikitext part(int from, int to);

  Wikitext part(int from, int to, Grammar grammar);

  Wikitext part(int from, int to, List<Node> parsed);

  List<Wikitext> split(char separator, int from, int to);

  Node text(int start, int end);

  Node comment(int start, int end);

  Node horizontalRule(int start, int end);

  Node entity(int start, int end, String value);

  Node behaviourSwitch(int start, int end, String name);

  Node argument(int start, int end, List<Wikitext> parts);

  Node template(int start, int end, Wikitext name, List<Template.Parameter> parameters);

  Node function(int start, int end, String name, Wikitext nameMarkup, List<Wikitext> arguments);

  Node wikiLink(int start, int end, Wikitext target, @Nullable Wikitext label);

  Node fileLink(int start, int end, Wikitext target, List<Wikitext> options);

  Node externalLink(int start, int end, Wikitext url, Wikitext label);

  Node emphasis(int start, int end, Emphasis.Style style, Wikitext content);

  Node heading(int start, int end, int level, Wikitext title);

  Node listItem(int start, Wikitext content);

  Node tag(int start, int end, TagToken token, Wikitext attributes, Wikitext content);

  Node table(int start, int end, Wikitext attributes, Wikitext body);

  Node row(int start, Wikitext attributes, Wikitext body);

  Node cell(int start, TableCell.Kind kind, Wikitext attributes, Wikitext content);
}
