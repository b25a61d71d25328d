package org.kbc.batch.list;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.kbc.common.BadInputException;

/** Refuses a list, at the moment that it proves too large, before it can fill the memory. */
final class SizeLimit extends FilterInputStream {
  private final String name;
  private long allowance;

  SizeLimit(InputStream in, long allowance, String name) {
    super(in);
    this.allowance = allowance;
    this.name = name;
  }

  @Override
  public int read() throws IOException {
    int next = super.read();
    spend(next < 0 ? 0 : 1);
    return next;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    spend(Math.max(count, 0));
    return count;
  }

  private void spend(int bytes) {
    allowance -= bytes;
    if (allowance < 0) {
      throw new BadInputException(name + " is over the limit of " + (EntityList.MAX_BYTES >> 20)
          + " MB for a list; split it, or save only the column of titles");
    }
  }
}
