package org.kbc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What came of one run of the command line within this process. */
public record Invocation(int status, String out, String err) {
  public static Invocation of(String... args) {
    return ofCommand(new KbcCommand(), args);
  }

  public static Invocation ofCommand(Object command, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(command, out, err, args);
    return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public static Invocation onSample(Path cache, String... args) {
    return of(Stream.concat(Stream.of(args), Stream.of("--source", "sample", "--cache", cache.toString()))
        .toArray(String[]::new));
  }

  /** Asserts a failure with this status, no output and one line of message, and gives the line. */
  public String refusal(int expectedStatus) {
    assertThat(err).hasLineCount(1).startsWith("kbc: ");
    assertThat(out).isEmpty();
    assertThat(status).isEqualTo(expectedStatus);
    return err.strip();
  }
}
