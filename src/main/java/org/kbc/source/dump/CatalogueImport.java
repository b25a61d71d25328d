package org.kbc.source.dump;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.kbc.common.BadInputException;
import org.kbc.common.OrderedParallel;
import org.kbc.common.Progress;
import org.kbc.source.dump.CatalogueWriter.PartState;

/** Fills a catalogue with the parts that it still lacks, several at a time, after saying what that will cost. */
final class CatalogueImport {
  /** What one part in hand may take of the heap: its decompressor, a few copies of a large page, and its rows. */
  private static final long HEAP_BYTES_PER_PART = 64 << 20;
  private static final Duration QUICK_INDEX = Duration.ofSeconds(5);

  private final String name;
  private final List<Part> parts;
  private final PageSelection selection;
  private final int threads;
  private final Progress progress;
  private final Map<Part, Long> bytesDoneByPart = new HashMap<>();
  private final long totalBytes;
  private final String task;
  private long bytesDone;

  CatalogueImport(String name, List<Part> parts, PageSelection selection, int threads, Progress progress) {
    this.name = name;
    this.parts = parts;
    this.selection = selection;
    this.threads = threads;
    this.progress = progress;
    this.totalBytes = bytesOf(parts);
    this.task = (areIndexed(parts) ? "Indexing " : "Importing ") + name;
  }

  /** Fills the database, on a disk that has {@code freeBytes} left. */
  void into(Connection database, long freeBytes) throws SQLException {
    checkParts();
    List<PartImport> imports = unfinished(new CatalogueWriter(database));
    if (imports.isEmpty()) {
      return;
    }
    List<Part> remaining = imports.stream().map(PartImport::part).toList();
    long fitInHeap = Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_PART);
    int partsAtOnce = (int) Math.min(fitInHeap, Math.min(threads, imports.size()));
    announce(remaining, partsAtOnce, freeBytes);
    bytesDone = totalBytes - bytesOf(remaining);
    try (OrderedParallel<PartImport, PartImport> parallel =
        new OrderedParallel<>(partsAtOnce, imports.size(), next -> run(next, threads / partsAtOnce), done -> { })) {
      imports.forEach(parallel::submit);
      parallel.finish();
    } catch (CatalogueWriter.WriteFault e) {
      throw e.fault;
    }
  }

  /** The largest first, so that none is left to run alone at the end. */
  private List<PartImport> unfinished(CatalogueWriter writer) throws SQLException {
    List<PartImport> imports = new ArrayList<>();
    for (int number = 0; number < parts.size(); number++) {
      PartState state = writer.state(number);
      if (!state.finished()) {
        imports.add(new PartImport(parts.get(number), number, state.entries(), writer));
      }
    }
    imports.sort(Comparator.comparingLong(next -> -next.part().size()));
    return imports;
  }

  private void announce(List<Part> remaining, int partsAtOnce, long freeBytes) {
    ImportEstimate estimate = ImportEstimate.of(remaining, partsAtOnce);
    boolean indexed = areIndexed(remaining);
    if (!indexed || estimate.time().compareTo(QUICK_INDEX) > 0) {
      String work = indexed ? "loading the index of " + name : "importing " + selection.description() + " from " + name;
      String share = parts.size() == 1 ? ""
          : " (" + remaining.size() + " of " + parts.size() + " parts, " + partsAtOnce + " at a time)";
      progress.notice(work + share + ": expect " + estimate.inWords() + ". This is done once, and can be resumed");
    }
    if (estimate.bytes() > freeBytes) {
      progress.notice("warning: only " + ImportEstimate.size(freeBytes) + " is free on the cache's disk, and "
          + name + " may need " + ImportEstimate.size(estimate.bytes()));
    }
  }

  private PartImport run(PartImport next, int threadsOfPart) {
    next.run(selection, threadsOfPart, bytes -> report(next.part(), bytes));
    return next;
  }

  private synchronized void report(Part part, long bytes) {
    Long before = bytesDoneByPart.put(part, bytes);
    bytesDone += bytes - (before == null ? 0 : before);
    progress.update(task, bytesDone, totalBytes);
  }

  /** Finds at once what would otherwise end the import hours later, or spoil it. */
  private void checkParts() {
    Set<String> wikis = new TreeSet<>();
    for (Part part : parts) {
      try {
        part.site().map(SiteInfo::database).filter(wiki -> !wiki.isEmpty()).ifPresent(wikis::add);
      } catch (IOException e) {
        throw part.failure(e, 0);
      }
    }
    if (wikis.size() > 1) {
      throw new BadInputException(name + " holds dumps of several wikis (" + String.join(", ", wikis)
          + "); name one file, or a folder with the parts of one dump");
    }
  }

  private static boolean areIndexed(List<Part> parts) {
    return parts.stream().allMatch(part -> part.index() != null);
  }

  private static long bytesOf(List<Part> parts) {
    return parts.stream().mapToLong(Part::size).sum();
  }
}
