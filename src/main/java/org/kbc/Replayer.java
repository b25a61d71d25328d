package org.kbc;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.Progress;
import org.kbc.common.Route;
import org.kbc.component.Analyses;
import org.kbc.component.Outcome;
import org.kbc.export.SavedResult;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.source.PageSource;
import org.kbc.source.live.LiveSource;
import org.kbc.source.live.Pin;
import org.kbc.tree.Provenance;
import org.kbc.tree.RecordedPage;
import org.kbc.tree.Result;

/** Grows a saved result's tree again. A wiki is asked for the recorded revisions; other sources give what they have. */
record Replayer(Pipeline pipeline, SavedResult saved) {
  /** The choices that made the result, but for how to reach pages and the model, and any source or engine given. */
  static Pipeline.Choices choices(
      Pipeline.Choices given, @Nullable String givenSource, @Nullable String givenEngine, SavedResult saved) {
    Provenance provenance = saved.provenance();
    String source = givenSource == null ? sourceOf(saved) : givenSource;
    boolean dated = !provenance.asOf().isEmpty() && SourceKind.of(source) == SourceKind.WIKI;
    return new Pipeline.Choices(source, given.cacheDirectory(), given.cacheMode(), given.live(),
        provenance.route() == Route.LOCAL ? Route.API : provenance.route(),
        dated ? Instant.parse(provenance.asOf()) : null, given.model(),
        givenEngine == null ? provenance.engine() : givenEngine, saved.settings().analysis());
  }

  /** The saved result's source, if its name is enough to find it. */
  private static String sourceOf(SavedResult saved) {
    Provenance provenance = saved.provenance();
    if (provenance.illustrative()) {
      return Kbc.SAMPLE;
    }
    String name = provenance.source().equals(Kbc.SAMPLE) ? "./" + Kbc.SAMPLE : provenance.source();
    if (provenance.route() == Route.LOCAL && SourceKind.existing(name).isEmpty()) {
      throw new BadInputException("the result was made from " + provenance.source()
          + ", which is not in the current folder; give its path, or its wiki's address, with `source`");
    }
    return name;
  }

  Replay replay(Progress progress) {
    Scoring scoring = new Scoring(pipeline, saved.settings());
    PageSource source = pipeline.source();
    Analyses analyses = pipeline.analysesOf(source instanceof LiveSource wiki ? pin(wiki) : source);
    Title title = saved.entity();
    Outcome outcome = analyses.of(title, scoring.rootScope());
    Outcome.Analysed root = outcome instanceof Outcome.Analysed analysed ? analysed
        : Subjects.<Outcome.Analysed>unlessMissing(title, outcome)
            .orElseThrow(() -> new MissingPageException(title, pipeline.sourceLabel(), List.of()));
    Result result = scoring.grow(new Subjects.Subject<>(title, root, List.of()), analyses, progress);
    return new Replay(result, saved.score(), new ReplayDifferences(saved, result).all());
  }

  private PageSource pin(LiveSource wiki) {
    Map<Title, Pin> pins = new LinkedHashMap<>();
    Map<Title, Lookup> settled = new HashMap<>();
    for (RecordedPage page : saved.pages()) {
      switch (page.status()) {
        case READ -> {
          if (page.revision() != 0) {
            pins.put(page.title(), new Pin(page.revision(), page.page(), page.section()));
          }
        }
        // A tree takes nothing from a disambiguation page but that it is one.
        case AMBIGUOUS -> settled.put(
            page.title(), new Lookup.Found(new Page(page.page(), 0, "", Page.Markup.WIKITEXT, "", "", true), ""));
        case MISSING -> settled.put(page.title(), new Lookup.Missing());
        case UNREADABLE -> settled.put(page.title(), new Lookup.Unreadable(page.reason()));
        case FAILED -> settled.put(page.title(), new Lookup.Failed(page.reason()));
      }
    }
    return wiki.pinning(pins, settled);
  }
}
