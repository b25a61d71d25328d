package org.kbc.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final StringWriter screen = new StringWriter();
  private long seconds;

  private ProgressBar bar(int columns) {
    return new ProgressBar(new PrintWriter(screen), () -> columns, () -> TimeUnit.SECONDS.toNanos(seconds));
  }

  @Test
  void reckonsTheTimeLeftFromThePaceSinceWorkResumed() {
    ProgressBar bar = bar(80);
    bar.update("Scoring", 40, 100);
    seconds = 15;
    bar.update("Scoring", 50, 100);

    assertThat(screen).hasToString("\rScoring  [##########----------] 50/100  1 min 15 s left");
  }

  @Test
  void fitsTheTerminalAndWipesItsLineWhenClosed() {
    try (ProgressBar bar = bar(6)) {
      seconds = 1;
      bar.update("Scoring", 1, 0);
    }

    assertThat(screen).hasToString("\rScori\r     \r");
  }

  @Test
  void printsANoticeEvenOffATerminal() {
    bar(0).notice("warning: the index is missing");

    assertThat(screen.toString()).isEqualToIgnoringNewLines("kbc: warning: the index is missing");
  }

  @Test
  void showsNothingForQuickWorkOrOffATerminal() {
    try (ProgressBar quick = bar(80); ProgressBar piped = bar(0)) {
      quick.update("Scoring", 1, 2);
      seconds = 5;
      piped.update("Scoring", 1, 2);
    }

    assertThat(screen.toString()).isEmpty();
  }
}
