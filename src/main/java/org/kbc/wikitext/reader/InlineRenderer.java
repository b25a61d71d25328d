package org.kbc.wikitext.reader;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Namespaces;
import org.kbc.article.Title;
import org.kbc.article.rules.FurnitureClasses;
import org.kbc.wikitext.Argument;
import org.kbc.wikitext.Emphasis;
import org.kbc.wikitext.Entity;
import org.kbc.wikitext.ExternalLink;
import org.kbc.wikitext.Heading;
import org.kbc.wikitext.ListItem;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.ParserFunction;
import org.kbc.wikitext.Tag;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.Text;
import org.kbc.wikitext.WikiLink;
import org.kbc.wikitext.Wikitext;
import org.kbc.wikitext.parser.Lexicon;
import org.kbc.wikitext.parser.ScannedText;

/** Writes the words that markup shows as one run of text. Footnotes, pictures and tables are left out. */
public final class InlineRenderer {
  private static final boolean[] MARKUP = ScannedText.asciiSet("{[<&'_\n");
  private static final Set<String> BLOCK_TAGS = Lexicon.setOf(
      "blockquote, br, center, dd, div, dl, dt, h1, h2, h3, h4, h5, h6, hr, li, ol, p, poem, ul");
  private static final Set<String> TABLE_TAGS = Lexicon.setOf("caption, table, tbody, td, tfoot, th, thead, tr");

  private final TextBuilder out;
  private final @Nullable Title page;
  private final Consumer<Template> skipped;

  /**
   * A renderer into the builder.
   *
   * @param page the one being read, whose links to itself are no links; with null none are recorded at all
   * @param skipped hears of each unknown template that gave no words
   */
  InlineRenderer(TextBuilder out, @Nullable Title page, Consumer<Template> skipped) {
    this.skipped = skipped;
    this.out = out;
    this.page = page;
  }

  public static String plain(Wikitext markup) {
    if (isBareWords(markup)) {
      return markup.toString().trim();
    }
    TextBuilder text = new TextBuilder();
    new InlineRenderer(text, null, template -> { }).render(markup);
    return text.toString();
  }

  /** Most labels and parameters are a few ASCII words, which need neither parsing nor spacing. */
  private static boolean isBareWords(Wikitext markup) {
    char[] chars = markup.source().chars;
    if (markup.start() == 0 || chars[markup.start() - 1] == '\n') {
      return false;
    }
    int end = markup.end();
    while (end > markup.start() && chars[end - 1] <= ' ') {
      end--;
    }
    for (int at = markup.start(); at < end; at++) {
      char c = chars[at];
      if (c < ' ' || c >= MARKUP.length || MARKUP[c] || ScannedText.areSpaces(chars[at - 1], c)) {
        return false;
      }
    }
    return true;
  }

  static boolean isBlock(Tag tag) {
    return BLOCK_TAGS.contains(tag.name());
  }

  /** Whether the tag's content is wikitext that a reader sees as running text. */
  static boolean holdsProse(Tag tag) {
    return tag.isExtension() ? tag.name().equals("poem")
        : !TABLE_TAGS.contains(tag.name()) && !tag.name().equals("rt") && !tag.name().equals("rp")
            && !tag.attribute("style").orElse("").replace(" ", "").contains("display:none")
            && !FurnitureClasses.hideProse(tag.attribute("class").orElse(""));
  }

  void append(String text) {
    out.append(text);
  }

  void render(Wikitext markup) {
    for (Node node : markup.nodes()) {
      render(node);
    }
  }

  /** Renders a parameter that stands against brackets or punctuation. */
  void renderTrimmed(Wikitext markup) {
    int start = markup.source().skipBlank(markup.start(), markup.end());
    if (start < markup.end()) {
      render(start == markup.start() ? markup : markup.part(start, markup.end()));
      out.trimEnd();
    }
  }

  /** Renders one entry of a list, after a comma where it needs one. */
  void renderItem(Wikitext item) {
    if (!item.isBlank()) {
      separate();
      render(item);
    }
  }

  private void separate() {
    if (out.length() > 0 && ",;:(".indexOf(out.last()) < 0) {
      out.trimEnd();
      out.append(", ");
    }
  }

  void render(Node node) {
    if (node instanceof Text) {
      out.append(node.source().chars, node.start(), node.end());
    } else if (node instanceof WikiLink link) {
      wikiLink(link);
    } else if (node instanceof Template template) {
      template(template);
    } else if (node instanceof Tag tag) {
      tag(tag);
    } else if (node instanceof Emphasis emphasis) {
      render(emphasis.content());
    } else if (node instanceof Entity entity) {
      out.append(entity.value());
    } else if (node instanceof ExternalLink link) {
      renderTrimmed(link.isBracketed() ? link.label() : link.url());
    } else if (node instanceof ListItem item) {
      renderItem(item.content());
    } else if (node instanceof Heading heading) {
      render(heading.title());
    } else if (node instanceof ParserFunction function && function.isConditional()) {
      function.chosenBranch().ifPresent(this::renderTrimmed);
    } else if (node instanceof ParserFunction function) {
      function(function);
    } else if (node instanceof Argument argument) {
      argument.fallback().ifPresentOrElse(this::render, out::gap);
    }
  }

  /** Links the words that {@code label} writes, if the target is an article. */
  void link(String target, Runnable label) {
    int start = out.length();
    label.run();
    if (page != null) {
      Title.ofArticleLink(target).filter(title -> !title.equals(page))
          .ifPresent(title -> out.linkFrom(start, title, Title.fragmentOf(target)));
    }
  }

  private void wikiLink(WikiLink link) {
    String target = targetOf(link.target());
    int colon = target.indexOf(':');
    if (colon > 0 && isPageProperty(target.substring(0, colon))) {
      return;
    }
    link(target, () -> {
      Optional<Wikitext> label = link.label().filter(text -> !text.isBlank());
      if (label.isPresent()) {
        render(label.get());
      } else {
        out.append(colon == 0 ? target.substring(1) : target);
      }
      out.append(link.source().chars, link.trailStart(), link.end());
    });
  }

  /** A link's target with its entities and templates resolved. Apostrophes are no markup there. */
  public static String targetOf(Wikitext target) {
    String written = target.stripped();
    return written.indexOf('&') < 0 && written.indexOf('{') < 0 ? written : plain(target);
  }

  /** Categories and other languages are listed beside the page, not where they are written. */
  private static boolean isPageProperty(String prefix) {
    return Namespaces.idOf(prefix).orElse(Namespaces.ARTICLE) == Namespaces.CATEGORY
        || (Namespaces.isLanguage(prefix) && !Namespaces.isThisWiki(prefix));
  }

  private void template(Template template) {
    InlineTemplates.Rule rule = InlineTemplates.ruleFor(template.key());
    int before = out.length();
    if (rule != null) {
      rule.render(template, this);
    } else if (CitationTemplates.isCitation(template)) {
      out.append(CitationTemplates.text(template));
    } else {
      unknown(template);
    }
    if (out.length() == before) {
      out.omit();
    }
  }

  /** It leaves a gap even where its arguments are kept, since it may add words of its own. */
  private void unknown(Template template) {
    List<Wikitext> texts = UnknownTemplates.textOf(template, true);
    for (int i = 0; i < texts.size(); i++) {
      out.append(i == 0 ? "" : " ");
      renderTrimmed(texts.get(i));
    }
    if (texts.isEmpty()) {
      skipped.accept(template);
    }
    // One written over several lines is a box beside the text, not words in it.
    if (template.source().find('\n', template.start() + 1, template.end()) == template.end()) {
      out.gap();
    }
  }

  private void function(ParserFunction function) {
    Wikitext first = function.arguments().get(0);
    switch (function.name()) {
      case "formatnum" -> out.append(function.arguments().size() > 1
          ? first.plainText().replace(",", "") : Quantities.grouped(first.plainText()));
      case "lc" -> out.append(first.plainText().toLowerCase(Locale.ROOT));
      case "uc" -> out.append(first.plainText().toUpperCase(Locale.ROOT));
      case "lcfirst", "ucfirst" -> out.append(withInitial(first.plainText(), function.name().equals("ucfirst")));
      case "#tag", "defaultsort", "defaultsortkey", "defaultcategorysort", "displaytitle" -> out.omit();
      default -> out.gap();
    }
  }

  private static String withInitial(String text, boolean capital) {
    return text.isEmpty() ? text
        : (capital ? Character.toTitleCase(text.charAt(0)) : Character.toLowerCase(text.charAt(0))) + text.substring(1);
  }

  /** Ten cubed must not read as 103. */
  private boolean isPower(Tag tag) {
    return tag.name().equals("sup") && Character.isDigit(out.last())
        && Character.isDigit(tag.source().chars[tag.content().end() - 1]);
  }

  private void tag(Tag tag) {
    if (holdsProse(tag)) {
      String space = isBlock(tag) ? " " : "";
      out.append(isPower(tag) ? "^" : space);
      render(tag.content());
      out.append(space);
      return;
    }
    switch (tag.name()) {
      case "nowiki" -> out.append(Parser.unescapeEntities(tag.content().toString(), true));
      case "syntaxhighlight", "source" -> {
        if (tag.attribute("inline").isPresent()) {
          render(tag.content());
        }
      }
      default -> out.omit();
    }
  }
}
