package org.kbc.source.dump;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Lines of UTF-8, or of UTF-16 with a byte-order mark. A line is cut at a limit, so that it cannot fill the heap. */
final class LineReader implements Closeable {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final Reader in;
  private final int maxLength;
  private final char[] buffer = new char[8192];
  private int next;
  private int end;
  private long number;

  /** A line longer than {@code maxLength} comes back cut to that length. */
  LineReader(InputStream bytes, int maxLength) throws IOException {
    ByteFeed feed = new ByteFeed(bytes);
    this.in = new InputStreamReader(feed, charsetOf(feed.head(2)).newDecoder());
    this.maxLength = maxLength;
  }

  static Charset charsetOf(byte[] head) {
    boolean marked = head.length >= 2 && ((head[0] == -1 && head[1] == -2) || (head[0] == -2 && head[1] == -1));
    return marked ? StandardCharsets.UTF_16 : UTF_8;
  }

  /** The next line that is not blank, without space around it, or null at the end. */
  @Nullable String next() throws IOException {
    while (next < end || refill()) {
      number++;
      if (buffer[next] == BYTE_ORDER_MARK) {
        next++;
      }
      String line = restOfLine();
      if (!line.isBlank()) {
        return line.length() < maxLength ? line.strip() : line;
      }
    }
    return null;
  }

  /** The number of the line last returned, from 1. */
  long number() {
    return number;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private String restOfLine() throws IOException {
    StringBuilder line = new StringBuilder();
    while (next < end || refill()) {
      int start = next;
      while (next < end && buffer[next] != '\n' && buffer[next] != '\r') {
        next++;
      }
      line.append(buffer, start, Math.min(next - start, maxLength - line.length()));
      if (next < end) {
        boolean carriageReturn = buffer[next++] == '\r';
        if (carriageReturn && (next < end || refill()) && buffer[next] == '\n') {
          next++;
        }
        break;
      }
    }
    return line.toString();
  }

  private boolean refill() throws IOException {
    try {
      int count = in.read(buffer);
      next = 0;
      end = Math.max(0, count);
      return end > 0;
    } catch (CharacterCodingException e) {
      throw new IOException("it holds bytes that are not UTF-8", e);
    }
  }
}
