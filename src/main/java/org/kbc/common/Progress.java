package org.kbc.common;

/** Hears how far long work has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (task, done, total) -> { };

  /** Reports {@code done} units of {@code total}, which may grow, and is 0 while unknown. */
  void update(String task, long done, long total);

  /** Reports one line that the user should read: what long work will cost, or after "warning: " what seems wrong. */
  default void notice(String message) { }
}
