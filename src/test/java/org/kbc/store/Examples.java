package org.kbc.store;

import java.util.List;
import java.util.Map;
import org.kbc.article.Title;
import org.kbc.component.Analysis;
import org.kbc.component.Evidence;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.Role;
import org.kbc.component.ShareEstimate;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.component.Work;

/** Analyses that use every field. */
final class Examples {
  static final Verdict WICK = new Verdict(Title.of("Wick"), "Braided", List.of("wick", "wicks"), 300, Role.PART,
      0.8125300001, "a part", List.of(new Evidence("It has a wick, 2 µm thick 🕯.", "part")), 2);
  static final Verdict MOTH = new Verdict(Title.of("Moth"), "", List.of("moth"), 1, null, 0.25, "no role",
      List.of(new Evidence("It has a wick, 2 µm thick 🕯.", "none")), 0);

  /** Rejected, but a lower minimum confidence would accept it. */
  static final Verdict DYE = new Verdict(Title.of("Dye"), "", List.of("dye"), 2, null, 0.3, "unsure",
      List.of(new Evidence("Some have a dye.", "material")), 0, Role.MATERIAL,
      new ShareEstimate(0.1, 0.2, 0.3, 0.4, List.of(new ShareEstimate.Influence("said of some", -0.25))));

  private Examples() { }

  static Analysis analysis(Title title, long revision, boolean linksJudged) {
    return new Analysis(title, revision, "https://wiki.example/wiki/" + title.urlPath(), Kind.PREINDUSTRIAL,
        List.of(new Work(Work.Type.BOOK, "A book"), new Work(Work.Type.PATENT, "A patent")), linksJudged,
        linksJudged ? List.of(WICK, MOTH) : List.of(),
        new Vocabulary(Map.of("CP", "candle power"), Map.of("flame", 3, "tallow", 200), 1234));
  }

  /** Has what formats 1 and 2 could not hold. */
  static Analysis withEstimates(Title title) {
    return new Analysis(title, 7, "", Kind.INDUSTRIAL, List.of(), true, List.of(WICK, MOTH, DYE), Vocabulary.EMPTY,
        new KindEstimate(0.7, 0.2, 0.06, 0.04));
  }
}
