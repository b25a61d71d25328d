package org.kbc.source.dump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kbc.source.dump.TestDumps.find;
import static org.kbc.source.dump.TestDumps.multistream;
import static org.kbc.source.dump.TestDumps.open;
import static org.kbc.source.dump.TestDumps.page;
import static org.kbc.source.dump.TestDumps.redirect;
import static org.kbc.source.dump.TestDumps.text;
import static org.kbc.source.dump.TestDumps.titles;
import static org.kbc.source.dump.TestDumps.xml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.article.Title;
import org.kbc.common.Progress;

class FolderOfPartsTest {
  @TempDir Path root;
  private Path parts;

  @BeforeEach
  void writeParts() throws IOException {
    parts = Files.createDirectory(root.resolve("parts $1?"));
    multistream(parts.resolve("mill-multistream2.xml-p1p9.bz2"), 1, List.of(page("A", "a"), redirect("B", "C")));
    Files.writeString(parts.resolve("mill-multistream10.xml"), xml(page("C", "c"), page("D", "d")), UTF_8);
    Files.writeString(parts.resolve("SHA256SUMS"), "sums", UTF_8);
  }

  @Test
  void partsWithAndWithoutAnIndexAreOneSourceInTheOrderOfTheirNumbers() {
    assertThat(parts.resolve("mill-multistream-index2.txt-p1p9.bz2")).exists();
    assertThat(Dumps.recognises(parts)).isTrue();
    assertThat(titles(parts)).containsExactly("A", "B", "C", "D");
    assertThat(text(find(parts, "B"))).isEqualTo("c");
  }

  @Test
  void aScanResumesAtAnyEntry() {
    for (int done = 0; done <= 4; done++) {
      List<String> rest = new ArrayList<>();
      open(parts).scanAfter(done, 2, Entries::title, rest::add, Progress.NONE);
      assertThat(rest).isEqualTo(List.of("A", "B", "C", "D").subList(done, 4));
    }
  }

  @Test
  void progressRisesToTheWhole() {
    List<Double> fractions = new ArrayList<>();
    open(parts).scan(2, Entries::title, title -> { }, (task, done, total) -> fractions.add((double) done / total));
    assertThat(fractions).isSorted().endsWith(1.0).hasSizeGreaterThan(2);
  }

  @Test
  void theCacheMayLieInAFolderOfAnyName() {
    try (Dump dump = Dumps.open(parts, parts, Progress.NONE)) {
      assertThat(text(dump.find(Title.of("D")))).isEqualTo("d");
    }
    assertThat(parts.resolve("dumps")).isDirectoryContaining("glob:**.sqlite");
  }

  @Test
  void dumpsOfTwoWikisAreNotMixed() throws IOException {
    Files.writeString(parts.resolve("other.xml"), xml(page("A", "z")).replace("millwiki", "otherwiki"), UTF_8);
    assertThatThrownBy(() -> find(parts, "A")).hasMessageContaining("several wikis (millwiki, otherwiki)");
  }

  @Test
  void savedPagesBesideASitemapAreNoDump() throws IOException {
    Files.writeString(root.resolve("sitemap.xml"), "<urlset/>", UTF_8);
    Files.writeString(root.resolve("Mill.html"), "<html></html>", UTF_8);
    assertThat(Dumps.recognises(root)).isFalse();
    assertThat(Dumps.recognises(root.resolve("Mill.html"))).isFalse();
  }
}
