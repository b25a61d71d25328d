package org.kbc.wikitext.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.Wikitext;

/** The second pass: cuts one range into its outermost nodes. Whatever is not well formed stays text. */
final class ContentParser {
  private static final int LONGEST_WORD = 32;
  private static final Set<String> SWITCHES = Lexicon.setOf("""
      NOTOC, FORCETOC, TOC, NOEDITSECTION, NEWSECTIONLINK, NONEWSECTIONLINK, NOGALLERY, HIDDENCAT, INDEX, NOINDEX,
      STATICREDIRECT, DISAMBIG, NOCONTENTCONVERT, NOCC, NOTITLECONVERT, NOTC, EXPECTUNUSEDCATEGORY, NOGLOBAL""");

  private final Range range;
  private final ScannedText source;
  private final char[] chars;
  private final int limit;
  private final List<Node> nodes = new ArrayList<>();
  private @Nullable EmphasisFolder emphases;
  private int textStart;
  private int noClosingBracketBefore;

  private ContentParser(Range range) {
    this.range = range;
    this.source = range.source();
    this.chars = source.chars;
    this.limit = range.end();
    this.textStart = range.start();
  }

  static List<Node> parse(Range range) {
    int start = range.start();
    boolean opensLine = start == 0 || range.source().chars[start - 1] == '\n';
    return opensLine || range.source().nextSign(start, range.end()) < range.end()
        ? new ContentParser(range).parse(opensLine) : List.of(range.text(start, range.end()));
  }

  private List<Node> parse(boolean opensLine) {
    int at = nextSign(opensLine ? lineStart(range.start()) : range.start());
    while (at < limit) {
      at = nextSign(switch (chars[at]) {
        case '{' -> add(braces(at), at);
        case '[' -> add(brackets(at), at);
        case '<' -> add(angle(at), at);
        case '&' -> add(entity(at), at);
        case '_' -> add(behaviourSwitch(at), at);
        case ':' -> add(LinkParser.bare(range, textStart, at), at);
        case '\'' -> apostrophes(at);
        case '\n' -> lineBreak(at);
        default -> at + 1;
      });
    }
    endLine(limit);
    endText(limit);
    return nodes;
  }

  private int nextSign(int from) {
    return source.nextSign(from, limit);
  }

  /** Takes the node, or else leaves the character at the offset as text. Answers where to go on. */
  private int add(@Nullable Node node, int at) {
    if (node == null) {
      return at + 1;
    }
    endText(node.start());
    nodes.add(node);
    textStart = node.end();
    return node.end();
  }

  private void endText(int at) {
    if (at > textStart) {
      nodes.add(range.text(textStart, at));
      textStart = at;
    }
  }

  private int lineBreak(int at) {
    endLine(at);
    return lineStart(at + 1);
  }

  private void endLine(int at) {
    if (emphases != null) {
      endText(at);
      emphases.fold(nodes);
      emphases = null;
    }
  }

  private int lineStart(int from) {
    int at = from;
    while (at < limit && source.commentEnd(at, limit) > 0) {
      at = add(angle(at), at);
    }
    if (at == limit) {
      return at;
    }
    Node block = switch (chars[at]) {
      case '=' -> heading(at);
      case '*', '#', ':', ';' -> listItem(at);
      case '-' -> rule(at);
      default -> null;
    };
    return block == null ? at : add(block, at);
  }

  private @Nullable Node heading(int start) {
    int lineEnd = source.lineEnd(start, limit);
    int end = start;
    for (int at = start; at < lineEnd; at = source.skipBlank(end, lineEnd)) {
      end = source.next(at, lineEnd);
    }
    int level = 0;
    while (level < 6 && start + level + 1 < end - level - 1
        && chars[start + level] == '=' && chars[end - level - 1] == '=') {
      level++;
    }
    return level == 0 ? null : range.heading(start, end, level, range.part(start + level, end - level));
  }

  private Node listItem(int start) {
    int at = start;
    while (at < limit && "*#:;".indexOf(chars[at]) >= 0) {
      at++;
    }
    return range.listItem(start, range.part(at, source.lineEnd(at, limit)));
  }

  private @Nullable Node rule(int start) {
    int end = ScannedText.runEnd(chars, start, limit);
    return end - start >= 4 ? range.horizontalRule(start, end) : null;
  }

  private @Nullable Node braces(int start) {
    int end = source.enclosureEnd(start, limit);
    if (end > 0) {
      return TemplateParser.parse(range, start, end);
    }
    end = source.pairEnd(start, limit);
    return end > 0 ? TableParser.table(range, start, end) : null;
  }

  private @Nullable Node brackets(int start) {
    int end = source.enclosureEnd(start, limit);
    if (end > 0) {
      return LinkParser.internal(range, start, end);
    }
    if (start < noClosingBracketBefore || !LinkParser.startsUrl(source, start + 1, limit)) {
      return null;
    }
    int at = start + 1;
    while (at < limit && chars[at] != ']' && chars[at] != '\n') {
      at = source.next(at, limit);
    }
    if (at < limit && chars[at] == ']') {
      return LinkParser.bracketed(range, start, at + 1);
    }
    noClosingBracketBefore = at;
    return null;
  }

  private @Nullable Node angle(int start) {
    if (source.commentEnd(start, limit) > 0) {
      return range.comment(start, source.commentEnd(start, limit));
    }
    TagToken token = TagToken.at(source.text, start, limit);
    if (token == null) {
      return null;
    }
    int end = Math.max(source.enclosureEnd(start, limit), source.pairEnd(start, limit));
    if (end == 0 && token.kind().isExtension()) {
      return null;
    }
    int attributesStart = start + token.name().length() + (token.closes() ? 2 : 1);
    Wikitext attributes = range.part(attributesStart, token.end() - (token.selfClosing() ? 2 : 1));
    if (end <= token.end()) {
      return range.tag(start, token.end(), token, attributes, range.part(token.end(), token.end()));
    }
    Wikitext content = range.part(token.end(), source.text.lastIndexOf('<', end - 1),
        token.kind() == TagToken.Kind.VERBATIM ? Grammar.VERBATIM : Grammar.CONTENT);
    return range.tag(start, end, token, attributes, content);
  }

  private @Nullable Node entity(int start) {
    int at = start + 1;
    while (at < limit && at - start < LONGEST_WORD
        && (ScannedText.isAsciiLetterOrDigit(chars[at]) || chars[at] == '#')) {
      at++;
    }
    String value = at < limit && chars[at] == ';'
        ? CharacterReferences.decode(source.text.substring(start + 1, at)) : "";
    return value.isEmpty() ? null : range.entity(start, at + 1, value);
  }

  private @Nullable Node behaviourSwitch(int start) {
    if (start + 1 == limit || chars[start + 1] != '_') {
      return null;
    }
    int at = start + 2;
    while (at < limit && at - start < LONGEST_WORD && ScannedText.isAsciiLetter(chars[at])) {
      at++;
    }
    if (at + 2 > limit || chars[at] != '_' || chars[at + 1] != '_') {
      return null;
    }
    String name = source.text.substring(start + 2, at).toUpperCase(Locale.ROOT);
    return SWITCHES.contains(name) ? range.behaviourSwitch(start, at + 2, name) : null;
  }

  private int apostrophes(int start) {
    int end = ScannedText.runEnd(chars, start, limit);
    if (end - start >= 2) {
      if (emphases == null) {
        emphases = new EmphasisFolder(range);
      }
      add(range.text(start, end), start);
      emphases.addRun(nodes.size() - 1, start, end);
    }
    return end;
  }
}
