package org.kbc.source.dump;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.kbc.article.Title;
import org.kbc.common.Cancellation;
import org.kbc.source.dump.CatalogueWriter.PartState;

/** Adds one part to a catalogue, from where it last stopped: its index if it has one, or else its pages. */
final class PartImport {
  /** The first streams are all checked against the index, and then one in this many, as each costs a seek. */
  private static final int CHECKED_STREAMS = 256;
  private static final int BYTES_PER_COMMIT = 1 << 20;
  private static final int ENTRY_OVERHEAD_BYTES = 16;

  private final Part part;
  private final int number;
  private final CatalogueWriter writer;
  private final List<CatalogueRow> uncommitted = new ArrayList<>();
  private long uncommittedBytes;
  private long entries;

  /** Prepares to carry on after the {@code entriesDone} that earlier runs committed. */
  PartImport(Part part, int number, long entriesDone, CatalogueWriter writer) {
    this.part = part;
    this.number = number;
    this.entries = entriesDone;
    this.writer = writer;
  }

  Part part() {
    return part;
  }

  void run(PageSelection selection, int threads, LongConsumer bytesDone) {
    Path index = part.index();
    try {
      if (index == null) {
        new PartScan<>(part, entries, new PartScan.Job<>(threads, selection::row, this::add), bytesDone).run();
      } else {
        loadIndex(index, bytesDone);
      }
    } catch (IOException e) {
      writer.discard(number);
      throw part.failure(e, index == null ? entries : 0);
    }
    commit(true);
    bytesDone.accept(part.size());
  }

  private void loadIndex(Path indexFile, LongConsumer bytesDone) throws IOException {
    SiteInfo site = part.site().orElse(SiteInfo.UNSTATED);
    try (InputStream in = Part.open(indexFile, 0); MultistreamIndex index = new MultistreamIndex(in)) {
      long skip = entries;
      long offset = 0;
      long streams = 0;
      long pagesInStream = 0;
      for (MultistreamIndex.Line line = index.nextLine(); line != null; line = index.nextLine()) {
        if (line.offset() != offset) {
          Cancellation.check();
          offset = line.offset();
          pagesInStream = 0;
          if (++streams < CHECKED_STREAMS || streams % CHECKED_STREAMS == 0) {
            part.checkStreamAt(offset);
          }
          bytesDone.accept(offset);
        }
        pagesInStream++;
        if (skip-- <= 0) {
          String title = site.title(line.title()).map(Title::text).orElse(line.title());
          add(Optional.of(CatalogueRow.inStream(title, offset)));
        }
      }
      checkEnd(new StreamRange(offset, part.size(), pagesInStream, true), site);
    }
  }

  /** If the index stopped short, the pages that it lacks would seem not to exist. */
  private void checkEnd(StreamRange last, SiteInfo site) throws IOException {
    part.checkStreamAt(last.start());
    try (InputStream in = Part.open(part.file(), last.start());
        EntryReader reader = EntryReader.ofRange(in, last, site)) {
      while (reader.next() != null) {
        Cancellation.check();
      }
    }
  }

  private void add(Optional<CatalogueRow> kept) {
    entries++;
    uncommittedBytes += ENTRY_OVERHEAD_BYTES;
    kept.ifPresent(row -> {
      uncommitted.add(row);
      uncommittedBytes += row.title.length() + (row.body == null ? 0 : row.body.length);
    });
    if (uncommittedBytes >= BYTES_PER_COMMIT) {
      commit(false);
    }
  }

  private void commit(boolean finished) {
    writer.append(number, uncommitted, new PartState(entries, finished));
    uncommitted.clear();
    uncommittedBytes = 0;
  }
}
