package org.kbc.source.dump;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.kbc.source.Corpus.Entry;

/**
 * Reads the entries of a dump from a stream, one at a time. An {@link IOException} means that the input is truncated
 * or corrupt; a single bad page is only an {@link Entry.Damaged}. Closing the reader closes the stream.
 */
public interface EntryReader extends Closeable {
  /** The next entry, or null after the last. */
  @Nullable Entry next() throws IOException;

  /** The header of a whole XML file; empty for Enterprise files, which have none. */
  default Optional<SiteInfo> site() {
    return Optional.empty();
  }

  /** Reads a whole file of any supported format and packing, both known by their first bytes. */
  static EntryReader ofFile(InputStream file) throws IOException {
    ByteFeed content = new ByteFeed(Unpacked.of(file));
    byte[] head = content.head(4096);
    if (TarArchiveInputStream.matches(head, head.length)) {
      return new TarEntries(content);
    }
    String text = new String(head, LineReader.charsetOf(head)).replace(Character.toString(0xFEFF), "").strip();
    if (text.startsWith("<")) {
      return XmlEntries.ofDocument(content);
    }
    if (text.startsWith("{")) {
      return new EnterpriseEntries(content);
    }
    // A corrupt bzip2 block yields noise until its checksum, so go far enough to meet that.
    content.readNBytes(1 << 20);
    throw new NotADumpException(head.length == 0 ? "it is empty"
        : "expected MediaWiki XML or Enterprise NDJSON, plain or packed as .bz2, .gz or .tar.gz");
  }

  /**
   * Reads one range of a multistream dump, and fails unless it holds as many pages as the index says.
   *
   * @param dump positioned at the start of the range; it is not read beyond its end
   * @param site from {@link #site} of the whole file
   */
  static EntryReader ofRange(InputStream dump, StreamRange range, SiteInfo site) throws IOException {
    return new RangeEntries(dump, range, site);
  }
}
