package org.kbc.source.dump;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Decompressed bytes. What precedes a fault is delivered before it, so that every intact page counts as read. */
final class Unpacked extends InputStream {
  private final CompressorInputStream in;
  private @Nullable IOException fault;

  private Unpacked(CompressorInputStream in) {
    this.in = in;
  }

  /** Unpacks gzip or bzip2, known by their signatures, through all concatenated streams; passes on anything else. */
  @SuppressWarnings("deprecation") // A cluster may supply a Commons Compress older than the gzip builder.
  static InputStream of(InputStream packedOrPlain) throws IOException {
    ByteFeed feed = new ByteFeed(packedOrPlain);
    return switch (Packing.of(feed.head(Packing.SIGNATURE_BYTES))) {
      case BZIP2 -> allStreams(feed);
      case GZIP -> new Unpacked(new GzipCompressorInputStream(new BufferedInputStream(feed), true));
      case NONE -> feed;
    };
  }

  static InputStream allStreams(ByteFeed bzip2) throws IOException {
    return new Unpacked(new BZip2CompressorInputStream(bzip2, true));
  }

  static InputStream firstStream(ByteFeed bzip2) throws IOException {
    return new Unpacked(new BZip2CompressorInputStream(bzip2, false));
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (fault != null) {
      throw fault;
    }
    long before = in.getBytesRead();
    try {
      return in.read(target, offset, length);
    } catch (IOException e) {
      fault = e;
      int delivered = (int) (in.getBytesRead() - before);
      if (delivered == 0) {
        throw e;
      }
      return delivered;
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
