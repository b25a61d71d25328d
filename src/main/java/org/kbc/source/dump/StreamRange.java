package org.kbc.source.dump;

import java.io.Serializable;

/**
 * The bytes {@code [start, end)} of a multistream dump: whole bzip2 streams that hold whole pages.
 *
 * @param pages how many the index lists there
 * @param last whether the range ends the dump, and so must close the XML document
 */
public record StreamRange(long start, long end, long pages, boolean last) implements Serializable {
  /** This range and the one that follows it, as one. */
  public StreamRange join(StreamRange following) {
    if (following.start != end) {
      throw new IllegalArgumentException(following + " does not follow " + this);
    }
    return new StreamRange(start, following.end, pages + following.pages, following.last);
  }
}
