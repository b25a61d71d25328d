package org.kbc.common;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A parallel map that keeps order and holds only a few items at a time. The work runs on a pool; the sink runs on the
 * thread that submits. Whatever the work throws is thrown on that thread, after every earlier result was delivered.
 */
public final class OrderedParallel<I, O> implements AutoCloseable {
  /** Enough that one slow item does not idle the other threads at once. */
  private static final int PENDING_PER_THREAD = 4;

  private final Function<? super I, ? extends O> work;
  private final Consumer<? super O> sink;
  private final @Nullable ExecutorService pool;
  private final int maxPending;
  private final Deque<Future<O>> pending = new ArrayDeque<>();

  /** For input that is pushed: {@link #submit} each item, then {@link #finish}. One thread means the caller's own. */
  public OrderedParallel(int threads, Function<? super I, ? extends O> work, Consumer<? super O> sink) {
    this(threads, PENDING_PER_THREAD, work, sink);
  }

  /** For items of very uneven cost, of which more must be pending to keep every thread busy. */
  public OrderedParallel(
      int threads, int pendingPerThread, Function<? super I, ? extends O> work, Consumer<? super O> sink) {
    this.work = work;
    this.sink = sink;
    this.pool = threads > 1 ? Executors.newFixedThreadPool(threads, OrderedParallel::daemon) : null;
    this.maxPending = threads * pendingPerThread;
  }

  /** Maps every item. If the iterator fails, the results of the items before that are delivered first. */
  public static <I, O> void map(
      Iterator<? extends I> items, int threads, Function<? super I, ? extends O> work, Consumer<? super O> sink) {
    try (OrderedParallel<I, O> parallel = new OrderedParallel<>(threads, work, sink)) {
      while (true) {
        I item;
        try {
          if (!items.hasNext()) {
            break;
          }
          item = items.next();
        } catch (RuntimeException inputFault) {
          parallel.finish();
          throw inputFault;
        }
        parallel.submit(item);
      }
      parallel.finish();
    }
  }

  /** Adds an item, waiting first if too many are pending. */
  public void submit(I item) {
    Cancellation.check();
    if (pool == null) {
      sink.accept(work.apply(item));
      return;
    }
    while (!pending.isEmpty() && (pending.size() >= maxPending || pending.getFirst().isDone())) {
      deliverOldest();
    }
    pending.add(pool.submit(() -> work.apply(item)));
  }

  /** Waits for every pending item and delivers its result. */
  public void finish() {
    while (!pending.isEmpty()) {
      deliverOldest();
    }
  }

  /** Drops what is pending, and waits for work in hand so that the caller may close what that work uses. */
  @Override
  public void close() {
    if (pool == null) {
      return;
    }
    pool.shutdownNow();
    boolean interrupted = Thread.interrupted();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException again) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void deliverOldest() {
    try {
      sink.accept(pending.removeFirst().get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      Cancellation.check();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "kbc-worker");
    thread.setDaemon(true);
    return thread;
  }
}
