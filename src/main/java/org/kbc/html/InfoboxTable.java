package org.kbc.html;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.jsoup.select.NodeFilter;

/** Reads the table of facts at the top of an article. */
final class InfoboxTable {
  private InfoboxTable() { }

  /** The rows that have a label and a value. Of two with the same label the first stands. */
  static Map<String, String> fields(Element infobox) {
    Map<String, String> fields = new LinkedHashMap<>();
    infobox.filter((node, depth) -> {
      if (!(node instanceof Element row) || !row.nameIs("tr") || row.childrenSize() != 2) {
        return NodeFilter.FilterResult.CONTINUE;
      }
      String label = VisibleText.of(row.child(0));
      String value = VisibleText.of(row.child(1), ", ");
      if (!label.isEmpty() && !value.isEmpty()) {
        fields.putIfAbsent(label, value);
      }
      return NodeFilter.FilterResult.SKIP_ENTIRELY;
    });
    return fields;
  }

  /** The caption that follows a picture in its cell, or the empty string. */
  static String captionBeside(Element img) {
    Element wrapper = img;
    for (Element parent = img.parent(); parent != null && !parent.nameIs("td"); parent = parent.parent()) {
      wrapper = parent;
    }
    Element next = wrapper.nextElementSibling();
    return next != null && next.nameIs("div") ? VisibleText.of(next) : "";
  }
}
