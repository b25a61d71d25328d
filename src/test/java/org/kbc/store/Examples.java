package org.kbc.store;

import java.util.List;
import java.util.Map;
import org.kbc.article.Title;
import org.kbc.component.Analysis;
import org.kbc.component.Evidence;
import org.kbc.component.Kind;
import org.kbc.component.Role;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.component.Work;

/** Analyses that use every field. */
final class Examples {
  static final Verdict WICK = new Verdict(Title.of("Wick"), "Braided", List.of("wick", "wicks"), 300, Role.PART,
      0.8125300001, "a part", List.of(new Evidence("It has a wick, 2 µm thick 🕯.", "part")), 2);
  static final Verdict MOTH = new Verdict(Title.of("Moth"), "", List.of("moth"), 1, null, 0.25, "no role",
      List.of(new Evidence("It has a wick, 2 µm thick 🕯.", "none")), 0);

  private Examples() { }

  static Analysis analysis(Title title, long revision, boolean linksJudged) {
    return new Analysis(title, revision, "https://wiki.example/wiki/" + title.urlPath(), Kind.PREINDUSTRIAL,
        List.of(new Work(Work.Type.BOOK, "A book"), new Work(Work.Type.PATENT, "A patent")), linksJudged,
        linksJudged ? List.of(WICK, MOTH) : List.of(),
        new Vocabulary(Map.of("CP", "candle power"), Map.of("flame", 3, "tallow", 200), 1234));
  }
}
