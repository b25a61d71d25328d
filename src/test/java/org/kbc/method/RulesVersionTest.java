package org.kbc.method;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.Pipeline;
import org.kbc.SharedData;
import org.kbc.article.Article;
import org.kbc.common.Progress;
import org.kbc.common.Sha256;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Method;
import org.kbc.component.Scope;
import org.kbc.method.essential.LinkReading;
import org.kbc.method.essential.LinkedText;
import org.kbc.model.bert.Head;
import org.kbc.source.Corpus;
import org.kbc.source.Pages;
import org.kbc.source.dump.Dumps;
import org.kbc.source.sample.SampleSource;

/** Stored analyses lapse only when the version rises, so a change to what is read or decided must not go unnoticed. */
class RulesVersionTest {
  private static final int PINNED_VERSION = 2;

  @TempDir
  private Path cache;

  @Test
  void risesWithAnyChangeToTheAnalysesOfHtml() {
    assertPinned(new SampleSource(), "f5d77ad0a787abe5");
  }

  @Test
  void risesWithAnyChangeToTheAnalysesOfWikitext() {
    try (Corpus dump = Dumps.open(SharedData.path("dumps/enwiki-2016-excerpt.xml.bz2"), cache, Progress.NONE)) {
      assertPinned(dump, "83514a2c6dfcd219");
    }
  }

  private static void assertPinned(Corpus corpus, String pinnedDigest) {
    MessageDigest digest = Sha256.newDigest();
    corpus.scan(2, RulesVersionTest::analyses, text -> digest.update(text.getBytes(UTF_8)), Progress.NONE);
    assertThat(Map.entry(RulesVersion.CURRENT, HexFormat.of().formatHex(digest.digest(), 0, 8)))
        .as("if a reader or a rule changed, raise RulesVersion.CURRENT; then pin the new version and digests here")
        .isEqualTo(Map.entry(PINNED_VERSION, pinnedDigest));
  }

  private static String analyses(Corpus.Entry entry) {
    if (!(entry instanceof Corpus.Entry.Content content)) {
      return "";
    }
    Article article = Pages.read(content.page());
    return Stream.of(Method.values())
        .map(method -> Pipeline.analyser(new Echo(), new AnalysisSettings(method, 10, 0.5)))
        .map(analyser -> analyser.analyse(article, Scope.FULL).toString())
        .collect(Collectors.joining());
  }

  /** Its answers depend on all that it is shown and, unlike a model's, on no processor. */
  private static final class Echo implements Classifier {
    @Override
    public List<String> relations(List<String> markedSentences) {
      return markedSentences.stream().map(sentence -> pick(Head.RELATION, sentence)).toList();
    }

    @Override
    public String kind(Article article) {
      return pick(Head.KIND, LinkedText.opening(article));
    }

    @Override
    public List<LinkReading> roles(Article article) {
      LinkedText prose = LinkedText.of(article);
      return prose.candidates().stream().map(candidate -> {
        List<LinkReading.Quote> quotes = candidate.mentions().stream().map(each -> prose.lines().get(each.line()))
            .map(line -> new LinkReading.Quote(line.text(), line.setting())).toList();
        return new LinkReading(candidate.target(), candidate.fragment(), candidate.phrases(), quotes.size(), "part",
            Math.floorMod(quotes.get(0).sentence().hashCode(), 100) / 100.0, quotes);
      }).toList();
    }

    @Override
    public String modelId() {
      return "echo";
    }

    @Override
    public String engine() {
      return "none";
    }

    @Override
    public void close() { }

    private static String pick(Head head, String input) {
      return head.labels().get(Math.floorMod(input.hashCode(), head.labels().size()));
    }
  }
}
