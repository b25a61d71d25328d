package org.kbc.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kbc.tree.FakeWiki.part;

import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.kbc.common.BadInputException;
import org.kbc.component.Outcome;
import org.kbc.component.Scope;

@Timeout(20)
class GrowerThreadsTest {
  private final FakeWiki wiki = new FakeWiki().page("Cart", 1, part("Axle"), part("Wheel"), part("Shaft"));

  /** The wiki, with something done before each answer below the root. */
  private Run runWith(Callable<?> step) {
    return new Run((title, scope) -> {
      try {
        if (scope != Scope.FULL) {
          step.call();
        }
        return wiki.of(title, scope);
      } catch (RuntimeException e) {
        throw e;
      } catch (Exception e) {
        return new Outcome.Failed("interrupted");
      }
    });
  }

  @Test
  void aLevelsTitlesAreAskedForAtOnce() {
    CountDownLatch allWaiting = new CountDownLatch(3);

    runWith(() -> {
      allWaiting.countDown();
      assertThat(allWaiting.await(10, TimeUnit.SECONDS)).isTrue();
      return null;
    }).threads(3).grow("Cart");
  }

  @Test
  void oneThreadMeansTheCallersOwn() {
    Set<Thread> used = ConcurrentHashMap.newKeySet();

    runWith(() -> used.add(Thread.currentThread())).threads(1).grow("Cart");

    assertThat(used).containsExactly(Thread.currentThread());
  }

  @Test
  void whatAWorkerThrowsReachesTheCallerUnwrapped() {
    BadInputException fault = new BadInputException("no contact");

    assertThatThrownBy(() -> runWith(() -> {
      throw fault;
    }).threads(3).grow("Cart")).isSameAs(fault);
  }

  @Test
  void interruptingTheCallerCancelsGrowthAndLeavesNoWorkRunning() {
    Thread caller = Thread.currentThread();
    AtomicInteger running = new AtomicInteger();
    Run run = runWith(() -> {
      try {
        if (running.incrementAndGet() == 3) {
          caller.interrupt();
        }
        return new CountDownLatch(1).await(1, TimeUnit.HOURS);
      } finally {
        running.decrementAndGet();
      }
    }).threads(3);

    assertThatThrownBy(() -> run.grow("Cart")).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(running).hasValue(0);
  }
}
