package org.kbc.source.dump;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.kbc.common.Sha256;

/**
 * Names a dump by its content, cheaply: a copy elsewhere is the same source. A small file is digested whole, and a
 * large one by its size and evenly spread blocks, the first and last among them.
 */
public final class DumpId {
  private static final int BLOCK_BYTES = 32 << 10;
  private static final int SAMPLED_BLOCKS = 256;
  private static final int DIGEST_BYTES = 16;

  /** Reads at a position, as a local file and a Hadoop stream both can. */
  @FunctionalInterface
  public interface PositionedReader {
    void readFully(long position, byte[] buffer) throws IOException;
  }

  private DumpId() { }

  /** The fingerprint of one file of {@code size} bytes. */
  public static String fingerprint(long size, PositionedReader file) throws IOException {
    MessageDigest digest = Sha256.newDigest();
    digest.update(ByteBuffer.allocate(Long.BYTES).putLong(size).array());
    boolean whole = size <= (long) SAMPLED_BLOCKS * BLOCK_BYTES;
    for (long i = 0; i < SAMPLED_BLOCKS && i * BLOCK_BYTES < size; i++) {
      long position = whole ? i * BLOCK_BYTES : (size - BLOCK_BYTES) * i / (SAMPLED_BLOCKS - 1);
      byte[] block = new byte[(int) Math.min(BLOCK_BYTES, size - position)];
      file.readFully(position, block);
      digest.update(block);
    }
    return hex(digest);
  }

  /** The source id of a dump whose parts have these fingerprints, in any order. Indexes do not count. */
  public static String of(List<String> fingerprints) {
    return "dump:" + combine(fingerprints.stream().sorted().toList());
  }

  static String combine(List<String> fingerprints) {
    MessageDigest digest = Sha256.newDigest();
    digest.update(String.join(" ", fingerprints).getBytes(UTF_8));
    return hex(digest);
  }

  private static String hex(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest(), 0, DIGEST_BYTES);
  }
}
