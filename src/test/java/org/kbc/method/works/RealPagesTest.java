package org.kbc.method.works;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.kbc.SharedData;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.common.Progress;
import org.kbc.html.HtmlReader;
import org.kbc.source.Corpus;
import org.kbc.source.folder.FolderSource;

/** The folder source, the HTML reader and both rules for works, together on real Wikipedia pages. */
class RealPagesTest {
  private static final Map<String, Article> PAGES = new HashMap<>();

  @BeforeAll
  static void readEveryPage() {
    readAll("pages").forEach(article -> PAGES.put(article.title().text(), article));
  }

  @AfterAll
  static void release() {
    PAGES.clear();
  }

  @Test
  void everyPageHasProseAndARevision() {
    assertThat(PAGES.values()).hasSize(697).allMatch(page -> page.revision() > 0 && page.blocks().count() > 0);
    assertThat(PAGES.values().stream().filter(Article::disambiguation).map(page -> page.title().text()))
        .containsExactlyInAnyOrder("Ceres", "Energy efficiency");
  }

  @Test
  void pagesOfOtherOriginsAreReadToo() {
    assertThat(readAll("everyday")).hasSize(439).allMatch(page -> page.blocks().count() > 0);
    assertThat(readAll("formats")).hasSize(5).allMatch(page -> page.revision() > 0 && !page.citations().isEmpty());
  }

  @Test
  void noFurnitureLeaksIntoProse() {
    Stream<String> texts = PAGES.values().stream().flatMap(Article::blocks).map(Block::text);
    List<String> leaks = List.of("[edit]", "[citation needed]", "mw-parser-output", "displaystyle", "  ");
    assertThat(texts.filter(text -> leaks.stream().anyMatch(text::contains))).isEmpty();
  }

  @Test
  void everyLabelledTargetIsALinkButOneThatOnlyAHatnoteLinks() throws IOException {
    List<String> unlinked = new ArrayList<>();
    for (String line : Files.readAllLines(SharedData.path("labels/roles-train.jsonl"), UTF_8)) {
      JsonNode labels = new ObjectMapper().readTree(line);
      List<String> links = PAGES.get(labels.get("title").asText()).blocks()
          .flatMap(block -> block.links().stream()).map(link -> link.target().text()).toList();
      Stream.of("part", "material", "assembly", "research").flatMap(role -> labels.get(role).valueStream())
          .map(JsonNode::asText).filter(target -> !links.contains(target)).forEach(unlinked::add);
    }
    assertThat(unlinked).containsExactly("Nuclear fission");
  }

  @Test
  void thePaperRuleGivesWhatTheOriginalRoutineGave() throws IOException {
    List<String> rows = Files.readAllLines(SharedData.path("labels/paper-kv.tsv"), UTF_8);
    List<String> ours = rows.stream().map(row -> row.split("\t")[0])
        .map(title -> title + "\t" + PaperWorks.of(PAGES.get(title)).size()).toList();
    assertThat(ours.stream().filter(rows::contains)).hasSizeGreaterThanOrEqualTo(103)
        .contains("Paper clip\t16", "Wire\t6", "Radar\t0", "Computer\t127");
  }

  @Test
  void distinctWorksMendTheOriginalsMissesAndRepeats() {
    assertThat(DistinctWorks.of(PAGES.get("Radar"))).hasSizeBetween(35, 50);
    assertThat(DistinctWorks.of(PAGES.get("Computer"))).hasSizeBetween(80, 100).doesNotHaveDuplicates();
  }

  private static List<Article> readAll(String folder) {
    List<Article> articles = new ArrayList<>();
    new FolderSource(SharedData.path(folder)).scan(2, entry -> {
      assertThat(entry).isNotInstanceOf(Corpus.Entry.Damaged.class);
      return entry instanceof Corpus.Entry.Content content ? List.of(HtmlReader.read(content.page().text(), null))
          : List.<Article>of();
    }, articles::addAll, Progress.NONE);
    return articles;
  }
}
