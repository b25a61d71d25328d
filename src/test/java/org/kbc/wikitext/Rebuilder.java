package org.kbc.wikitext;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Writes a tree back out from what its nodes say they are, with the punctuation spelt here. Since {@code toString}
 * only cuts the page by offsets, this is what shows that the tree itself loses nothing.
 */
final class Rebuilder {
  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

  private final StringBuilder out = new StringBuilder();

  private Rebuilder() { }

  static String rebuild(Wikitext tree) {
    Rebuilder rebuilder = new Rebuilder();
    rebuilder.write(tree);
    return rebuilder.out.toString();
  }

  private void write(Object... pieces) {
    for (Object piece : pieces) {
      if (piece instanceof Wikitext part) {
        expectAt(part.start());
        for (Node node : part.nodes()) {
          expectAt(node.start());
          node(node);
          expectAt(node.end());
        }
        expectAt(part.end());
      } else {
        out.append(piece);
      }
    }
  }

  private void expectAt(int offset) {
    if (offset != out.length()) {
      throw new AssertionError("offset " + offset + " is claimed at " + out.length());
    }
  }

  private void node(Node node) {
    if (node instanceof Template template) {
      write("{{", template.parts().get(0));
      template.parameters().forEach(each -> write("|", each.nameMarkup(), each.named() ? "=" : "", each.value()));
      write("}}");
    } else if (node instanceof ParserFunction function) {
      write("{{", function.parts().get(0), ":");
      piped(function.arguments(), "}}");
    } else if (node instanceof Argument argument) {
      write("{{{");
      piped(argument.parts(), "}}}");
    } else if (node instanceof WikiLink link) {
      write("[[");
      piped(link.parts(), "]]" + link.trail());
    } else if (node instanceof FileLink file) {
      write("[[");
      piped(file.parts(), "]]");
    } else if (node instanceof ExternalLink link) {
      write(link.isBracketed() ? "[" : "", link.url(), link.label(), link.isBracketed() ? "]" : "");
    } else if (node instanceof Heading heading) {
      write("=".repeat(heading.level()), heading.title(), "=".repeat(heading.level()));
    } else if (node instanceof ListItem item) {
      write(item.marker(), item.content());
    } else if (node instanceof Emphasis emphasis) {
      String mark = emphasis.style() == Emphasis.Style.BOLD ? "'''" : "''";
      write(mark, emphasis.content(), emphasis.content().end() < emphasis.end() ? mark : "");
    } else if (node instanceof Comment comment) {
      write("<!--", comment.content(), "-->");
    } else if (node instanceof Table table) {
      write("{|", table.attributes(), table.parts().get(1), "|}");
    } else {
      freelySpelt(node);
    }
  }

  /** These allow several spellings, so their punctuation is copied, and only checked. */
  private void freelySpelt(Node node) {
    if (node instanceof Tag tag) {
      copy(tag, tag.attributes().start(), "(?i)</?" + tag.name());
      write(tag.attributes());
      copy(tag, tag.content().start(), "/?>");
      write(tag.content());
      copy(tag, tag.end(), "(?i)(</" + tag.name() + "[^<>]*>)?");
    } else if (node instanceof TableRow row) {
      copy(row, row.attributes().start(), "(\\|-+)?");
      write(row.parts().toArray());
    } else if (node instanceof TableCell cell) {
      copy(cell, cell.attributes().start(), "\\|[|+]?|!!?");
      write(cell.attributes(), cell.attributes().end() < cell.content().start() ? "|" : "", cell.content());
    } else if (node instanceof Text && node.start() < node.end()) {
      write(node);
    } else {
      copy(node, node.end(), "&[#\\w]+;|__[A-Za-z]+__|-{4,}");
    }
  }

  private void piped(List<Wikitext> parts, String closer) {
    for (int i = 0; i < parts.size(); i++) {
      write(i == 0 ? "" : "|", parts.get(i));
    }
    write(closer);
  }

  private void copy(Node node, int end, String expected) {
    String punctuation = node.source.text.substring(out.length(), end);
    if (!PATTERNS.computeIfAbsent(expected, Pattern::compile).matcher(punctuation).matches()) {
      throw new AssertionError(node.getClass().getSimpleName() + " hides " + punctuation + " at " + out.length());
    }
    out.append(punctuation);
  }
}
