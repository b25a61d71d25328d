package org.kbc.wikitext.reader;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Image;
import org.kbc.article.Namespaces;
import org.kbc.article.Title;
import org.kbc.common.KbcException;
import org.kbc.wikitext.BehaviourSwitch;
import org.kbc.wikitext.FileLink;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.ParserFunction;
import org.kbc.wikitext.Tag;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.Text;
import org.kbc.wikitext.WikiLink;
import org.kbc.wikitext.Wikitext;
import org.kbc.wikitext.parser.ScannedText;

/** What a page holds besides its prose, wherever that is written: in the text, a table or a template. */
final class PageMetadata {
  private final Footnotes footnotes = new Footnotes();
  private final Set<String> categories = new LinkedHashSet<>();
  private final List<Image> images = new ArrayList<>();
  private @Nullable Template infobox;
  private boolean disambiguation;
  private boolean setIndex;

  private PageMetadata() { }

  /** Throws {@link KbcException} if the page is nested too deeply. */
  static PageMetadata of(Wikitext page) {
    PageMetadata metadata = new PageMetadata();
    metadata.walk(page);
    return metadata;
  }

  Footnotes footnotes() {
    return footnotes;
  }

  boolean isDisambiguation() {
    return disambiguation;
  }

  boolean isTaggedAsSetIndex() {
    return setIndex || categories.stream().anyMatch(name -> name.toLowerCase(Locale.ROOT).contains("set ind"));
  }

  List<String> categories() {
    return List.copyOf(categories);
  }

  List<Image> images() {
    return images;
  }

  Map<String, String> infobox() {
    return infobox == null ? Map.of() : InfoboxTemplate.fields(infobox);
  }

  private void walk(Wikitext markup) {
    if (markup.isTooDeep()) {
      throw new KbcException("the page's markup is nested deeper than the limit of " + Wikitext.MAX_DEPTH + " levels");
    }
    for (Node node : markup.nodes()) {
      if (!(node instanceof Text) && note(node) && node.source().holdsEnclosure(node.start() + 1, node.end())) {
        for (Wikitext part : node.parts()) {
          if (part.source().holdsEnclosure(part.start(), part.end())) {
            walk(part);
          }
        }
      }
    }
  }

  /** Answers whether to look inside the node. */
  private boolean note(Node node) {
    if (node instanceof WikiLink link) {
      category(link);
    } else if (node instanceof Template template) {
      template(template);
    } else if (node instanceof Tag tag) {
      if (tag.name().equals("gallery")) {
        Pictures.in(tag).forEach(this::picture);
      }
      footnotes.meet(tag);
      return !tag.name().equals("includeonly");
    } else if (node instanceof FileLink file && !file.isIcon()) {
      picture(new Pictures.Picture(file.target(), file.caption()));
    } else if (node instanceof ParserFunction function) {
      footnotes.meet(function);
    } else if (node instanceof BehaviourSwitch word) {
      disambiguation |= word.name().equals("DISAMBIG");
    }
    return true;
  }

  private void template(Template template) {
    footnotes.meet(template);
    String key = template.key();
    disambiguation |= PageTags.isDisambiguation(key);
    setIndex |= PageTags.isSetIndex(key);
    if (InfoboxTemplate.is(template.key()) || Pictures.isFrame(template.key())) {
      Pictures.in(template).forEach(this::picture);
    }
    if (infobox == null && InfoboxTemplate.is(template.key())) {
      infobox = template;
    }
  }

  private void category(WikiLink link) {
    ScannedText source = link.source();
    if (ScannedText.hasWordAt(source.text, source.skipBlank(link.start() + 2, link.end()), "category")) {
      Title.tryOf(InlineRenderer.targetOf(link.target()))
          .filter(title -> title.namespace() == Namespaces.CATEGORY)
          .ifPresent(title -> categories.add(title.name()));
    }
  }

  private void picture(Pictures.Picture picture) {
    picture.toImage().ifPresent(images::add);
  }
}
