package org.kbc.export;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Verdict;
import org.kbc.phrase.WordCounts;
import org.kbc.phrase.WordLift;
import org.kbc.tree.Provenance;

/** Writes one article's analysis: the verdict on each link, the works behind its KV, and its telling words. */
public final class ExplainWriter {
  private static final int TOP = 15;

  private final AnalysisSettings settings;
  private final Provenance provenance;
  private final WordLift lift;
  private final boolean liftIsComparative;

  private ExplainWriter(AnalysisSettings settings, Provenance provenance, WordLift lift, boolean liftIsComparative) {
    this.settings = settings;
    this.provenance = provenance;
    this.lift = lift;
    this.liftIsComparative = liftIsComparative;
  }

  /** A writer that takes the general frequencies behind word lift from the pages at hand. */
  public static ExplainWriter withFrequenciesOf(
      List<Analysis> pages, AnalysisSettings settings, Provenance provenance) {
    List<WordCounts> counts = pages.stream().map(ExplainWriter::wordCounts).toList();
    boolean several = pages.stream().map(Analysis::title).distinct().count() > 1;
    return new ExplainWriter(settings, provenance, WordLift.fromPages(counts), several);
  }

  /**
   * A writer that takes the general frequencies behind word lift from a {@code word,count} file.
   *
   * @throws BadInputException if the file is not one
   */
  public static ExplainWriter withFrequenciesFrom(Path file, AnalysisSettings settings, Provenance provenance) {
    return new ExplainWriter(settings, provenance, WordLift.fromFile(file), true);
  }

  /** This writer with another provenance. */
  public ExplainWriter with(Provenance other) {
    return new ExplainWriter(settings, other, lift, liftIsComparative);
  }

  /** Lines for a terminal, each with its line feed. */
  public String text(Analysis analysis) {
    return ExplainText.render(explanation(analysis), null);
  }

  /**
   * As {@link #text}, but of the rejected links only the nearest misses.
   *
   * @param howToSeeAll ends the line that counts the others
   */
  public String briefText(Analysis analysis, String howToSeeAll) {
    return ExplainText.render(explanation(analysis), howToSeeAll);
  }

  /** One JSON object on one line, with its line feed. */
  public String json(Analysis analysis) {
    return Json.line(ExplainJson.of(explanation(analysis)));
  }

  private Explanation explanation(Analysis analysis) {
    List<Verdict> anchors = analysis.links().stream()
        .sorted(Comparator.comparingInt(Verdict::frequency).reversed()).limit(TOP).toList();
    List<WordLift.Word> words = lift.rank(wordCounts(analysis)).stream().limit(TOP).toList();
    return new Explanation(analysis, anchors, words, liftIsComparative, settings, provenance);
  }

  private static WordCounts wordCounts(Analysis analysis) {
    return new WordCounts(analysis.vocabulary().wordCounts(), analysis.vocabulary().words());
  }
}
