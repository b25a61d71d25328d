package org.kbc.corpus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Title;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.Role;
import org.kbc.component.Scope;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.component.Work;
import org.kbc.method.Analyser;

/** Needs no model: an article's first word is its kind, each link is a part, and it cites a work for each letter. */
final class FakeAnalyser implements Analyser {
  static final String ID = "fake";

  final List<String> analysed = Collections.synchronizedList(new ArrayList<>());
  Consumer<Title> beforeEach = title -> { };

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Analysis analyse(Article article, Scope scope) {
    beforeEach.accept(article.title());
    analysed.add(article.title().text());
    List<Block> blocks = article.sections().stream().flatMap(section -> section.blocks().stream()).toList();
    Kind kind = Kind.valueOf(blocks.get(0).text().split("\\W")[0].toUpperCase(Locale.ROOT));
    List<Verdict> links = blocks.stream().flatMap(block -> block.links().stream())
        .map(link -> new Verdict(link.target(), "", List.of(), 1, Role.PART, 0.9, "", List.of(), 0)).toList();
    List<Work> works = Collections.nCopies(article.title().text().length(), new Work(Work.Type.BOOK, "A book"));
    boolean judged = scope.judgesLinksOf(kind);
    return new Analysis(article.title(), article.revision(), article.url(), kind, works, judged,
        judged ? links : List.of(), Vocabulary.EMPTY);
  }
}
