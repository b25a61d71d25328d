package org.kbc.source.dump;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.kbc.source.Corpus.Entry;

/** The entries of one range of a multistream dump, checked against what the index says of it. */
final class RangeEntries implements EntryReader {
  /** Unpacked in one go, while the block's tables are in the processor's cache. */
  private static final int BZIP2_BLOCK_BYTES = 900_000;

  private final StreamRange range;
  private final XmlEntries entries;
  private long count;

  RangeEntries(InputStream dump, StreamRange range, SiteInfo site) throws IOException {
    this.range = range;
    ByteFeed bytes = new ByteFeed(dump, range.end() - range.start());
    InputStream xml = new BufferedInputStream(Unpacked.allStreams(bytes), BZIP2_BLOCK_BYTES);
    this.entries = XmlEntries.ofExcerpt(xml, range.start() == 0, site);
  }

  @Override
  public @Nullable Entry next() throws IOException {
    Entry entry = entries.next();
    if (entry != null) {
      count++;
    } else if (range.last() && !entries.documentClosed()) {
      throw new IOException("it ends before </mediawiki>");
    } else if (count != range.pages()) {
      throw new BadIndexException(
          "the index lists " + range.pages() + " pages at byte " + range.start() + ", but there are " + count);
    }
    return entry;
  }

  @Override
  public void close() throws IOException {
    entries.close();
  }
}
