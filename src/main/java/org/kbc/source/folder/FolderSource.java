package org.kbc.source.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.common.KbcException;
import org.kbc.common.OrderedParallel;
import org.kbc.common.Progress;
import org.kbc.source.Corpus;
import org.kbc.source.Corpus.Entry.Redirect;
import org.kbc.source.Lookup;
import org.kbc.source.NearTitles;
import org.kbc.source.Page;
import org.kbc.source.SourceInfo;

/**
 * A folder of saved pages. Each page is known by the title that it states, whatever its file is called. The folder is
 * listed and indexed once, on first use.
 */
public final class FolderSource implements Corpus {
  private final Path folder;
  private @Nullable Listing listing;
  private @Nullable FolderIndex index;

  public FolderSource(Path folder) {
    this.folder = folder;
  }

  @Override
  public SourceInfo info() {
    Path name = folder.toAbsolutePath().normalize().getFileName();
    return new SourceInfo("folder:" + listing().fingerprint(), name == null ? "/" : name.toString(), true, false);
  }

  @Override
  public Lookup find(Title title) {
    FolderIndex known = index();
    Set<Title> passed = new HashSet<>();
    Title current = title;
    String fragment = "";
    for (Redirect next = known.redirects().get(current); next != null; next = known.redirects().get(current)) {
      if (!passed.add(current)) {
        return new Lookup.Unreadable("the redirects from " + title + " form a loop");
      }
      fragment = fragment.isEmpty() ? next.fragment() : fragment;
      current = next.to();
    }
    List<SavedFile> files = known.titles().contains(current) ? known.filesOf(current)
        : known.unidentifiedNamed(current).stream().toList();
    if (files.isEmpty()) {
      return new Lookup.Missing();
    }
    Entry entry = firstReadable(files);
    return entry instanceof Entry.Damaged damaged ? new Lookup.Unreadable(damaged.name() + ": " + damaged.reason())
        : new Lookup.Found(((Entry.Content) entry).page(), fragment);
  }

  @Override
  public List<Title> suggest(Title missing) {
    FolderIndex known = index();
    Stream<Title> otherNames = known.redirects().values().stream()
        .filter(redirect -> known.titles().contains(redirect.to())).map(Redirect::from);
    return NearTitles.suggest(missing, Stream.concat(known.titles().stream(), otherNames).toList());
  }

  /** Gives each page once, in the order of the files' names; then the files of no use; then the redirects. */
  @Override
  public <T> void scan(int threads, Function<Entry, T> work, Consumer<T> sink, Progress progress) {
    FolderIndex known = index();
    List<Supplier<Entry>> entries = new ArrayList<>();
    known.titles().forEach(title -> entries.add(() -> firstReadable(known.filesOf(title))));
    known.unidentified().forEach(file -> entries.add(() -> firstReadable(List.of(file))));
    int files = entries.size();
    known.redirects().values().forEach(redirect -> entries.add(() -> redirect));
    AtomicInteger done = new AtomicInteger();
    OrderedParallel.<Supplier<Entry>, T>map(entries.iterator(), threads, entry -> work.apply(entry.get()), result -> {
      sink.accept(result);
      if (done.incrementAndGet() <= files) {
        progress.update("Reading pages", done.get(), files);
      }
    });
  }

  @Override
  public void close() {
    // No file stays open between calls.
  }

  private static Entry firstReadable(List<SavedFile> copies) {
    List<Entry> faults = new ArrayList<>();
    for (SavedFile file : copies) {
      try {
        Page page = file.load().page();
        return new Entry.Content(page, page.title().namespace());
      } catch (KbcException e) {
        faults.add(new Entry.Damaged(file.name(), String.valueOf(e.getMessage())));
      }
    }
    return faults.get(0);
  }

  private synchronized Listing listing() {
    if (listing == null) {
      listing = Listing.of(folder);
    }
    return listing;
  }

  private synchronized FolderIndex index() {
    if (index == null) {
      index = new FolderIndex(listing());
    }
    return index;
  }
}
