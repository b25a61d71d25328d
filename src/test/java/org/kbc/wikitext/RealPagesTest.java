package org.kbc.wikitext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.SharedData;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Link;
import org.kbc.article.Section;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.html.HtmlReader;
import org.kbc.method.works.DistinctWorks;
import org.kbc.method.works.PaperWorks;
import org.kbc.phrase.Sentences;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.source.PageSource;
import org.kbc.source.Pages;
import org.kbc.source.dump.Dumps;
import org.kbc.source.folder.FolderSource;

class RealPagesTest {
  private static final Pattern LEFTOVER = Pattern.compile(
      "\\{\\{|}}|\\[\\[|]]|\\{\\||\\|}|''|</?[a-zA-Z][^<>]*>|<!--|-->|&#?\\w+;|==|__[A-Z]+__"
          + "|\\[https?:|\\w\\|\\w+=|thumb\\|");

  @ParameterizedTest
  @ValueSource(strings = {"enwiki-2016-excerpt", "repacked-2016-multistream", "aawiki-20260101-pages-meta-current",
      "enwiktionary-20150224-pages-articles-multistream"})
  void everyPageRoundTripsAndFewSentencesKeepMarkup(String dump) throws Exception {
    Map<String, String> pages = DumpTexts.read(SharedData.path("dumps/" + dump + ".xml.bz2"));
    List<Block> blocks = new ArrayList<>();
    pages.forEach((name, text) -> {
      assertThat(Rebuilder.rebuild(Wikitext.parse(text))).as(name).isEqualTo(text);
      Article article = WikitextReader.read(Title.of(name), 0, "", text);
      WikitextFuzzer.check(article);
      if (article.title().isArticle()) {
        article.blocks().forEach(blocks::add);
      }
    });
    // Every block has a sentence at least, so only those with markup need the slow splitting.
    long spoilt = blocks.stream().filter(block -> hasMarkup(block.text()))
        .flatMap(block -> Sentences.split(block).stream()).filter(sentence -> hasMarkup(sentence.text())).count();
    System.out.printf(Locale.ROOT, "%s: %d pages, %d blocks, %d sentences with markup%n",
        dump, pages.size(), blocks.size(), spoilt);
    assertThat(pages).isNotEmpty();
    assertThat((double) spoilt).isLessThanOrEqualTo(0.005 * blocks.size());
  }

  private static boolean hasMarkup(String text) {
    return text.chars().anyMatch(c -> "{}[]<>&=_|'".indexOf(c) >= 0) && LEFTOVER.matcher(text).find();
  }

  @Test
  void oneRevisionReadsAlikeFromWikitextAndFromHtml() throws IOException {
    JsonNode record = englishRecord();
    Title title = Title.of(record.get("name").asText());
    Article fromWikitext = WikitextReader.read(title, 0, "", record.at("/article_body/wikitext").asText());
    Article fromHtml = HtmlReader.read(record.at("/article_body/html").asText(), title);

    Set<Title> both = new HashSet<>(targets(fromWikitext));
    both.retainAll(targets(fromHtml));
    int either = targets(fromWikitext).size() + targets(fromHtml).size() - both.size();
    int ownValue = DistinctWorks.of(fromWikitext).size();
    int htmlValue = DistinctWorks.of(fromHtml).size();
    System.out.printf(Locale.ROOT, "Wikitext against HTML: %d of %d link targets, KV %d and %d, paper KV %d and %d%n",
        both.size(), either, ownValue, htmlValue, PaperWorks.of(fromWikitext).size(), PaperWorks.of(fromHtml).size());

    assertThat(both.size() / (double) either).isGreaterThanOrEqualTo(0.95);
    assertThat(htmlValue).isPositive();
    assertThat(ownValue).isCloseTo(htmlValue, within(1));
    assertThat(fromWikitext.sections()).map(Section::heading)
        .isEqualTo(fromHtml.sections().stream().map(Section::heading).toList());
  }

  @Test
  void nearbyRevisionsHaveNearlyTheSameKnowledgeValueFromWikitextAndFromHtml(@TempDir Path cache) {
    List<String> titles = List.of("Actinide", "Aerodynamics", "Ammonia", "Aircraft");
    try (PageSource dump = Dumps.open(SharedData.path("dumps/repacked-2016-multistream.xml.bz2"), cache, Progress.NONE);
        PageSource folder = new FolderSource(SharedData.path("pages"))) {
      for (String title : titles) {
        int fromWikitext = knowledgeValue(dump, title);
        int fromHtml = knowledgeValue(folder, title);
        System.out.printf(Locale.ROOT, "%s: KV %d from wikitext, %d from HTML%n", title, fromWikitext, fromHtml);
        assertThat(fromWikitext).as(title).isPositive().isCloseTo(fromHtml, within(1));
      }
    }
  }

  private static int knowledgeValue(PageSource source, String title) {
    Page page = ((Lookup.Found) source.find(Title.of(title))).page();
    return DistinctWorks.of(Pages.read(page, Pages.of(source))).size();
  }

  private static Set<Title> targets(Article article) {
    return article.blocks().flatMap(block -> block.links().stream()).map(Link::target).collect(Collectors.toSet());
  }

  private static JsonNode englishRecord() throws IOException {
    Path file = SharedData.path("formats/enterprise-2023.ndjson.gz");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(in).readAll().stream()
          .filter(record -> record.get("url").asText().startsWith("https://en.")).findFirst().orElseThrow();
    }
  }
}
