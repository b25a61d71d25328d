package org.kbc.wikitext.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kbc.wikitext.Emphasis;
import org.kbc.wikitext.FileLink;
import org.kbc.wikitext.ListItem;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.Table;
import org.kbc.wikitext.Tag;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.Text;
import org.kbc.wikitext.WikiLink;
import org.kbc.wikitext.Wikitext;

/** Finds the prose, lists and links in the arguments of a template whose name and definition say nothing of them. */
final class UnknownTemplates {
  /** The parameters that style a template, or speak to editors. */
  private static final Pattern SETTING = Pattern.compile(
      "style|class|colou?r|width|height|size|align|float|border|bg|background|font|image|img|file|url|link$|alt$"
          + "|date$|reason|talk|discuss|^(?:id|lang|sign|source|author|cite|cs1-dates|df)$");
  private static final Pattern TEXT = Pattern.compile("text|content|body|quot|^def|^col$|^item$|^$");
  private static final Pattern NAVIGATION = Pattern.compile("(?:group|list|label|data)\\d++|above|below|navbar");
  private static final Pattern NUMBERING = Pattern.compile("[\\d_ -]++");
  private static final Pattern MONTH = Pattern.compile("\\p{Lu}\\p{Ll}{2,8} 20\\d\\d");
  private static final Pattern WORD = Pattern.compile("\\p{L}{2,}+");

  private static final int WORDS_IN_A_PHRASE = 3;
  /** With this many different fields a template is a box of facts, as an infobox is, but for its body of text. */
  private static final int FIELDS_OF_A_BOX = 4;

  private UnknownTemplates() { }

  static boolean is(Template template) {
    return !CitationTemplates.isCitation(template) && !KnownTemplates.contains(template.key());
  }

  /**
   * The arguments that a reader would see as text, in order.
   *
   * @param inSentence whether words stand beside the template, so that a phrase of its own is enough
   */
  static List<Wikitext> textOf(Template template, boolean inSentence) {
    if (template.parameters().isEmpty()) {
      return List.of();
    }
    List<Template.Parameter> filled =
        template.parameters().stream().filter(parameter -> !parameter.value().isBlank()).toList();
    if (filled.size() > 1 && filled.stream().filter(parameter -> NAVIGATION.matcher(parameter.name()).matches())
        .map(UnknownTemplates::field).distinct().count() > 1) {
      return List.of();
    }
    boolean isBox = filled.size() >= FIELDS_OF_A_BOX && filled.stream().map(UnknownTemplates::field)
        .filter(TEXT.asPredicate().negate()).distinct().count() >= FIELDS_OF_A_BOX;
    List<Wikitext> texts = new ArrayList<>();
    for (Template.Parameter parameter : filled) {
      String field = field(parameter);
      boolean isText = TEXT.matcher(field).find();
      if ((isText || !isBox) && !SETTING.matcher(field).find()
          && (holdsLinkOrList(parameter.value())
              || isProse(parameter.value(), isText && (inSentence || !field.isEmpty())))) {
        texts.add(parameter.value());
      }
    }
    return texts;
  }

  /** Whether a template on a line of its own is a notice to editors: those are dated by month. */
  static boolean isNotice(Template template) {
    return MONTH.matcher(template.option("date")).matches() && template.first("text", "content", "quote").isEmpty();
  }

  /** The parameter's name without its number; empty for an unnamed one. */
  private static String field(Template.Parameter parameter) {
    return parameter.named() ? NUMBERING.matcher(parameter.name().toLowerCase(Locale.ROOT)).replaceAll("") : "";
  }

  /** Whether the argument has lines of its own. */
  static boolean holdsBlocks(Wikitext argument) {
    return argument.nodes().stream().anyMatch(node -> node instanceof ListItem || node instanceof Table)
        || argument.stripped().startsWith("*");
  }

  private static boolean holdsLinkOrList(Wikitext argument) {
    return holdsBlocks(argument) || argument.nodes().stream().anyMatch(node -> node instanceof WikiLink
        || (node instanceof FileLink file && file.isFramed())
        || (node instanceof Template template && InlineTemplates.isLink(template.key()))
        || (isTransparent(node) && node.parts().stream().anyMatch(UnknownTemplates::holdsLinkOrList)));
  }

  private static boolean isTransparent(Node node) {
    return node instanceof Emphasis || (node instanceof Tag tag && InlineRenderer.holdsProse(tag))
        || (node instanceof Template template && !Footnotes.isMark(template.key())
            && KnownTemplates.showsArguments(template.key()));
  }

  private static boolean isProse(Wikitext argument, boolean phraseIsEnough) {
    return (phraseIsEnough || endsSentence(argument))
        && WORD.matcher(wordsOf(argument)).results().limit(WORDS_IN_A_PHRASE).count() == WORDS_IN_A_PHRASE;
  }

  /** Whether the argument ends as a sentence does. A name or a phrase by itself is rather an entry of a list. */
  static boolean endsSentence(Wikitext argument) {
    String words = wordsOf(argument).strip();
    return !words.isEmpty() && ".!?:\"”".indexOf(words.charAt(words.length() - 1)) >= 0;
  }

  /** Without rendering any template, which the caller will do, and must do only once. */
  private static String wordsOf(Wikitext markup) {
    return markup.nodes().stream().map(node -> node instanceof Text ? node.toString()
        : node instanceof Emphasis emphasis ? wordsOf(emphasis.content()) : "").collect(Collectors.joining());
  }
}
