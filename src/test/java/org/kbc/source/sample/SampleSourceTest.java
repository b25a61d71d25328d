package org.kbc.source.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kbc.article.Article;
import org.kbc.article.Citation;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.html.HtmlReader;
import org.kbc.method.works.DistinctWorks;
import org.kbc.method.works.PaperWorks;
import org.kbc.source.Corpus;
import org.kbc.source.Lookup;
import org.kbc.source.Page;

class SampleSourceTest {
  private final SampleSource source = new SampleSource();

  @Test
  void theIndexListsEveryPageUnderTheTitleThatItStates() throws IOException {
    List<String> stated = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("data", "sample"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".html")).toList()) {
        stated.add(HtmlReader.identify(Files.readString(file, UTF_8)).orElseThrow().title().text());
      }
    }

    assertThat(articles()).extracting(article -> article.title().text())
        .hasSizeGreaterThan(40).containsExactlyInAnyOrderElementsOf(stated);
  }

  @Test
  void itSaysThatItIsIllustrative() {
    assertThat(source.info()).isEqualTo(new SampleSource().info());
    assertThat(source.info().illustrative()).isTrue();
    assertThat(source.info().name()).isEqualTo("sample");
  }

  @Test
  void everyRedirectLeadsToItsPage() {
    List<Corpus.Entry.Redirect> redirects = entries(Corpus.Entry.Redirect.class);

    assertThat(redirects).isNotEmpty()
        .allSatisfy(redirect -> assertThat(page(redirect.from().text()).title()).isEqualTo(redirect.to()));
  }

  @Test
  void aMisspeltTitleIsMissingAndGetsSuggestions() {
    assertThat(source.find(Title.of("Bicicle"))).isEqualTo(new Lookup.Missing());
    assertThat(source.suggest(Title.of("Bicicle"))).startsWith(Title.of("Bicycle"));
  }

  @Test
  void springIsTheOneDisambiguationPage() {
    assertThat(articles()).filteredOn(Article::disambiguation)
        .extracting(Article::title).containsExactly(Title.of("Spring"));
  }

  @Test
  void bothMethodsCountTheSameWorksAndNoWebPage() {
    assertThat(articles()).filteredOn(article -> !article.disambiguation()).allSatisfy(article -> {
      int works = (int) article.citations().stream().filter(cited -> cited.form() != Citation.Form.WEB).count();
      assertThat(DistinctWorks.of(article)).as(article.title().text()).isNotEmpty().hasSize(works);
      assertThat(PaperWorks.of(article)).as(article.title().text()).hasSize(works);
    });
  }

  @Test
  void everyArticleIsReachedFromTheThreeRootsInTwoLinks() {
    Set<Title> reached = Stream.of("Bicycle", "Toaster", "Paper clip").map(Title::of).collect(Collectors.toSet());
    for (int level = 0; level < 2; level++) {
      reached.addAll(reached.stream()
          .flatMap(title -> read(page(title.text())).blocks())
          .flatMap(block -> block.links().stream())
          .flatMap(link -> source.find(link.target()) instanceof Lookup.Found found
              ? Stream.of(found.page().title()) : Stream.empty())
          .toList());
    }

    assertThat(articles()).filteredOn(article -> !article.disambiguation())
        .extracting(Article::title).containsExactlyInAnyOrderElementsOf(reached);
  }

  private Page page(String title) {
    return ((Lookup.Found) source.find(Title.of(title))).page();
  }

  private List<Article> articles() {
    return entries(Corpus.Entry.Content.class).stream().map(content -> read(content.page())).toList();
  }

  private <T> List<T> entries(Class<T> type) {
    List<Corpus.Entry> entries = new ArrayList<>();
    source.scan(2, entry -> entry, entries::add, Progress.NONE);
    return entries.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static Article read(Page page) {
    return HtmlReader.read(page.text(), page.title());
  }
}
