package org.kbc.source.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import okhttp3.Headers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PacerTest {
  private static final Instant NOON = Instant.parse("2026-05-01T12:00:00Z");
  @TempDir
  private Path folder;

  @Test
  void aTurnComesOneDelayAndAMarginAfterTheLastStart() {
    assertThat(at(0).tryTurn()).isZero();
    assertThat(at(400).tryTurn()).isEqualTo(620);
    assertThat(at(1020).tryTurn()).isZero();
    assertThat(at(1020).tryTurn()).isEqualTo(1020);
  }

  @Test
  void aShorterPauseDoesNotEndALongerOne() {
    at(0).pause(Duration.ofSeconds(30));
    at(0).pause(Duration.ofSeconds(2));
    assertThat(at(5000).tryTurn()).isEqualTo(25_000);
  }

  @Test
  void aClockThatIsSetBackCostsOneDelay() {
    at(9_000_000).tryTurn();
    assertThat(at(0).tryTurn()).isEqualTo(1020);
    assertThat(at(1020).tryTurn()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "short", "sixteen bytes or more of rubbish"})
  void aDamagedFileCostsAtMostOneDelay(String content) throws IOException {
    Files.writeString(folder.resolve("wiki"), content, UTF_8);
    assertThat(at(0).tryTurn()).isBetween(0L, 1020L);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      "2 | PT2S", "0.5 | PT0.5S", "Fri, 01 May 2026 12:00:40 GMT | PT40S", "Fri, 01 May 2026 11:00:00 GMT | PT0S",
      "soon |", "-3 |"})
  void retryAfterIsSecondsOrADate(String value, Duration wait) {
    assertThat(RetryAfter.of(Headers.of("Retry-After", value), NOON)).isEqualTo(Optional.ofNullable(wait));
  }

  @Test
  void aRetryDateIsReadByTheServersClock() {
    Headers headers =
        Headers.of("Date", "Fri, 01 May 2026 09:00:00 GMT", "Retry-After", "Fri, 01 May 2026 09:00:07 GMT");
    assertThat(RetryAfter.of(headers, NOON)).contains(Duration.ofSeconds(7));
  }

  /** A new pacer each time, as another process would have. */
  private Pacer at(long millis) {
    return new Pacer(
        folder.resolve("wiki"), Duration.ofSeconds(1), Clock.fixed(NOON.plusMillis(millis), ZoneOffset.UTC));
  }
}
