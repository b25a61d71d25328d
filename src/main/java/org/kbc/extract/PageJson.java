package org.kbc.extract;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Citation;
import org.kbc.article.Image;
import org.kbc.article.Link;
import org.kbc.article.Section;
import org.kbc.phrase.Sentence;
import org.kbc.phrase.Sentences;
import org.kbc.source.Corpus.Entry;

/** A page as one line of JSON. It is streamed, with no tree in between, because a dump has millions. */
final class PageJson {
  private PageJson() { }

  static byte[] of(Article article, boolean illustrative) {
    return JsonLine.of(json -> {
      article(article, json);
      json.writeStringField("notice", Attribution.of(article, illustrative));
    });
  }

  /** With every field of an article, empty, so that one reader serves for both. */
  static byte[] of(Entry.Redirect redirect) {
    return JsonLine.of(json -> {
      article(new Article(redirect.from(), 0, "", false, List.of(), List.of(), List.of(), List.of(), Map.of(),
          List.of()), json);
      json.writeStringField("redirect", redirect.to().text());
      optional("fragment", redirect.fragment(), json);
    });
  }

  private static void article(Article article, JsonGenerator json) throws IOException {
    json.writeStringField("title", article.title().text());
    json.writeNumberField("revision", article.revision());
    json.writeStringField("url", article.url());
    json.writeBooleanField("disambiguation", article.disambiguation());
    json.writeArrayFieldStart("sections");
    for (Section section : article.sections()) {
      section(section, json);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("references");
    for (Citation citation : new LinkedHashSet<>(article.citations())) {
      reference(citation, json);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("categories");
    for (String category : article.categories()) {
      json.writeString(category);
    }
    json.writeEndArray();
    json.writeObjectFieldStart("infobox");
    for (Map.Entry<String, String> field : article.infobox().entrySet()) {
      json.writeStringField(field.getKey(), field.getValue());
    }
    json.writeEndObject();
    if (!article.transclusions().lacking().isEmpty()) {
      json.writeArrayFieldStart("lacking");
      for (String text : article.transclusions().lacking()) {
        json.writeString(text);
      }
      json.writeEndArray();
    }
    json.writeArrayFieldStart("images");
    for (Image image : article.images()) {
      json.writeStartObject();
      json.writeStringField("file", image.file());
      json.writeStringField("caption", image.caption());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void section(Section section, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("heading", section.heading());
    json.writeNumberField("level", section.level());
    json.writeArrayFieldStart("sentences");
    for (Block block : section.blocks()) {
      sentences(block, label(block.type()), json);
    }
    for (Block row : section.tableRows()) {
      sentences(row, "table_row", json);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void sentences(Block block, String type, JsonGenerator json) throws IOException {
    String opens = type;
    for (Sentence sentence : Sentences.split(block)) {
      sentence(sentence, opens, json);
      opens = "";
    }
  }

  private static void sentence(Sentence sentence, String opens, JsonGenerator json) throws IOException {
    String text = sentence.text();
    json.writeStartObject();
    json.writeStringField("text", text);
    json.writeArrayFieldStart("links");
    for (Link link : sentence.links()) {
      json.writeStartObject();
      json.writeStringField("target", link.target().text());
      optional("fragment", link.fragment(), json);
      // In code points, as Python, jq and SQL count; Java's own offsets count an emoji twice.
      int start = text.codePointCount(0, link.start());
      json.writeNumberField("start", start);
      json.writeNumberField("end", start + text.codePointCount(link.start(), link.end()));
      json.writeEndObject();
    }
    json.writeEndArray();
    optional("opens", opens, json);
    if (sentence.hasGap()) {
      json.writeBooleanField("gap", true);
    }
    json.writeEndObject();
  }

  private static void reference(Citation citation, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("text", citation.text());
    json.writeStringField("form", label(citation.form()));
    json.writeStringField("place", label(citation.place()));
    optional("author", citation.author(), json);
    optional("title", citation.title(), json);
    optional("chapter", citation.chapter(), json);
    optional("year", citation.year(), json);
    optional("doi", citation.doi(), json);
    optional("isbn", citation.isbn(), json);
    optional("patent", citation.patent(), json);
    json.writeEndObject();
  }

  private static void optional(String name, String value, JsonGenerator json) throws IOException {
    if (!value.isEmpty()) {
      json.writeStringField(name, value);
    }
  }

  private static String label(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
