package org.kbc.component;

import java.util.List;
import org.kbc.article.Title;

/**
 * All that a tree needs of one article. It depends only on the page, the method, its settings and the model.
 *
 * @param works the works behind the knowledge value
 * @param linksJudged false where the {@link Scope} asked only for kind and knowledge value; {@code links} is then empty
 * @param links a verdict on every candidate link, in order of first appearance
 */
public record Analysis(
    Title title,
    long revision,
    String url,
    Kind kind,
    List<Work> works,
    boolean linksJudged,
    List<Verdict> links,
    Vocabulary vocabulary) {

  public Analysis {
    works = List.copyOf(works);
    links = List.copyOf(links);
  }

  /** The knowledge value. */
  public int kv() {
    return works.size();
  }

  /** Whether this analysis holds all that the scope asks for. */
  public boolean covers(Scope scope) {
    return linksJudged || !scope.judgesLinksOf(kind);
  }
}
