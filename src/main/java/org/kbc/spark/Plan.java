package org.kbc.spark;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.kbc.common.BadInputException;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.SourceInfo;
import org.kbc.source.dump.DumpId;
import org.kbc.source.dump.DumpNames;
import org.kbc.source.dump.DumpWarnings;
import org.kbc.source.dump.EntryReader;
import org.kbc.source.dump.MultistreamIndex;
import org.kbc.source.dump.SiteInfo;
import org.kbc.source.dump.StreamRange;
import org.kbc.source.dump.StructuredContentsException;
import org.kbc.source.folder.FolderSource;
import org.kbc.source.folder.PageCopies;

/**
 * A source cut into tasks.
 *
 * @param source under the id that the command line gives it too
 * @param redirects those of a folder, which no one file of a page holds
 * @param warnings of a part or an index that seems to be lacking
 */
record Plan(SourceInfo source, List<Split> splits, List<Entry.Redirect> redirects, List<String> warnings) {
  /** Plans a dump, a folder of its parts, or a folder of saved pages. */
  static Plan of(Path input, int pagesPerTask, Configuration hadoop) throws IOException {
    FileSystem system = Storage.of(input, hadoop);
    if (!system.exists(input)) {
      throw new BadInputException(input + " does not exist");
    }
    FileStatus status = system.getFileStatus(input);
    if (status.isFile()) {
      Optional<String> otherParts = DumpWarnings.aboutOtherParts(
          input.getName(), input.getParent().toString(), () -> namesBeside(input, system));
      return ofDump(input, List.of(status), otherParts, pagesPerTask, hadoop);
    }
    List<FileStatus> parts = partsIn(input, system);
    for (FileStatus part : parts) {
      if (beginsLikeDump(part.getPath(), hadoop)) {
        return ofDump(input, parts, Optional.empty(), pagesPerTask, hadoop);
      }
    }
    return ofSavedPages(input, pagesPerTask, hadoop);
  }

  private static List<FileStatus> partsIn(Path folder, FileSystem system) throws IOException {
    return Arrays.stream(system.listStatus(folder))
        .filter(file -> file.isFile() && DumpNames.isPart(file.getPath().getName())).toList();
  }

  private static List<String> namesBeside(Path file, FileSystem system) {
    try {
      return partsIn(file.getParent(), system).stream().map(part -> part.getPath().getName()).toList();
    } catch (IOException unlistable) {
      return List.of();
    }
  }

  private static Plan ofSavedPages(Path folder, int pagesPerTask, Configuration hadoop) {
    try (FolderSource source = new FolderSource(new HadoopFolder(folder, hadoop))) {
      List<PageCopies> pages = source.pages();
      List<Split> splits = new ArrayList<>();
      for (int first = 0; first < pages.size(); first += pagesPerTask) {
        int end = first + Math.min(pagesPerTask, pages.size() - first);
        splits.add(new Split.SavedPages(folder, List.copyOf(pages.subList(first, end))));
      }
      return new Plan(source.info(), splits, source.redirects(), List.of());
    }
  }

  private static Plan ofDump(
      Path input, List<FileStatus> parts, Optional<String> otherParts, int pagesPerTask, Configuration hadoop) {
    List<String> fingerprints = new ArrayList<>();
    List<Split> splits = new ArrayList<>();
    for (FileStatus part : parts) {
      try (FSDataInputStream in = Storage.of(input, hadoop).open(part.getPath())) {
        fingerprints.add(DumpId.fingerprint(part.getLen(), in::readFully));
        splits.addAll(split(part, pagesPerTask, hadoop));
      } catch (IOException e) {
        throw new BadInputException("cannot read " + part.getPath() + " as a dump: " + e.getMessage(), e);
      }
    }
    Optional<String> indexes = DumpWarnings.aboutIndexes(splits.stream()
        .flatMap(split -> split instanceof Split.WholeFile whole ? Stream.of(whole.file().getName()) : Stream.empty())
        .toList());
    return new Plan(new SourceInfo(DumpId.of(fingerprints), input.getName(), true, false), splits, List.of(),
        Stream.concat(otherParts.stream(), indexes.stream()).toList());
  }

  private static List<Split> split(FileStatus part, int pagesPerTask, Configuration hadoop) throws IOException {
    Path file = part.getPath();
    Optional<SiteInfo> site;
    try (EntryReader header = new Split.WholeFile(file).open(hadoop)) {
      site = header.site();
      if (site.isEmpty()) {
        // An Enterprise file has no header, so its first record shows what it is.
        header.next();
      }
    }
    FileSystem system = Storage.of(file, hadoop);
    for (String name : DumpNames.indexNames(file.getName())) {
      Path index = Storage.child(file.getParent(), name);
      if (site.isPresent() && system.exists(index)) {
        try (InputStream in = system.open(index); MultistreamIndex streams = new MultistreamIndex(in)) {
          return ranges(streams, part.getLen(), pagesPerTask).stream()
              .<Split>map(range -> new Split.Streams(file, range, site.get())).toList();
        }
      }
    }
    return List.of(new Split.WholeFile(file));
  }

  /** Joins neighbouring streams until they hold a task's pages. */
  private static List<StreamRange> ranges(MultistreamIndex index, long dumpSize, int pagesPerTask) throws IOException {
    List<StreamRange> ranges = new ArrayList<>();
    for (StreamRange next = index.nextRange(dumpSize); next != null; next = index.nextRange(dumpSize)) {
      int last = ranges.size() - 1;
      if (last >= 0 && ranges.get(last).pages() < pagesPerTask) {
        ranges.set(last, ranges.get(last).join(next));
      } else {
        ranges.add(next);
      }
    }
    return ranges;
  }

  private static boolean beginsLikeDump(Path file, Configuration hadoop) {
    try (EntryReader entries = new Split.WholeFile(file).open(hadoop)) {
      return entries.site().isPresent() || entries.next() != null;
    } catch (StructuredContentsException e) {
      // So that it is rejected for what it is, and its folder is not taken for one of saved pages.
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
