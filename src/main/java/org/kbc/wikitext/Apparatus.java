package org.kbc.wikitext;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Image;
import org.kbc.article.Namespaces;
import org.kbc.article.Title;
import org.kbc.common.KbcException;

/** What a page holds besides its prose, wherever that is written: in the text, a table or a template. */
final class Apparatus {
  private static final Set<String> DISAMBIGUATION = Lexicon.setOf("""
      disambiguation, disambig, disamb, dab, dbig, hndis, geodis, numberdis, mathdab, roaddis, hospitaldis,
      schooldis, disambiguation cleanup, disambig-cleanup, hndis-cleanup, letter-numbercombdisambig, mil-unit-dis""");

  private final Footnotes footnotes = new Footnotes();
  private final Set<String> categories = new LinkedHashSet<>();
  private final List<Image> images = new ArrayList<>();
  private @Nullable Template infobox;
  private boolean disambiguation;

  private Apparatus() { }

  /** Throws {@link KbcException} if the page is nested too deeply. */
  static Apparatus of(Wikitext page) {
    Apparatus apparatus = new Apparatus();
    apparatus.walk(page);
    return apparatus;
  }

  Footnotes footnotes() {
    return footnotes;
  }

  boolean isDisambiguation() {
    return disambiguation;
  }

  List<String> categories() {
    return List.copyOf(categories);
  }

  List<Image> images() {
    return images;
  }

  Map<String, String> infobox() {
    return infobox == null ? Map.of() : Infobox.fields(infobox);
  }

  private void walk(Wikitext markup) {
    if (markup.isTooDeep()) {
      throw new KbcException("the page's markup is nested deeper than the limit of " + Wikitext.MAX_DEPTH + " levels");
    }
    for (Node node : markup.nodes()) {
      if (!(node instanceof Text) && note(node) && node.source.holdsEnclosure(node.start() + 1, node.end())) {
        for (Wikitext part : node.parts()) {
          if (part.source.holdsEnclosure(part.start(), part.end())) {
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
    disambiguation |= DISAMBIGUATION.contains(key)
        || (key.endsWith(" disambiguation") && !key.startsWith("italic") && !key.contains("needing"));
    if (Infobox.is(template) || Pictures.isFrame(template)) {
      Pictures.in(template).forEach(this::picture);
    }
    if (infobox == null && Infobox.is(template)) {
      infobox = template;
    }
  }

  private void category(WikiLink link) {
    Source source = link.source;
    if (Source.hasWordAt(source.text, source.skipBlank(link.start() + 2, link.end()), "category")) {
      Title.tryOf(InlineRenderer.targetOf(link.target()))
          .filter(title -> title.namespace() == Namespaces.CATEGORY)
          .ifPresent(title -> categories.add(title.name()));
    }
  }

  private void picture(Pictures.Picture picture) {
    picture.toImage().ifPresent(images::add);
  }
}
