package org.kbc.method.essential;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.PagePart;
import org.kbc.article.Section;
import org.kbc.article.Title;
import org.kbc.phrase.Sentence;
import org.kbc.phrase.Sentences;

/** An article as the role head reads it: its sentences, and the link targets that they name. */
public record LinkedText(Title title, String definition, List<Line> lines, List<Candidate> candidates) {
  private static final Pattern COPULA = Pattern.compile("\\b(?:is|are|was|were|refers to) ");
  private static final Pattern ASIDE = Pattern.compile(" ?\\([^()]*\\)");
  private static final int LEAD_IN_WORDS = 7;

  /**
   * One sentence.
   *
   * @param setting the heading above it and, for a list item, the words that lead into the list; empty in the lead
   */
  public record Line(Sentence sentence, String setting) {
    public String text() {
      return sentence.text();
    }
  }

  public LinkedText {
    lines = List.copyOf(lines);
    candidates = List.copyOf(candidates);
  }

  public static LinkedText of(Article article) {
    List<Line> lines = new ArrayList<>();
    String chapter = "";
    for (Section section : article.sections()) {
      chapter = section.level() <= 2 ? section.heading() : chapter;
      if (!PagePart.isSeeAlso(chapter) && !PagePart.isSeeAlso(section.heading())) {
        addLines(section, section.level() <= 2 ? chapter : chapter + ", " + section.heading(), lines);
      }
    }
    String opening = opening(article);
    Matcher copula = COPULA.matcher(opening);
    String definition = copula.find() ? opening.substring(copula.end()) : opening;
    return new LinkedText(article.title(), definition, lines, Candidates.in(lines, article.title()));
  }

  /** The article's first words, without the asides that give dates and pronunciations. */
  public static String opening(Article article) {
    String text = article.blocks().filter(block -> block.type() == Block.Type.PARAGRAPH).limit(2).map(Block::text)
        .collect(Collectors.joining(" "));
    String start = text.substring(0, Math.min(text.length(), Sentences.MAX_LENGTH / 4));
    return ASIDE.matcher(ASIDE.matcher(start).replaceAll("")).replaceAll("");
  }

  private static void addLines(Section section, String heading, List<Line> lines) {
    String leadIn = "";
    for (Block block : section.blocks()) {
      String setting = block.type() == Block.Type.LIST_ITEM ? heading + leadIn : heading;
      for (Sentence sentence : Sentences.split(block)) {
        // A caption may be evidence for a link of the prose, but its own links say where and when a picture was taken.
        boolean caption = block.type() == Block.Type.CAPTION;
        lines.add(new Line(caption ? new Sentence(sentence.text(), List.of(), sentence.hasGap()) : sentence, setting));
      }
      if (block.type() == Block.Type.PARAGRAPH) {
        leadIn = block.text().endsWith(":") ? ": " + lastWords(block.text()) : "";
      }
    }
    for (Block row : section.tableRows()) {
      // A row is evidence as a whole, since its first cell is the subject of the others.
      List<Sentence> sentences = row.text().length() > Sentences.MAX_LENGTH ? Sentences.split(row)
          : List.of(new Sentence(row.text(), row.links(), !row.gaps().isEmpty()));
      sentences.forEach(sentence -> lines.add(new Line(sentence, heading)));
    }
  }

  private static String lastWords(String text) {
    List<String> words = List.of(text.substring(0, text.length() - 1).split(" "));
    return String.join(" ", words.subList(Math.max(0, words.size() - LEAD_IN_WORDS), words.size()));
  }
}
