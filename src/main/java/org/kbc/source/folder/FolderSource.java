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
import org.kbc.common.OrderedParallel;
import org.kbc.common.Progress;
import org.kbc.source.Corpus;
import org.kbc.source.Corpus.Entry.Redirect;
import org.kbc.source.Lookup;
import org.kbc.source.NearTitles;
import org.kbc.source.SourceInfo;

/**
 * A folder of saved pages. Each page is known by the title that it states, whatever its file is called. The folder is
 * listed and indexed once, on first use.
 */
public final class FolderSource implements Corpus {
  private static final String ID_PREFIX = "folder:";

  private final FolderFiles folder;
  private @Nullable Listing listing;
  private @Nullable FolderIndex index;

  public FolderSource(Path folder) {
    this(new LocalFiles(folder));
  }

  public FolderSource(FolderFiles folder) {
    this.folder = folder;
  }

  /** Whether the source is a folder of saved pages. */
  public static boolean isFolder(SourceInfo source) {
    return source.id().startsWith(ID_PREFIX);
  }

  @Override
  public SourceInfo info() {
    return new SourceInfo(ID_PREFIX + listing().fingerprint(), folder.name(), true, false);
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
      fragment = next.fragment().isEmpty() ? fragment : next.fragment();
      current = next.to();
    }
    List<SavedFile> files = known.titles().contains(current) ? known.filesOf(current)
        : known.unidentifiedNamed(current).stream().toList();
    if (files.isEmpty()) {
      return new Lookup.Missing();
    }
    Entry entry = copies(current.text(), files).read(folder);
    return entry instanceof Entry.Damaged damaged ? new Lookup.Unreadable(damaged.reason())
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
    List<Supplier<Entry>> entries = new ArrayList<>();
    pages().forEach(page -> entries.add(() -> page.read(folder)));
    int files = entries.size();
    redirects().forEach(redirect -> entries.add(() -> redirect));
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

  /** What a scan reads, in its order, for a job that shares the reading out. */
  public List<PageCopies> pages() {
    FolderIndex known = index();
    return Stream.concat(known.titles().stream().map(title -> copies(title.text(), known.filesOf(title))),
        known.unidentified().stream().map(file -> copies(known.titleLeadingTo(file), List.of(file)))).toList();
  }

  public List<Redirect> redirects() {
    return List.copyOf(index().redirects().values());
  }

  private static PageCopies copies(String title, List<SavedFile> files) {
    return new PageCopies(title, files.stream().map(SavedFile::name).toList());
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
