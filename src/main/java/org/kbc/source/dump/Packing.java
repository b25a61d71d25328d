package org.kbc.source.dump;

import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** How a file is compressed. */
enum Packing {
  BZIP2, GZIP, NONE;

  static final int SIGNATURE_BYTES = 3;

  /** The packing of a file that begins with these bytes. */
  static Packing of(byte[] head) {
    if (BZip2CompressorInputStream.matches(head, head.length)) {
      return BZIP2;
    }
    return GzipCompressorInputStream.matches(head, head.length) ? GZIP : NONE;
  }
}
