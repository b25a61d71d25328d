package org.kbc.corpus;

import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.kbc.common.Progress;
import org.kbc.component.Method;
import org.kbc.source.Corpus;
import org.kbc.source.dump.Dumps;
import org.kbc.store.Store;

/** Analyses a dump into a cache, and hangs at a given title until it is killed. */
final class AnalysingProcess {
  private AnalysingProcess() { }

  public static void main(String[] args) {
    Path cache = Path.of(args[1]);
    FakeAnalyser analyser = new FakeAnalyser();
    analyser.beforeEach = title -> {
      if (title.text().equals(args[2])) {
        System.out.println("hanging");
        new Semaphore(0).acquireUninterruptibly();
      }
    };
    try (Store store = Store.open(cache); Corpus dump = Dumps.open(Path.of(args[0]), cache, Progress.NONE)) {
      new CorpusAnalysis(dump, new EntryAnalyser(analyser, Method.ESSENTIAL),
          store.analysisTable(dump.info(), analyser.id()),
          (name, reason) -> { }).run(false, 1, Progress.NONE);
    }
  }
}
