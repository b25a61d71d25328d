package org.kbc.source.live;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import okhttp3.Headers;

/** The Retry-After header: a number of seconds, or a date (RFC 9110, section 10.2.3). */
final class RetryAfter {
  static final String HEADER = "Retry-After";

  private RetryAfter() { }

  /** The wait that the server asks for; empty if it does not say, or says nonsense. */
  static Optional<Duration> of(Headers headers, Instant now) {
    String value = Objects.requireNonNullElse(headers.get(HEADER), "");
    if (value.matches("\\d+(\\.\\d+)?")) {
      return Optional.of(Duration.ofMillis((long) (Double.parseDouble(value) * 1000)));
    }
    // A date is by the server's clock, which may differ from ours.
    Instant sent = date(Objects.requireNonNullElse(headers.get("Date"), "")).orElse(now);
    return date(value).map(until -> until.isAfter(sent) ? Duration.between(sent, until) : Duration.ZERO);
  }

  private static Optional<Instant> date(String value) {
    try {
      return Optional.of(ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant());
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
