package org.kbc.cli.prompt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jline.terminal.spi.SystemStream;
import org.jspecify.annotations.Nullable;
import org.kbc.cli.console.Terminals;

/** Where the prompt's lines come from: a person at a terminal, or a pipe. */
public interface Dialogue extends AutoCloseable {
  static Dialogue onStandardInput(Path historyFile) throws IOException {
    return Terminals.isTerminal(SystemStream.Input) ? TerminalDialogue.open(historyFile) : new PipedDialogue(System.in);
  }

  /** Whether someone is there to answer a question that they did not expect. */
  boolean interactive();

  /** The next line; null at the end of input. */
  @Nullable String readLine(String prompt);

  /** As {@link #readLine}, for an answer that is no title and so stays out of the history. */
  default @Nullable String readAside(String prompt) {
    return readLine(prompt);
  }

  /** Does the work, which Ctrl-C at a terminal ends with a {@link CancellationException}. */
  default <T> T cancellably(Supplier<T> work) {
    return work.get();
  }

  @Override
  default void close() throws IOException { }
}
