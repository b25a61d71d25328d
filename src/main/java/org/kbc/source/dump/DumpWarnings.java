package org.kbc.source.dump;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What the names of a dump's files show to be lacking. Their contents cannot: each part is a whole document. */
public final class DumpWarnings {
  private DumpWarnings() { }

  /** The warnings about {@code parts}, which the user named by {@code fileOrFolder}. */
  static List<String> about(Path fileOrFolder, List<Part> parts) {
    Optional<String> otherParts = Files.isDirectory(fileOrFolder) ? Optional.empty() : aboutOtherParts(fileOrFolder);
    List<String> unindexed = parts.stream().filter(part -> part.index() == null).map(Part::name).toList();
    return Stream.concat(otherParts.stream(), aboutIndexes(unindexed).stream()).toList();
  }

  private static Optional<String> aboutOtherParts(Path file) {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    return aboutOtherParts(Part.nameOf(file), folder.toString(),
        () -> Files.isReadable(folder) ? Part.filesIn(folder).stream().map(Part::nameOf).toList() : List.of());
  }

  /** Warns if a file that was named by itself seems to be one part of several, given the parts in its folder. */
  public static Optional<String> aboutOtherParts(String name, String folder, Supplier<List<String>> partsInFolder) {
    Optional<String> whole = DumpNames.wholeOf(name);
    if (whole.isEmpty()) {
      return Optional.empty();
    }
    long count = partsInFolder.get().stream().filter(other -> DumpNames.wholeOf(other).equals(whole)).count();
    return Optional.of(count > 1
        ? name + " is only one of " + count + " parts, and the pages of the others will be missing. To read them all, "
            + "name their folder, " + folder
        : name + " is named like one part of a dump, and the pages of any other parts will be missing. To read them "
            + "all, put them in one folder and name that");
  }

  /** Warns if any of the parts that have no index should have one. */
  public static Optional<String> aboutIndexes(List<String> unindexedParts) {
    List<String> names = unindexedParts.stream().filter(DumpNames::isMultistream).toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    String first = names.get(0);
    return Optional.of(first + " is a multistream dump, but its index is missing"
        + (names.size() == 1 ? "" : ", as for " + names.size() + " parts in all")
        + ". Put " + DumpNames.indexNames(first).get(0) + " beside it to save most of the time and disk");
  }
}
