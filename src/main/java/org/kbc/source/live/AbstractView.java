package org.kbc.source.live;

import java.util.List;
import java.util.Optional;
import org.kbc.article.Title;
import org.kbc.source.SourceInfo;

/** What all views of one wiki have in common. */
abstract class AbstractView implements WikiView {
  final LiveWiki wiki;
  private final String idSuffix;

  AbstractView(LiveWiki wiki, String idSuffix) {
    this.wiki = wiki;
    this.idSuffix = idSuffix;
  }

  @Override
  public final SourceInfo info() {
    return new SourceInfo(wiki.info().id() + idSuffix, wiki.info().name(), false, false);
  }

  @Override
  public final Optional<List<Title>> search(Title title) {
    return wiki.search(title);
  }

  @Override
  public final void close() {
    wiki.close();
  }
}
