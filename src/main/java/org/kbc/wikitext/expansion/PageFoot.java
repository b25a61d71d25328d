package org.kbc.wikitext.expansion;

import java.util.List;
import org.kbc.article.PagePart;
import org.kbc.wikitext.Comment;
import org.kbc.wikitext.Heading;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.ParserFunction;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.WikiLink;
import org.kbc.wikitext.Wikitext;

/** Finds the foot of a page, where nothing counts: its closing links and navigation boxes. */
final class PageFoot {
  private PageFoot() { }

  /** The offset from which no template is worth looking up. An article has dozens there. */
  static int start(Wikitext page) {
    int foot = page.end();
    int boxes = page.end();
    boolean onlyBoxes = true;
    List<Node> nodes = page.nodes();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Node node = nodes.get(i);
      if (node instanceof Heading heading) {
        String words = heading.title().plainText();
        PagePart part = PagePart.named(words);
        if (part != PagePart.EXTERNAL_LINKS && part != PagePart.FURTHER_READING) {
          return PagePart.isProse(words) ? foot : Math.min(foot, boxes);
        }
        foot = heading.start();
      } else if (onlyBoxes) {
        onlyBoxes = node instanceof Template || node instanceof WikiLink || node instanceof ParserFunction
            || node instanceof Comment || node.toString().isBlank();
        boxes = onlyBoxes ? node.start() : boxes;
      }
    }
    return foot;
  }
}
