package org.kbc.html;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.kbc.article.Block;
import org.kbc.article.Section;

/**
 * All that stands under one heading, before it is known whether that is prose or end matter. The lists are filled
 * while the page is walked.
 *
 * @param id the heading's anchor
 * @param entries its paragraphs and list items, which in a bibliography name works
 * @param sources its footnote lists, and the citations outside them, in page order
 */
record HtmlChapter(
    String heading, String id, int level, List<Block> blocks, List<Block> tableRows, List<Element> entries,
    List<Element> sources) {
  static HtmlChapter empty(String heading, String id, int level) {
    return new HtmlChapter(heading, id, level, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(),
        new ArrayList<>());
  }

  static boolean isFootnoteList(Element source) {
    return source.nameIs("ol");
  }

  Section section() {
    return new Section(heading, level, blocks, tableRows);
  }
}
