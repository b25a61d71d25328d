package org.kbc.article;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One revision of one page.
 *
 * @param revision its id, or 0 where the page does not say
 * @param url the canonical address, or empty where there is none
 * @param sections the lead and the body in order, without reference lists, Further reading and External links
 * @param citations every mention of a source, repeats and web pages included
 * @param referenceTexts the texts that method {@code paper} tests for its knowledge value
 * @param infobox the first infobox's fields as plain text, in page order
 * @param transclusions what it takes from other pages, and what it lacks
 */
public record Article(
    Title title,
    long revision,
    String url,
    boolean disambiguation,
    List<Section> sections,
    List<Citation> citations,
    List<String> referenceTexts,
    List<String> categories,
    Map<String, String> infobox,
    List<Image> images,
    Transclusions transclusions) {

  public Article {
    sections = List.copyOf(sections);
    citations = List.copyOf(citations);
    referenceTexts = List.copyOf(referenceTexts);
    categories = List.copyOf(categories);
    infobox = Collections.unmodifiableMap(new LinkedHashMap<>(infobox));
    images = List.copyOf(images);
  }

  /** An article that takes nothing from other pages. */
  public Article(Title title, long revision, String url, boolean disambiguation, List<Section> sections,
      List<Citation> citations, List<String> referenceTexts, List<String> categories, Map<String, String> infobox,
      List<Image> images) {
    this(title, revision, url, disambiguation, sections, citations, referenceTexts, categories, infobox, images,
        Transclusions.NONE);
  }

  /** Every block of every section, in page order. */
  public Stream<Block> blocks() {
    return sections.stream().flatMap(section -> section.blocks().stream());
  }
}
