package org.kbc.source.live;

import java.time.Duration;

/**
 * How long to bear with a server.
 *
 * @param attempts for one request, the first included
 * @param backoff the wait after a first passing fault; it doubles with each further one
 * @param busyBackoff the same for a busy server that does not say how long to wait, and the rest after a slow reply
 * @param silence the longest wait for a connection or for the next byte
 * @param wholeReply the longest wait for all of one reply
 */
record Patience(int attempts, Duration backoff, Duration busyBackoff, Duration silence, Duration wholeReply) {
  static final Patience DEFAULT =
      new Patience(4, Duration.ofSeconds(1), Duration.ofSeconds(5), Duration.ofSeconds(15), Duration.ofSeconds(60));

  Duration backoffAfter(int attempt) {
    return doubled(backoff, attempt);
  }

  Duration busyBackoffAfter(int attempt) {
    return doubled(busyBackoff, attempt);
  }

  private static Duration doubled(Duration first, int attempt) {
    return first.multipliedBy(1L << (attempt - 1));
  }
}
