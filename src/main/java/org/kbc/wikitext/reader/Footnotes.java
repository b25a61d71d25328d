package org.kbc.wikitext.reader;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.kbc.article.Citation;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.ParserFunction;
import org.kbc.wikitext.Tag;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.Wikitext;
import org.kbc.wikitext.parser.Lexicon;

/** Gathers a page's footnotes and the citations outside them, as a walk in page order meets them. */
final class Footnotes {
  /**
   * What the page cites.
   *
   * @param texts the distinct footnotes and citation templates before Further reading and External links
   */
  record Sources(List<Citation> citations, List<String> texts) { }

  private static final Set<String> REMARKS = Lexicon.setOf("efn, efn-ua, efn-la, efn-lr, efn-ur, efn-lg, notetag");
  private static final Set<String> SHORT = Lexicon.setOf("sfn, sfnp, sfnb, sfnm, sfnmp");
  private static final String LETTERS = "lower-alpha";

  private final Map<String, List<Wikitext>> notesByGroup = new LinkedHashMap<>();
  private final Set<List<String>> names = new HashSet<>();
  private final List<Template> shortNotes = new ArrayList<>();
  private final List<Template> listed = new ArrayList<>();
  private int noteEnd;

  // A reference list may define its own notes, which then belong to its group.
  private String listGroup = "";
  private int listEnd;

  /** Whether the template shows nothing but a footnote's mark. */
  static boolean isMark(String key) {
    return REMARKS.contains(key) || SHORT.contains(key) || key.equals("refn");
  }

  void meet(Tag tag) {
    if (tag.name().equals("references")) {
      list(tag, tag.attribute("group").orElse(""));
    } else if (tag.name().equals("ref") && !tag.content().isBlank()) {
      note(tag, tag.attribute("group").orElse(""), tag.attribute("name").orElse(""), tag.content());
    }
  }

  void meet(Template template) {
    String key = template.key();
    if (SHORT.contains(key)) {
      shortNotes.add(template);
    } else if (isMark(template.key())) {
      String group = REMARKS.contains(key) ? LETTERS : template.option("group");
      template.first("1", "text", "reference", "content", "note")
          .ifPresent(content -> note(template, group, template.option("name"), content));
    } else if (key.equals("reflist") || key.startsWith("notelist")) {
      list(template, key.equals("reflist") ? template.option("group") : LETTERS);
    } else if (template.start() >= noteEnd && CitationTemplates.isFull(template)) {
      listed.add(template);
    }
  }

  /** <code>{{#tag:ref|text|group=note}}</code> is the older way to put a footnote in a footnote. */
  void meet(ParserFunction function) {
    List<Wikitext> arguments = function.arguments();
    if (function.name().equals("#tag") && arguments.size() > 1 && arguments.get(0).stripped().equals("ref")) {
      List<Wikitext> attributes = arguments.subList(2, arguments.size());
      note(function, attribute(attributes, "group"), attribute(attributes, "name"), arguments.get(1));
    }
  }

  private static String attribute(List<Wikitext> attributes, String name) {
    return attributes.stream().flatMap(each -> each.attribute(name).stream()).findFirst().orElse("");
  }

  private void list(Node list, String group) {
    listGroup = group.replace("\"", "");
    listEnd = list.end();
  }

  private void note(Node mark, String ownGroup, String name, Wikitext content) {
    noteEnd = Math.max(noteEnd, mark.end());
    String group = ownGroup.isEmpty() && mark.start() < listEnd ? listGroup : ownGroup.replace("\"", "");
    if (name.isEmpty() || names.add(List.of(group, name))) {
      notesByGroup.computeIfAbsent(group, unused -> new ArrayList<>()).add(content);
    }
  }

  Sources read(List<WikitextChapter> chapters, Consumer<Template> skipped) {
    List<Citation> bibliography = new ArrayList<>();
    Set<String> anchors = new HashSet<>();
    Set<String> texts = new LinkedHashSet<>();
    int chapter = 0;
    for (Template template : listed) {
      while (chapter + 1 < chapters.size() && chapters.get(chapter + 1).start() <= template.start()) {
        chapter++;
      }
      Citation work = CitationTemplates.read(template, chapters.get(chapter).place());
      bibliography.add(work);
      anchors.add(work.anchor());
    }
    List<Citation> citations = new ArrayList<>();
    notesByGroup.forEach((group, notes) -> {
      Citation.Place place = group.isEmpty() || mostlyCite(notes)
          ? Citation.Place.FOOTNOTE : Citation.Place.EXPLANATORY_NOTE;
      notes.forEach(content -> WikitextNote.read(content, place, anchors, skipped).addTo(citations, texts));
    });
    readShortNotes(citations, texts);
    bibliography.stream().filter(work -> work.place() == Citation.Place.BIBLIOGRAPHY)
        .forEach(work -> texts.add(work.text()));
    citations.addAll(bibliography);
    chapters.stream().filter(WikitextChapter::listsWorks)
        .forEach(list -> citations.addAll(readHandWritten(list, anchors, skipped)));
    return new Sources(citations, List.copyOf(texts));
  }

  /** Short footnotes that read alike are one footnote with several marks. */
  private void readShortNotes(List<Citation> citations, Set<String> texts) {
    Set<Citation> distinct = new LinkedHashSet<>();
    for (Template template : shortNotes) {
      distinct.addAll(template.key().startsWith("sfnm")
          ? CitationTemplates.several(template, Citation.Place.FOOTNOTE)
          : List.of(CitationTemplates.read(template, Citation.Place.FOOTNOTE)));
    }
    citations.addAll(distinct);
    distinct.forEach(citation -> texts.add(citation.text()));
  }

  private static List<Citation> readHandWritten(
      WikitextChapter chapter, Set<String> anchors, Consumer<Template> skipped) {
    return chapter.entries().stream()
        .filter(entry -> !holdsFullCitation(entry))
        .flatMap(entry -> WikitextNote.read(entry, chapter.place(), anchors, skipped).citations().stream()).toList();
  }

  private static boolean holdsFullCitation(Wikitext markup) {
    if (!markup.source().holdsEnclosure(markup.start(), markup.end())) {
      return false;
    }
    return markup.nodes().stream().anyMatch(node -> (node instanceof Template one && CitationTemplates.isFull(one))
        || node.parts().stream().anyMatch(Footnotes::holdsFullCitation));
  }

  /** Groups mostly hold remarks, but some articles sort their sources into them. */
  private static boolean mostlyCite(List<Wikitext> notes) {
    return 2 * notes.stream().filter(Footnotes::beginsWithCitation).count() > notes.size();
  }

  private static boolean beginsWithCitation(Wikitext note) {
    int start = note.source().skipBlank(note.start(), note.end());
    return note.nodes().stream()
        .anyMatch(node -> node.start() == start && node instanceof Template first && CitationTemplates.isFull(first));
  }
}
