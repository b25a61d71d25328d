package org.kbc.wikitext;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Title;
import org.kbc.model.bert.Answer;

/** A few pages in memory, which remembers what it was asked. */
final class SmallWiki implements OtherPages {
  final List<Set<Title>> requests = new ArrayList<>();
  private final Map<Title, Answer> pages = new HashMap<>();

  SmallWiki with(String title, String wikitext) {
    pages.put(Title.of(title), new Answer.Found(Title.of(title), 100L + pages.size(), wikitext));
    return this;
  }

  SmallWiki redirect(String from, String to) {
    pages.put(Title.of(from), pages.get(Title.of(to)));
    return this;
  }

  @Override
  public Map<Title, Answer> find(Set<Title> titles) {
    requests.add(titles);
    return pages;
  }

  Article read(String wikitext) {
    return WikitextReader.read(Title.of("Mill"), 7, "", wikitext, this);
  }

  List<String> blocks(String wikitext) {
    return read(wikitext).blocks().map(Block::text).toList();
  }

  static List<String> links(Article article) {
    return article.blocks().flatMap(block -> block.links().stream()).map(link -> link.target().text()).toList();
  }
}
