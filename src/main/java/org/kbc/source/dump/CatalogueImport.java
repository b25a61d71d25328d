package org.kbc.source.dump;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.Cancellation;
import org.kbc.common.KbcException;
import org.kbc.common.Progress;
import org.kbc.source.dump.CatalogueRows.Row;

/** Fills a catalogue, part by part, from where it last stopped: with a part's index if it has one, else its pages. */
final class CatalogueImport {
  /** The first streams are all checked against the index, and then one in this many, as each costs a seek. */
  private static final int CHECKED_STREAMS = 256;

  private final String name;
  private final List<Part> parts;
  private final Progress progress;

  CatalogueImport(String name, List<Part> parts, Progress progress) {
    this.name = name;
    this.parts = parts;
    this.progress = progress;
  }

  void into(Connection database) throws SQLException {
    refuseMixedWikis();
    String task = (parts.stream().allMatch(part -> part.index() != null) ? "Indexing " : "Importing ") + name;
    long totalBytes = parts.stream().mapToLong(Part::size).sum();
    long bytes = 0;
    long entries = 0;
    for (int number = 0; number < parts.size(); number++) {
      Part part = parts.get(number);
      long bytesBefore = bytes;
      try (CatalogueRows rows = new CatalogueRows(database, number)) {
        if (!rows.isFinished()) {
          importPart(part, rows, entries, done -> progress.update(task, bytesBefore + done, totalBytes));
        }
        entries += rows.count();
      }
      bytes += part.size();
    }
    progress.update(task, totalBytes, totalBytes);
  }

  private static void importPart(Part part, CatalogueRows rows, long entriesBefore, LongConsumer bytesDone)
      throws SQLException {
    Path index = part.index();
    try {
      if (index == null) {
        copyPages(part, rows, bytesDone);
      } else {
        loadIndex(part, index, rows, bytesDone);
      }
      rows.finish();
    } catch (CatalogueRows.WriteFault e) {
      throw e.fault;
    } catch (IOException e) {
      KbcException failure = part.failure(e, entriesBefore + (index == null ? rows.count() : 0));
      rows.discard();
      throw failure;
    }
  }

  private static void copyPages(Part part, CatalogueRows rows, LongConsumer bytesDone) throws IOException {
    int threads = Runtime.getRuntime().availableProcessors();
    new PartScan<>(part, rows.count(), new PartScan.Job<>(threads, Row::imported, rows::add), bytesDone).run();
  }

  private static void loadIndex(Part part, Path indexFile, CatalogueRows rows, LongConsumer bytesDone)
      throws IOException {
    SiteInfo site = part.site().orElse(SiteInfo.UNSTATED);
    try (InputStream in = Part.open(indexFile, 0); MultistreamIndex index = new MultistreamIndex(in)) {
      long skip = rows.count();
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
          rows.add(Row.inStream(site.title(line.title()).map(Title::text).orElse(line.title()), offset));
        }
      }
      checkEnd(part, new StreamRange(offset, part.size(), pagesInStream, true), site);
    }
  }

  /** If the index stopped short, the pages that it lacks would seem not to exist. */
  private static void checkEnd(Part part, StreamRange last, SiteInfo site) throws IOException {
    part.checkStreamAt(last.start());
    try (InputStream in = Part.open(part.file(), last.start());
        EntryReader reader = EntryReader.ofRange(in, last, site)) {
      while (reader.next() != null) {
        Cancellation.check();
      }
    }
  }

  private void refuseMixedWikis() {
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
}
