package org.kbc.wikitext.reader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kbc.article.Image;
import org.kbc.article.Title;
import org.kbc.wikitext.FileLink;
import org.kbc.wikitext.Tag;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.Wikitext;
import org.kbc.wikitext.parser.Lexicon;
import org.kbc.wikitext.parser.ScannedText;

/** Finds the pictures that galleries and templates show. */
final class Pictures {
  /** A file's name as written, with or without its namespace, and its caption. */
  record Picture(Wikitext file, Optional<Wikitext> caption) {
    /** Empty where the name is no file's. */
    Optional<Image> toImage() {
      String name = InlineRenderer.targetOf(file);
      return Title.fromUrlPath(ScannedText.hasFileNamespaceAt(name, 0) ? name : "File:" + name)
          .filter(title -> title.name().indexOf('.') > 0)
          .map(title -> new Image(title.name(), caption.map(Wikitext::plainText).orElse("")));
    }
  }

  private static final Set<String> FRAMES = Lexicon.setOf(
      "multiple image, multiple images, wide image, tall image, panorama, annotated image, css image crop");
  private static final Pattern IMAGE_FIELD =
      Pattern.compile("(?:image|img|logo|photo)(?:[_ ]?(?:name|file|skyline|flag|coat|map|seal))?([0-9]{0,2})");

  private Pictures() { }

  /** Whether the template shows nothing but pictures and their captions. */
  static boolean isFrame(String key) {
    return FRAMES.contains(key);
  }

  /** A gallery has a picture on each line. */
  static List<Picture> in(Tag gallery) {
    Wikitext content = gallery.content();
    List<Picture> pictures = new ArrayList<>();
    for (Wikitext line : content.split('\n', content.start(), content.end())) {
      List<Wikitext> fields = content.split('|', line.start(), line.end());
      pictures.add(new Picture(fields.get(0), FileLink.captionAmong(fields.subList(1, fields.size()))));
    }
    return pictures;
  }

  /** The pictures that a frame or an infobox names in its parameters. */
  static List<Picture> in(Template template) {
    List<Picture> pictures = new ArrayList<>();
    if (isFrame(template.key())) {
      template.first("1").ifPresent(file -> pictures.add(new Picture(file, template.first("3"))));
    }
    Map<String, Wikitext> values = new LinkedHashMap<>();
    template.parameters().forEach(parameter -> values.put(parameter.name(), parameter.value()));
    values.forEach((name, value) -> {
      Matcher field = IMAGE_FIELD.matcher(name);
      if (field.matches()) {
        boolean main = name.startsWith("image") && !name.endsWith("map") && !name.endsWith("flag");
        pictures.add(new Picture(value, Optional.ofNullable(values.get(name + "_caption"))
            .or(() -> Optional.ofNullable(main ? values.get("caption" + field.group(1)) : null))));
      }
    });
    return pictures;
  }
}
