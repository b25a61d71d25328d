package org.kbc.source.dump;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.kbc.common.Cancellation;
import org.kbc.source.Corpus.Entry;

/** Fetches a page of a multistream dump by unpacking its one stream, and keeps the streams last used. */
final class RecentStreams {
  private record Key(Part part, long offset) { }

  private record Contents(Map<String, Entry> byTitle, long weight) { }

  private final Map<Part, SiteInfo> sites = new ConcurrentHashMap<>();
  private final RecentlyUsed<Key, Contents> recent = new RecentlyUsed<>(Contents::weight);

  /** The entry that the index lists there. The message of a failure is meant for the user. */
  Entry entry(Part part, long offset, String title) throws IOException {
    Key key = new Key(part, offset);
    Contents contents = recent.recall(key);
    if (contents == null) {
      try {
        contents = unpack(key, title);
      } catch (IOException e) {
        throw new IOException(part.name() + " is truncated or corrupt in the stream at byte " + offset + ": "
            + Reasons.of(e) + ". Download it again", e);
      }
      recent.remember(key, contents);
    }
    Entry entry = contents.byTitle().get(title);
    if (entry == null) {
      throw new IOException("the index of " + part.name() + " lists " + title + " at byte " + offset
          + ", where it is not. Download both again");
    }
    return entry;
  }

  /** Reads to the end, where the checksum is. Of a stream too large to keep, only the wanted page is whole. */
  private Contents unpack(Key key, String wanted) throws IOException {
    SiteInfo site = site(key.part());
    try (ByteFeed bytes = new ByteFeed(Part.open(key.part().file(), key.offset()));
        EntryReader reader = XmlEntries.ofExcerpt(Unpacked.firstStream(bytes), key.offset() == 0, site)) {
      Map<String, Entry> byTitle = new HashMap<>();
      long total = 0;
      for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
        Cancellation.check();
        total += Entries.weight(entry);
        if (total <= RecentlyUsed.CAPACITY || Entries.title(entry).equals(wanted)) {
          byTitle.put(Entries.title(entry), entry);
        }
      }
      return new Contents(byTitle, total);
    }
  }

  private SiteInfo site(Part part) throws IOException {
    SiteInfo site = sites.get(part);
    if (site == null) {
      site = part.site().orElse(SiteInfo.UNSTATED);
      sites.put(part, site);
    }
    return site;
  }
}
