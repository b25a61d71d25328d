package org.kbc.store;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.kbc.article.Title;
import org.kbc.common.Waits;

/** Lets one thread at a time work on each title. It holds nothing for titles that nobody is working on. */
final class TitleLocks {
  private final Map<Title, CountDownLatch> busy = new ConcurrentHashMap<>();

  <T> T alone(Title title, Supplier<T> work) {
    CountDownLatch mine = new CountDownLatch(1);
    for (CountDownLatch other = busy.putIfAbsent(title, mine); other != null; other = busy.putIfAbsent(title, mine)) {
      try {
        other.await();
      } catch (InterruptedException e) {
        throw Waits.cancelled(e);
      }
    }
    try {
      return work.get();
    } finally {
      busy.remove(title);
      mine.countDown();
    }
  }
}
