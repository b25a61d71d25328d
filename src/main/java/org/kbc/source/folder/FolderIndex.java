package org.kbc.source.folder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kbc.article.Title;
import org.kbc.common.OrderedParallel;
import org.kbc.html.PageIdentity;
import org.kbc.source.Corpus.Entry.Redirect;

/** Which file holds which page, and which titles lead to others. Building it reads only the head of most pages. */
final class FolderIndex {
  private record Copy(SavedFile file, long revision) { }

  private final Map<Title, List<Copy>> copies = new LinkedHashMap<>();
  private final Map<Title, Redirect> redirects = new LinkedHashMap<>();
  private final List<SavedFile> unidentified = new ArrayList<>();
  private final Map<Title, SavedFile> unidentifiedByName = new HashMap<>();

  FolderIndex(Listing listing) {
    // The user's own table has the first word on where a title leads.
    for (SavedFile table : listing.redirectTables()) {
      RedirectTable.read(table).forEach(this::addRedirect);
    }
    OrderedParallel.map(listing.pages().iterator(), Runtime.getRuntime().availableProcessors(),
        file -> Map.entry(file, file.peek()), peeked -> add(peeked.getKey(), peeked.getValue()));
    copies.values().forEach(list -> list.sort(Comparator.comparingLong(Copy::revision).reversed()));
    redirects.keySet().removeAll(copies.keySet());
  }

  /** The titles that have a page, in the order of their files' names. */
  Set<Title> titles() {
    return copies.keySet();
  }

  /** The files that hold this page, newest revision first. */
  List<SavedFile> filesOf(Title title) {
    return copies.getOrDefault(title, List.of()).stream().map(Copy::file).toList();
  }

  Map<Title, Redirect> redirects() {
    return redirects;
  }

  /** The files in which no page could be recognised. */
  List<SavedFile> unidentified() {
    return unidentified;
  }

  Optional<SavedFile> unidentifiedNamed(Title title) {
    return Optional.ofNullable(unidentifiedByName.get(title));
  }

  /** The title under which a look-up reaches this unidentified file; empty if none does. */
  String titleLeadingTo(SavedFile file) {
    return file.titleByName().filter(title -> file.equals(unidentifiedByName.get(title)))
        .filter(title -> !copies.containsKey(title) && !redirects.containsKey(title)).map(Title::text).orElse("");
  }

  private void add(SavedFile file, Optional<PageIdentity> peeked) {
    if (peeked.isEmpty()) {
      unidentified.add(file);
      file.titleByName().ifPresent(title -> unidentifiedByName.putIfAbsent(title, file));
      return;
    }
    PageIdentity page = peeked.get();
    if (page.redirectTarget().isPresent()) {
      addRedirect(page.title(), page.redirectTarget().get(), page.fragment());
      return;
    }
    copies.computeIfAbsent(page.title(), title -> new ArrayList<>()).add(new Copy(file, page.revision()));
    page.redirectedFrom().ifPresent(from -> addRedirect(from, page.title(), page.fragment()));
    if (file.isOfOriginalRoutine()) {
      file.titleByName().ifPresent(asked -> addRedirect(asked, page.title(), ""));
    }
  }

  private void addRedirect(Title from, Title to, String fragment) {
    addRedirect(new Redirect(from, to, fragment, from.namespace()));
  }

  /** A later mention of the same redirect may add the section that an earlier one left out. */
  private void addRedirect(Redirect redirect) {
    redirects.merge(redirect.from(), redirect,
        (known, later) -> known.to().equals(later.to()) && known.fragment().isEmpty() ? later : known);
  }
}
