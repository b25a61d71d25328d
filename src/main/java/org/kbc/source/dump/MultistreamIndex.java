package org.kbc.source.dump;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads the index of a multistream dump, packed or not, either by lines or by ranges, in constant memory. */
public final class MultistreamIndex implements Closeable {
  private static final int MAX_LINE_LENGTH = 4096;

  /** A page, and the offset of the bzip2 stream that holds it. */
  public record Line(long offset, String title) { }

  private final LineReader lines;
  private long lastOffset;
  private long rangeStart;
  private long rangePages;
  private boolean exhausted;

  public MultistreamIndex(InputStream index) throws IOException {
    try {
      this.lines = new LineReader(Unpacked.of(index), MAX_LINE_LENGTH);
    } catch (IOException e) {
      throw new BadIndexException(e);
    }
  }

  /** The next line, or null after the last. */
  public @Nullable Line nextLine() throws IOException {
    try {
      String line = lines.next();
      return line == null ? null : parse(line);
    } catch (IOException e) {
      throw new BadIndexException(e);
    }
  }

  /**
   * The next range, or null after the last. The ranges cover every byte of the dump, so the first is usually its
   * header, with no pages. Where the dump is shorter than its index says, the last range is the one that it ends in.
   */
  public @Nullable StreamRange nextRange(long dumpSize) throws IOException {
    if (exhausted) {
      return null;
    }
    Line line = nextLine();
    while (line != null && line.offset() == rangeStart) {
      rangePages++;
      line = nextLine();
    }
    if (line == null || line.offset() >= dumpSize) {
      exhausted = true;
      // Counting the page beyond the end makes this range fail even if the dump happens to be whole.
      return new StreamRange(rangeStart, dumpSize, rangePages + (line == null ? 0 : 1), true);
    }
    StreamRange range = new StreamRange(rangeStart, line.offset(), rangePages, false);
    rangeStart = line.offset();
    rangePages = 1;
    return range;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  /** Only the first two colons separate fields: titles hold colons too. */
  private Line parse(String line) throws IOException {
    int afterOffset = line.indexOf(':');
    int afterId = line.indexOf(':', afterOffset + 1);
    long offset;
    try {
      offset = afterId < 0 ? -1 : Long.parseLong(line, 0, afterOffset, 10);
    } catch (NumberFormatException e) {
      offset = -1;
    }
    if (offset < lastOffset) {
      throw new IOException("line " + lines.number() + (offset < 0 ? " is not offset:id:title" : " is out of order"));
    }
    lastOffset = offset;
    return new Line(offset, unescape(line.substring(afterId + 1)));
  }

  /** The index is cut from the XML as it stands. No legal title holds an entity, so this is safe where it is not. */
  private static String unescape(String title) {
    if (title.indexOf('&') < 0) {
      return title;
    }
    return title.replace("&quot;", "\"").replace("&#039;", "'").replace("&#39;", "'").replace("&apos;", "'")
        .replace("&amp;", "&");
  }
}
