package org.kbc.component;

import java.util.List;
import java.util.Objects;
import org.kbc.article.Title;
import org.kbc.article.Transclusions;

/**
 * All that a tree needs of one article. It depends only on its pages, the method, its settings and the model.
 *
 * @param works the works behind the knowledge value
 * @param linksJudged false where the {@link Scope} asked only for kind and knowledge value; {@code links} is then empty
 * @param links a verdict on every candidate link, in order of first appearance
 * @param kindEstimate how likely each kind is
 * @param transclusions the other pages that it drew on, with which it expires, and the text that it lacks
 * @param revisionDate when the revision was made, in ISO 8601; empty where the source does not say
 */
public record Analysis(
    Title title,
    long revision,
    String url,
    Kind kind,
    List<Work> works,
    boolean linksJudged,
    List<Verdict> links,
    Vocabulary vocabulary,
    KindEstimate kindEstimate,
    Transclusions transclusions,
    String revisionDate) {

  public Analysis {
    works = List.copyOf(works);
    links = List.copyOf(links);
    // Absent from the JSON of older analyses.
    transclusions = Objects.requireNonNullElse(transclusions, Transclusions.NONE);
  }

  /** An analysis that drew on no other page. */
  public Analysis(Title title, long revision, String url, Kind kind, List<Work> works, boolean linksJudged,
      List<Verdict> links, Vocabulary vocabulary, KindEstimate kindEstimate) {
    this(title, revision, url, kind, works, linksJudged, links, vocabulary, kindEstimate, Transclusions.NONE, "");
  }

  /** An analysis whose kind is in no doubt. */
  public Analysis(Title title, long revision, String url, Kind kind, List<Work> works, boolean linksJudged,
      List<Verdict> links, Vocabulary vocabulary) {
    this(title, revision, url, kind, works, linksJudged, links, vocabulary, KindEstimate.of(kind));
  }

  /** This analysis with other verdicts. */
  public Analysis withLinks(List<Verdict> newLinks) {
    return new Analysis(title, revision, url, kind, works, linksJudged, newLinks, vocabulary, kindEstimate,
        transclusions, revisionDate);
  }

  /** This analysis with another record of what it drew on. */
  public Analysis withTransclusions(Transclusions drawnOn) {
    return new Analysis(title, revision, url, kind, works, linksJudged, links, vocabulary, kindEstimate, drawnOn,
        revisionDate);
  }

  /** This analysis with the date of its revision. */
  public Analysis withRevisionDate(String date) {
    return new Analysis(title, revision, url, kind, works, linksJudged, links, vocabulary, kindEstimate, transclusions,
        date);
  }

  /** The probability that {@link #kind()} is right. */
  public double kindConfidence() {
    return kindEstimate.probability(kind);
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
