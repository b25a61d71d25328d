package org.kbc.source.dump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DumpWarningsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "w-20261001-pages-articles1.xml-p1p41242.bz2, w-20261001-pages-articles27.xml-p41243p90000.bz2",
    "w-20261001-pages-articles11.xml-p1p9.bz2, w-20261001-pages-articles11.xml-p10p19.bz2",
    "w-20261001-pages-meta-current1.xml.bz2, w-20261001-pages-meta-current2.xml.bz2",
    "w-20261001-pages-articles-multistream1.xml, w-20261001-pages-articles-multistream2.xml",
    "w-2026-10-01-p10p1134.xml.bz2, w-2026-10-01-p1135p9000.xml.bz2",
    "w_namespace_0_chunk_0.tar.gz, w_namespace_0_chunk_12.tar.gz",
    "w_namespace_0_0.ndjson, w_namespace_0_1.ndjson",
  })
  void onePartIsPointedOutButNotTheFolderOfAll(String first, String second) throws IOException {
    Path part = create(first);
    assertThat(warnings(part)).singleElement().asString().startsWith("warning: " + first + " is named like one part");
    create(second);
    assertThat(warnings(part)).singleElement().asString()
        .contains("only one of 2 parts", "name their folder, " + folder);
    assertThat(warnings(folder)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "w-20261001-pages-articles.xml.bz2, w-20261001-pages-articles1.xml-p1p9.bz2",
    "w-2026-10-01.xml, w-2026-11-01.xml",
    "articles-20261001.xml, articles-20261101.xml",
    "w_namespace_0.tar.gz, w_namespace_10.tar.gz",
  })
  void aWholeDumpIsNotTakenForAPart(String whole, String neighbour) throws IOException {
    create(neighbour);
    assertThat(warnings(create(whole))).isEmpty();
  }

  @Test
  void partsOfAnotherDateAreNotCounted() throws IOException {
    create("w-2026-11-01-p10p19.xml.bz2");
    assertThat(warnings(create("w-2026-10-01-p1p9.xml.bz2"))).singleElement().asString().contains("is named like");
  }

  @Test
  void anAbsentIndexIsNamed() throws IOException {
    Path dump = create("w-multistream.xml.bz2");
    assertThat(warnings(dump)).singleElement().asString()
        .contains("its index is missing", "Put w-multistream-index.txt.bz2 beside it");
    create("w-multistream-index.txt");
    assertThat(warnings(dump)).isEmpty();
  }

  @Test
  void partsWithoutTheirIndexesShareOneWarning() throws IOException {
    for (int part = 1; part <= 3; part++) {
      create("w-multistream" + part + ".xml-p1p9.bz2");
    }
    create("w-multistream-index1.txt-p1p9.bz2");
    assertThat(warnings(folder)).singleElement().asString().contains("2 parts", "w-multistream-index2.txt-p1p9.bz2");
  }

  private Path create(String name) throws IOException {
    return Files.createFile(folder.resolve(name));
  }

  private List<String> warnings(Path fileOrFolder) {
    Notices notices = new Notices();
    Dumps.open(fileOrFolder, folder, notices).close();
    return notices.messages;
  }
}
