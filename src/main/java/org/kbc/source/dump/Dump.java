package org.kbc.source.dump;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.source.Corpus;
import org.kbc.source.Lookup;
import org.kbc.source.NearTitles;
import org.kbc.source.SourceInfo;
import org.kbc.wikitext.OtherPages;

/** A dump on local disk. A scan reads the files as they are; look-ups go through a catalogue, built on first use. */
public final class Dump implements Corpus {
  private static final int MAX_REDIRECTS = 10;

  private final String name;
  private final List<Part> parts;
  private final Catalogues catalogues;
  private final RecentStreams streams = new RecentStreams();
  private final Map<Path, String> fingerprints = new ConcurrentHashMap<>();

  Dump(String name, List<Part> parts, Path catalogueFolder, Progress importProgress) {
    this.name = name;
    this.parts = parts;
    this.catalogues = new Catalogues(name, parts, this::fingerprint, catalogueFolder, importProgress);
  }

  @Override
  public SourceInfo info() {
    return new SourceInfo(DumpId.of(parts.stream().map(part -> fingerprint(part.file())).toList()), name, true, false);
  }

  @Override
  public Lookup find(Title title) {
    Set<Title> visited = new LinkedHashSet<>();
    String fragment = "";
    Title current = title;
    while (visited.add(current)) {
      if (visited.size() > MAX_REDIRECTS + 1) {
        return new Lookup.Unreadable("more than " + MAX_REDIRECTS + " redirects lead on from " + title);
      }
      Entry entry;
      try {
        entry = entry(current);
      } catch (IOException e) {
        return new Lookup.Failed(Reasons.of(e));
      }
      if (!(entry instanceof Entry.Redirect redirect)) {
        return outcome(entry, fragment);
      }
      fragment = redirect.fragment().isEmpty() ? fragment : redirect.fragment();
      current = redirect.to();
    }
    return new Lookup.Unreadable(
        "redirect loop: " + visited.stream().map(Title::text).collect(Collectors.joining(" -> ")) + " -> " + current);
  }

  @Override
  public List<Title> suggest(Title missing) {
    return NearTitles.suggest(missing, catalogues.main().titlesAround(missing));
  }

  /** {@inheritDoc} Throws {@link DamagedDumpException} after delivering what precedes the damage. */
  @Override
  public <T> void scan(int threads, Function<Entry, T> work, Consumer<T> sink, Progress progress) {
    scanAfter(0, threads, work, sink, progress);
  }

  /**
   * Resumes a {@link #scan} whose sink had received {@code entriesDone} results. Where there is an index, the streams
   * that hold those entries are not even unpacked.
   */
  public <T> void scanAfter(
      long entriesDone, int threads, Function<Entry, T> work, Consumer<T> sink, Progress progress) {
    String task = "Reading " + name;
    long totalBytes = parts.stream().mapToLong(Part::size).sum();
    long bytes = 0;
    long entries = 0;
    for (Part part : parts) {
      long bytesBefore = bytes;
      PartScan<T> scan = new PartScan<>(part, entriesDone - entries, new PartScan.Job<>(threads, work, sink),
          done -> progress.update(task, bytesBefore + done, totalBytes));
      try {
        scan.run();
      } catch (IOException e) {
        throw part.failure(e, entries + scan.count());
      }
      bytes += part.size();
      entries += scan.count();
    }
  }

  @Override
  public OtherPages otherPages(int threads) {
    return new ScanLookups(this, threads);
  }

  /** Opens the catalogue, building it first if need be on so many threads. A look-up would take every core. */
  void openCatalogue(int threads) {
    catalogues.main(threads);
  }

  /** Names the parts in their order, which {@link #scanAfter} depends on and the source id does not. */
  public String layout() {
    return DumpId.combine(parts.stream().map(part -> fingerprint(part.file())).toList());
  }

  @Override
  public void close() {
    catalogues.close();
  }

  private static Lookup outcome(@Nullable Entry entry, String fragment) {
    if (entry instanceof Entry.Content content) {
      return new Lookup.Found(content.page(), fragment);
    }
    return entry instanceof Entry.Damaged damaged ? new Lookup.Unreadable(damaged.reason()) : new Lookup.Missing();
  }

  private @Nullable Entry entry(Title title) throws IOException {
    Catalogue.Location location = catalogues.main().locate(title);
    if (location instanceof Catalogue.Location.LeftOut leftOut) {
      location = catalogues.holding(leftOut).locate(title);
    }
    if (location instanceof Catalogue.Location.InStream listed) {
      return streams.entry(parts.get(listed.part()), listed.offset(), listed.title());
    }
    return location instanceof Catalogue.Location.Imported imported ? imported.entry() : null;
  }

  private String fingerprint(Path file) {
    return fingerprints.computeIfAbsent(file, Part::fingerprint);
  }
}
