package org.kbc.model.bert;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds inference in a job that has threads of its own. A lone score spreads an article's batches over all cores, but
 * a job's user has said how many it may take.
 */
public final class Workers {
  private static final ThreadLocal<@Nullable Integer> COUNT = new ThreadLocal<>();

  private Workers() { }

  /** Does the work as one of so many threads, none of which may start more. */
  public static <T> T asOneOf(int threads, Supplier<T> work) {
    COUNT.set(threads);
    try {
      return work.get();
    } finally {
      COUNT.remove();
    }
  }

  /** How many threads the caller is one of; empty outside a job. */
  static Optional<Integer> count() {
    return Optional.ofNullable(COUNT.get());
  }

  static <T> Stream<T> share(List<T> batches) {
    return count().isPresent() ? batches.stream() : batches.parallelStream();
  }
}
