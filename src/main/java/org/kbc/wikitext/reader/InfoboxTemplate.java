package org.kbc.wikitext.reader;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.parser.Lexicon;

/** Reads the box of facts at the top of an article. */
final class InfoboxTemplate {
  private static final Set<String> OTHER_NAMES = Lexicon.setOf(
      "taxobox, automatic taxobox, speciesbox, subspeciesbox, virusbox, chembox, drugbox, geobox");

  /** The fields that lay the box out or place its pictures. */
  private static final List<String> LAYOUT = List.of("image", "img", "caption", "logo", "style", "embed", "upright");

  private InfoboxTemplate() { }

  static boolean is(String key) {
    return key.startsWith("infobox") || OTHER_NAMES.contains(key);
  }

  /** The filled fields by their parameter names, since the labels that a reader sees are in the template's own page. */
  static Map<String, String> fields(Template infobox) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (Template.Parameter parameter : infobox.parameters()) {
      if (parameter.named() && !parameter.value().isBlank() && !isLayout(parameter.name())) {
        String text = parameter.value().plainText();
        if (!text.isEmpty()) {
          fields.put(parameter.name(), text);
        }
      }
    }
    return fields;
  }

  private static boolean isLayout(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (String word : LAYOUT) {
      if (lower.contains(word)) {
        return true;
      }
    }
    return lower.equals("alt") || lower.endsWith("_alt");
  }
}
