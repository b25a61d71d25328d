package org.kbc.cli.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.history.DefaultHistory;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.InfoCmp.Capability;
import org.jspecify.annotations.Nullable;

/** Lines typed at a terminal, with editing and a history. */
final class TerminalDialogue implements Dialogue {
  /** JLine would log a stack trace for a history that it cannot save. Loggers are held only weakly. */
  private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

  private final Terminal terminal;
  private final LineReader reader;
  /** The rest of a paste of several lines. */
  private final Deque<String> pasted = new ArrayDeque<>();
  private @Nullable Thread working;
  private boolean cancelled;

  /** A number means nothing once its list of choices is gone. */
  private static final class TitleHistory extends DefaultHistory {
    @Override
    public void add(Instant time, String line) {
      if (!Prompt.isChoiceNumber(line.strip())) {
        super.add(time, line);
      }
    }
  }

  TerminalDialogue(Terminal terminal, Path historyFile) {
    this.terminal = terminal;
    reader = LineReaderBuilder.builder().terminal(terminal).appName("kbc")
        .variable(LineReader.HISTORY_FILE, historyFile)
        .history(new TitleHistory())
        // Exclamation marks and backslashes occur in titles.
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .build();
    terminal.handle(Terminal.Signal.INT, signal -> cancel());
  }

  /** Talks on stderr, so that the results can be redirected. */
  static TerminalDialogue open(Path historyFile) throws IOException {
    JLINE_LOG.setLevel(Level.OFF);
    Terminal terminal = TerminalBuilder.builder().system(true).dumb(true).encoding(UTF_8).graphemeCluster(false)
        .systemOutput(TerminalBuilder.SystemOutput.SysErrOrSysOut).build();
    return new TerminalDialogue(terminal, historyFile);
  }

  @Override
  public boolean interactive() {
    return true;
  }

  @Override
  public @Nullable String readLine(String prompt) {
    if (pasted.isEmpty()) {
      String typed = read(prompt);
      if (typed == null || typed.isEmpty()) {
        return typed;
      }
      typed.lines().forEach(pasted::add);
    }
    return pasted.remove();
  }

  @Override
  public @Nullable String readAside(String prompt) {
    reader.setVariable(LineReader.DISABLE_HISTORY, true);
    try {
      return read(prompt);
    } finally {
      reader.setVariable(LineReader.DISABLE_HISTORY, false);
    }
  }

  @Override
  public <T> T cancellably(Supplier<T> work) {
    start();
    try {
      return work.get();
    } catch (RuntimeException e) {
      // An interrupt can surface as any failure of the I/O that it cut short.
      if (!finish()) {
        throw e;
      }
      wipeEchoOfCtrlC();
      throw new CancellationException("cancelled");
    } finally {
      finish();
    }
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }

  private @Nullable String read(String prompt) {
    try {
      return reader.readLine(prompt);
    } catch (UserInterruptException lineAbandoned) {
      return "";
    } catch (EndOfFileException end) {
      return null;
    }
  }

  private void wipeEchoOfCtrlC() {
    terminal.puts(Capability.carriage_return);
    terminal.puts(Capability.clr_eol);
    terminal.flush();
  }

  private synchronized void start() {
    working = Thread.currentThread();
    cancelled = false;
  }

  private synchronized void cancel() {
    if (working != null && !cancelled) {
      cancelled = true;
      working.interrupt();
    }
  }

  /** Says whether the work was cancelled, and leaves no interrupt behind to spoil the next. */
  private synchronized boolean finish() {
    working = null;
    Thread.interrupted();
    return cancelled;
  }
}
