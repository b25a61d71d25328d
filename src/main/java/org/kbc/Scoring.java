package org.kbc;

import java.util.stream.Stream;
import org.kbc.common.Progress;
import org.kbc.component.Analyses;
import org.kbc.component.Outcome;
import org.kbc.component.Scope;
import org.kbc.tree.Grower;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;

/** Grows a tree under a root, and records with it what a replay needs. */
record Scoring(Pipeline pipeline, Settings settings) {
  Result score(String input, Progress progress) {
    return grow(new Subjects(pipeline).analysis(input, rootScope()), pipeline.analyses(), progress);
  }

  Scope rootScope() {
    return grower(pipeline.analyses()).rootScope();
  }

  Result grow(Subjects.Subject<Outcome.Analysed> root, Analyses analyses, Progress progress) {
    PageRecorder recorder = new PageRecorder(analyses, root.title(), root.content());
    Result tree = grower(recorder).grow(root.content(), progress);
    return new Result(tree.entity(), tree.complete(), tree.settings(), pipeline.provenance(recorder.articlesRead()),
        tree.nodes(), tree.edges(), Stream.concat(root.notices().stream(), tree.warnings().stream()).toList(),
        recorder.pages());
  }

  private Grower grower(Analyses analyses) {
    return new Grower(analyses, settings, pipeline.provenance(), Pipeline.threadsFor(pipeline.source()));
  }
}
