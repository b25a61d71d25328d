package org.kbc.source.dump;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.kbc.common.Cancellation;
import org.kbc.common.OrderedParallel;
import org.kbc.source.Corpus.Entry;

/**
 * One pass over one part, in order and in bounded memory. With an index, a thread takes a whole stream, which it
 * unpacks and then works on: more threads than cores would push bzip2's tables out of the processor's cache.
 */
final class PartScan<T> {
  /** Characters of one stream that may wait in memory. Wikipedia's streams hold well under a million on average. */
  private static final long MAX_STREAM_WEIGHT = 8 << 20;
  /** Pages differ a hundredfold in length, so many must be pending to keep every thread busy. */
  private static final int PAGES_PER_THREAD = 32;

  /** What to do with each entry, on how many threads, and where the results go. */
  record Job<T>(int threads, Function<Entry, T> work, Consumer<T> sink) { }

  /** A range of the index, and how many of the part's entries precede it. */
  private record Listed(StreamRange range, long entriesBefore) { }

  /** What a thread made of a range, to be handed over in its turn. */
  @FunctionalInterface
  private interface Delivery {
    void make() throws IOException;
  }

  private final Part part;
  private final long skip;
  private final Job<T> job;
  private final LongConsumer bytesDone;
  private long count;

  /** Prepares to do the job on all but the first {@code skip} entries. */
  PartScan(Part part, long skip, Job<T> job, LongConsumer bytesDone) {
    this.part = part;
    this.skip = skip;
    this.job = job;
    this.bytesDone = bytesDone;
  }

  /** How many entries were passed so far, the skipped ones included. */
  long count() {
    return count;
  }

  void run() throws IOException {
    Path index = part.index();
    if (index == null) {
      readWhole();
    } else {
      readByIndex(index);
    }
    bytesDone.accept(part.size());
  }

  private void readWhole() throws IOException {
    try (ByteFeed bytes = new ByteFeed(Part.open(part.file(), 0)); EntryReader entries = EntryReader.ofFile(bytes)) {
      passOneByOne(entries, () -> bytesDone.accept(bytes.position()));
    }
  }

  private void readByIndex(Path indexFile) throws IOException {
    SiteInfo site = part.site().orElse(SiteInfo.UNSTATED);
    try (InputStream in = Part.open(indexFile, 0);
        MultistreamIndex index = new MultistreamIndex(in);
        OrderedParallel<Listed, Delivery> streams =
            new OrderedParallel<>(job.threads(), listed -> take(listed, site), PartScan::deliver)) {
      StreamRange range = index.nextRange(part.size());
      while (range != null && skip > 0 && !range.last() && count + range.pages() <= skip) {
        Cancellation.check();
        count += range.pages();
        range = index.nextRange(part.size());
      }
      for (long before = count; range != null; range = index.nextRange(part.size())) {
        streams.submit(new Listed(range, before));
        before += range.pages();
      }
      streams.finish();
    } catch (ReadFault e) {
      throw e.fault;
    }
  }

  private Delivery take(Listed listed, SiteInfo site) {
    try {
      List<Entry> entries = unpack(listed.range(), site);
      return entries == null ? () -> passOneByOne(listed.range(), site) : workOn(listed, entries);
    } catch (IOException e) {
      return () -> blame(listed.range(), e);
    }
  }

  /** Null where the range is too large to hold. */
  private @Nullable List<Entry> unpack(StreamRange range, SiteInfo site) throws IOException {
    try (InputStream in = Part.open(part.file(), range.start());
        EntryReader reader = EntryReader.ofRange(in, range, site)) {
      List<Entry> entries = new ArrayList<>();
      long weight = 0;
      for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
        Cancellation.check();
        weight += Entries.weight(entry);
        if (weight > MAX_STREAM_WEIGHT) {
          return null;
        }
        entries.add(entry);
      }
      return entries;
    }
  }

  private Delivery workOn(Listed listed, List<Entry> entries) {
    int skipped = (int) Math.max(0, Math.min(entries.size(), skip - listed.entriesBefore()));
    List<T> results = new ArrayList<>();
    try {
      for (Entry entry : entries.subList(skipped, entries.size())) {
        Cancellation.check();
        results.add(job.work().apply(entry));
      }
    } catch (RuntimeException | Error e) {
      return () -> {
        pass(skipped, results);
        throw e;
      };
    }
    return () -> {
      pass(skipped, results);
      bytesDone.accept(listed.range().end());
    };
  }

  private void pass(int skipped, List<T> results) {
    count += skipped;
    for (T result : results) {
      Cancellation.check();
      count++;
      job.sink().accept(result);
    }
  }

  /** A range also fails to unpack where the index is another dump's, which is then the fault to report. */
  private void blame(StreamRange range, IOException fault) throws IOException {
    part.checkStreamAt(range.start());
    if (!range.last()) {
      part.checkStreamAt(range.end());
    }
    throw fault;
  }

  private void passOneByOne(StreamRange range, SiteInfo site) throws IOException {
    try (InputStream in = Part.open(part.file(), range.start());
        EntryReader entries = EntryReader.ofRange(in, range, site)) {
      passOneByOne(entries, () -> { });
    }
    bytesDone.accept(range.end());
  }

  private void passOneByOne(EntryReader entries, Runnable afterEach) throws IOException {
    try (OrderedParallel<Entry, T> pages =
        new OrderedParallel<>(job.threads(), PAGES_PER_THREAD, job.work(), job.sink())) {
      try {
        for (Entry entry = entries.next(); entry != null; entry = entries.next()) {
          Cancellation.check();
          if (count++ >= skip) {
            pages.submit(entry);
          }
          afterEach.run();
        }
      } catch (IOException e) {
        pages.finish();
        throw e;
      }
      pages.finish();
    }
  }

  private static void deliver(Delivery delivery) {
    try {
      delivery.make();
    } catch (IOException e) {
      throw new ReadFault(e);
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
