package org.kbc.source.dump;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.kbc.common.Cancellation;
import org.kbc.common.OrderedParallel;
import org.kbc.source.Corpus.Entry;

/** One pass over one part, in order and in bounded memory. With an index, its streams are unpacked in parallel. */
final class PartScan {
  /** Characters of one stream that may wait in memory. Wikipedia's streams hold well under a million on average. */
  private static final long MAX_STREAM_WEIGHT = 8 << 20;

  /** A range and what came of reading it: its entries, a fault, or neither where it was too large to hold. */
  private record Unpacking(StreamRange range, @Nullable List<Entry> entries, @Nullable IOException fault) { }

  private final Part part;
  private final long skip;
  private final Consumer<Entry> sink;
  private final LongConsumer bytesDone;
  private long count;

  /** Prepares to hand {@code sink} all but the first {@code skip} entries. */
  PartScan(Part part, long skip, Consumer<Entry> sink, LongConsumer bytesDone) {
    this.part = part;
    this.skip = skip;
    this.sink = sink;
    this.bytesDone = bytesDone;
  }

  /** How many entries were passed so far, the skipped ones included. */
  long count() {
    return count;
  }

  void run(int threads) throws IOException {
    Path index = part.index();
    if (index == null) {
      readWhole();
    } else {
      readByIndex(index, threads);
    }
    bytesDone.accept(part.size());
  }

  private void readWhole() throws IOException {
    try (ByteFeed bytes = new ByteFeed(Part.open(part.file(), 0)); EntryReader entries = EntryReader.ofFile(bytes)) {
      for (Entry entry = entries.next(); entry != null; entry = entries.next()) {
        pass(entry);
        bytesDone.accept(bytes.position());
      }
    }
  }

  private void readByIndex(Path indexFile, int threads) throws IOException {
    SiteInfo site = part.site().orElse(SiteInfo.UNSTATED);
    try (InputStream in = Part.open(indexFile, 0);
        MultistreamIndex index = new MultistreamIndex(in);
        OrderedParallel<StreamRange, Unpacking> streams =
            new OrderedParallel<>(threads, range -> unpack(range, site), unpacked -> deliver(unpacked, site))) {
      StreamRange range = index.nextRange(part.size());
      while (range != null && skip > 0 && !range.last() && count + range.pages() <= skip) {
        Cancellation.check();
        count += range.pages();
        range = index.nextRange(part.size());
      }
      for (; range != null; range = index.nextRange(part.size())) {
        streams.submit(range);
      }
      streams.finish();
    } catch (ReadFault e) {
      throw e.fault;
    }
  }

  private Unpacking unpack(StreamRange range, SiteInfo site) {
    try (InputStream in = Part.open(part.file(), range.start());
        EntryReader reader = EntryReader.ofRange(in, range, site)) {
      List<Entry> entries = new ArrayList<>();
      long weight = 0;
      for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
        Cancellation.check();
        weight += Entries.weight(entry);
        if (weight > MAX_STREAM_WEIGHT) {
          return new Unpacking(range, null, null);
        }
        entries.add(entry);
      }
      return new Unpacking(range, entries, null);
    } catch (IOException e) {
      return new Unpacking(range, null, e);
    }
  }

  private void deliver(Unpacking unpacked, SiteInfo site) {
    StreamRange range = unpacked.range();
    try {
      if (unpacked.fault() != null) {
        part.checkStreamAt(range.start());
        if (!range.last()) {
          part.checkStreamAt(range.end());
        }
        throw unpacked.fault();
      }
      if (unpacked.entries() == null) {
        passOneByOne(range, site);
      } else {
        unpacked.entries().forEach(this::pass);
      }
    } catch (IOException e) {
      throw new ReadFault(e);
    }
    bytesDone.accept(range.end());
  }

  private void passOneByOne(StreamRange range, SiteInfo site) throws IOException {
    try (InputStream in = Part.open(part.file(), range.start());
        EntryReader reader = EntryReader.ofRange(in, range, site)) {
      for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
        pass(entry);
      }
    }
  }

  private void pass(Entry entry) {
    Cancellation.check();
    if (count++ >= skip) {
      sink.accept(entry);
    }
  }

  /** Carries a fault of the dump through the pipeline, apart from any I/O failure of the sink's own. */
  private static final class ReadFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final IOException fault;

    ReadFault(IOException fault) {
      super(fault);
      this.fault = fault;
    }
  }
}
