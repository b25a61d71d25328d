package org.kbc.cli.console;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;

/** Tells a reader that has gone away, as {@code head} does, from a write that truly failed. */
public final class ClosedPipe {
  private ClosedPipe() { }

  /** Java gives only the system's message, in the user's language, so this provokes the same fault to compare. */
  public static boolean caused(IOException fault) {
    String message = String.valueOf(fault.getMessage());
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException provoked) {
      if (message.equals(provoked.getMessage())) {
        return true;
      }
    }
    // On Windows the JDK's pipes are sockets, which fail in other words.
    return message.toLowerCase(Locale.ROOT).contains("pipe");
  }
}
