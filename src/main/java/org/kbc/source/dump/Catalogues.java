package org.kbc.source.dump;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.common.Progress;

/** The catalogues of one dump, each built on first use: the main one, and those of the pages that it leaves out. */
final class Catalogues implements AutoCloseable {
  private final String dumpName;
  private final List<Part> parts;
  private final Function<Path, String> fingerprint;
  private final Path folder;
  private final Progress progress;
  private final Map<String, Catalogue> opened = new HashMap<>();
  private final Map<String, DamagedDumpException> failures = new HashMap<>();
  private @Nullable String mainName;

  Catalogues(String dumpName, List<Part> parts, Function<Path, String> fingerprint, Path folder, Progress progress) {
    this.dumpName = dumpName;
    this.parts = parts;
    this.fingerprint = fingerprint;
    this.folder = folder;
    this.progress = progress;
  }

  /** The catalogue that has every title. */
  Catalogue main() {
    return main(Runtime.getRuntime().availableProcessors());
  }

  synchronized Catalogue main(int threads) {
    if (mainName == null) {
      mainName = nameOf(parts);
    }
    return open(mainName, dumpName, parts, new PageSelection.ForScoring(), threads);
  }

  /** The catalogue that has this page. It takes in the page's namespace, so that the next costs no second pass. */
  synchronized Catalogue holding(Catalogue.Location.LeftOut page) {
    Part part = parts.get(page.part());
    String fileName = DumpId.combine(List.of(nameOf(List.of(part)), "namespace " + page.namespace()));
    return open(
        fileName, part.name(), List.of(part), new PageSelection.OfNamespace(page.namespace(), page.title()), 1);
  }

  @Override
  public synchronized void close() {
    opened.values().forEach(Catalogue::close);
    opened.clear();
  }

  private Catalogue open(String fileName, String shownName, List<Part> contents, PageSelection selection, int threads) {
    DamagedDumpException failure = failures.get(fileName);
    if (failure != null) {
      throw failure;
    }
    try {
      return opened.computeIfAbsent(fileName, absent -> new CatalogueFile(folder.resolve(absent + ".sqlite"), progress)
          .open(new CatalogueImport(shownName, contents, selection, threads, progress)));
    } catch (DamagedDumpException e) {
      // Remembered, or each title of a batch would repeat a long import that is bound to fail.
      failures.put(fileName, e);
      throw e;
    }
  }

  /** Unlike the source id it depends on the indexes and the order of the parts, as a catalogue's rows do. */
  private String nameOf(List<Part> contents) {
    return DumpId.combine(contents.stream()
        .flatMap(part -> Stream.concat(Stream.of(part.file()), Stream.ofNullable(part.index())))
        .map(fingerprint)
        .toList());
  }
}
