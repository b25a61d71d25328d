package org.kbc.corpus;

import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.kbc.store.Store;

/** Imports tables into a cache, and hangs after a given number of rows until it is killed. */
final class ImportingProcess {
  private ImportingProcess() { }

  public static void main(String[] args) {
    Tables tables = Tables.open(Path.of(args[0]));
    try (Store store = Store.open(Path.of(args[1]))) {
      tables.loadInto(store.analysisTable(tables.manifest().source(), tables.manifest().analyser()),
          (task, done, total) -> {
        if (done == Long.parseLong(args[2])) {
          System.out.println("hanging");
          new Semaphore(0).acquireUninterruptibly();
        }
      });
    }
  }
}
