package org.kbc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.Kbc;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

class MainTest {
  @TempDir
  Path cache;

  @Command(name = "kbc")
  private record Throwing(Throwable thrown) implements Callable<Integer> {
    @Override
    public Integer call() throws Exception {
      if (thrown instanceof Error error) {
        throw error;
      }
      throw (Exception) thrown;
    }
  }

  private static String refusal(Throwable thrown, int status) {
    return Invocation.ofCommand(new Throwing(thrown)).refusal(status);
  }

  @Test
  void everyFailureIsOneLineWithItsStatus() {
    assertThat(refusal(new BadInputException("bad"), 2)).isEqualTo("kbc: bad");
    assertThat(refusal(new CompletionException(new KbcException("broken")), 1)).isEqualTo("kbc: broken");
    assertThat(refusal(new CancellationException(), 130)).isEqualTo("kbc: cancelled");
    assertThat(refusal(new OutOfMemoryError("Java heap space"), 1)).contains("out of memory", "-Xmx");
    assertThat(refusal(new ExceptionInInitializerError(new UnsatisfiedLinkError("c10.dll")), 1))
        .contains("native library", "c10.dll");
    assertThat(refusal(new NoClassDefFoundError("org/jsoup/Jsoup"), 1)).contains("Jsoup", "build or unpack");
    assertThat(refusal(new IllegalStateException("odd"), 1)).contains("internal error", "odd");
  }

  @Test
  void messagesAreUtf8AndInert() {
    assertThat(refusal(new KbcException("Café\n\u001b[2J"), 1)).isEqualTo("kbc: Café \uFFFD[2J");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
      "score|Missing required parameter: 'TITLE'; see 'kbc score --help'",
      "scroe Wire|unknown command 'scroe' (perhaps 'score')",
      "Bicycle|put 'score' before its title",
      "score Wire --dept 1|unknown option '--dept' (perhaps '--depth')",
      "score Wire --depth deep|'deep' is not an int",
      "score Wire --depth -1|--depth must be from 0 to 100, not -1",
      "score Wire --format pdf|'pdf' is not one of text, json, csv, dot, graphml, html",
      "explain Wire --format csv|'csv' is not one of text, json",
      "score Wire --weight Steel|'Steel' is not of the form Steel=0.5",
      "score Wire --weight Steel=0,5|'0,5' is not a number such as 0.5",
      "score Wire --weight Steel=-1|--weight of Steel must be from 0",
      "score Wire --delay NaN|'NaN' is not a number",
      "score Wire --delay 1e99|--delay must be from 0",
      "score Wire --min-confidence 80|--min-confidence must be from 0 to 1",
      "score Wire --overrides absent.csv|absent.csv: there is no such file",
      "score A<b|is not a legal title",
      "--depth 1 score Wire|put --depth after 'score'"})
  void badUsageIsOneLineThatNamesTheCause(String args, String message) {
    assertThat(Invocation.onSample(cache, args.split(" ")).refusal(2)).contains(message);
  }

  @Test
  void aCommonOptionIsAcceptedWhereItCannotChangeTheResult() {
    Invocation withAll = Invocation.onSample(cache, "page", "Wire", "--method", "paper", "--depth", "1", "--offline");

    assertThat(withAll.status()).isZero();
    assertThat(withAll).isEqualTo(Invocation.onSample(cache, "page", "Wire"));
    assertThat(Invocation.of("cache", "info", "--cache", cache.toString(), "--offline", "--delay", "0").status())
        .isZero();
    assertThat(Invocation.of("model", "classify", "--cache", cache.toString(), "--model", "absent").refusal(2))
        .contains("no model folder");
    assertThat(Invocation.onSample(cache, "cache", "clear").refusal(2)).contains("unknown option '--source'");
  }

  @Test
  void everyCommandHasHelpAndAVersion() {
    Set<String> commands = new CommandLine(new KbcCommand()).getSubcommands().keySet();

    assertThat(commands).contains("score", "explain", "page", "batch", "compare", "dump", "model", "cache");
    assertThat(Invocation.of("--help").out()).contains("Examples:").contains(commands);
    for (String command : commands) {
      assertThat(Invocation.of(command, "--help").out()).as(command).contains("Usage: kbc " + command);
      assertThat(Invocation.of(command, "--version").out()).as(command).startsWith("kbc " + Kbc.version());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"score", "explain", "completion", "dump", "cache info", "cache clear"})
  void helpEndsWithExamples(String command) {
    assertThat(Invocation.of((command + " --help").split(" ")).out())
        .containsSubsequence("Examples:", "kbc " + command);
  }

  @Test
  void theCompletionScriptKnowsCommandsOptionsAndTheirValues() {
    assertThat(Invocation.of("completion").out()).contains("complete -F", "explain", "--max-nodes", "graphml");
  }

  @Test
  void outputThatCannotBeWrittenIsAFailure() {
    OutputStream full = new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        throw new IOException("No space left on device");
      }
    };
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    assertThat(Main.run(new KbcCommand(), full, err, "--version")).isEqualTo(1);
    assertThat(err.toString(UTF_8)).contains("cannot write to standard output: No space left on device");
  }
}
