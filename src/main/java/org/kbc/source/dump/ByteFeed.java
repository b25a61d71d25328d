package org.kbc.source.dump;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A buffered stream that can be peeked at, counts its bytes and may stop early. Unlike the JDK's it takes no lock,
 * which matters because bzip2 reads a byte at a time.
 */
final class ByteFeed extends InputStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream in;
  private final long limit;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int next;
  private int end;
  private long fetched;
  private @Nullable IOException fault;

  ByteFeed(InputStream in) {
    this(in, Long.MAX_VALUE);
  }

  ByteFeed(InputStream in, long limit) {
    this.in = in;
    this.limit = limit;
  }

  /** How many bytes were consumed. */
  long position() {
    return fetched - (end - next);
  }

  /** The first bytes, fewer if the input ends or fails there. Only for a feed that has not been read from. */
  byte[] head(int length) throws IOException {
    try {
      boolean more = true;
      while (more && end < length) {
        more = fetch();
      }
    } catch (IOException e) {
      if (end == 0) {
        throw e;
      }
      fault = e;
    }
    return Arrays.copyOf(buffer, Math.min(length, end));
  }

  @Override
  public int read() throws IOException {
    return next < end || refill() ? buffer[next++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (next == end && !refill()) {
      return -1;
    }
    int count = Math.min(length, end - next);
    System.arraycopy(buffer, next, target, offset, count);
    next += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean refill() throws IOException {
    next = 0;
    end = 0;
    return fetch();
  }

  private boolean fetch() throws IOException {
    if (fault != null) {
      throw fault;
    }
    int count = fetched == limit ? -1 : in.read(buffer, end, (int) Math.min(buffer.length - end, limit - fetched));
    if (count < 0) {
      return false;
    }
    end += count;
    fetched += count;
    return true;
  }
}
