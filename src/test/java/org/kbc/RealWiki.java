package org.kbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.source.Corpus;
import org.kbc.source.Page;
import org.kbc.source.dump.Dumps;

/** The MediaWiki that {@code .ci/mediawiki start} serves on loopback, and the means to change its pages. */
public final class RealWiki {
  /** The root of {@link #addLargeTree}. */
  public static final String LARGE_ROOT = "Orl machine";
  private static final int ASSEMBLIES = 10;
  private static final int PARTS_OF_EACH = 12;
  /** Every so many articles of the dump are taken, so that they are of every sort. */
  private static final int STRIDE = 12;

  /** One revision, to be imported. */
  record Edit(String title, int year, String text) { }

  private RealWiki() { }

  /** Its address. Where there is none the calling test is skipped. */
  static String url() {
    String url = Objects.requireNonNullElse(System.getenv("KBC_TEST_WIKI"), "");
    assumeTrue(!url.isBlank(), "needs a wiki: export KBC_TEST_WIKI=$(.ci/mediawiki start)");
    return url;
  }

  /** Runs a maintenance script on the input, and gives its output. */
  public static String run(String input, String... script) throws IOException, InterruptedException {
    Path in = Files.writeString(Files.createTempFile("kbc-wiki", ".txt"), input);
    try {
      Process process = new ProcessBuilder(Stream.concat(Stream.of(".ci/mediawiki", "run"), Stream.of(script)).toList())
          .redirectInput(in.toFile()).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor()).as(output).isZero();
      return output;
    } finally {
      Files.delete(in);
    }
  }

  /** Adds revisions, each dated the first of June of its year. */
  static void add(List<Edit> edits) throws IOException, InterruptedException {
    run(edits.stream().map(edit -> """
        <page><title>%s</title><ns>%d</ns><revision><timestamp>%d-06-01T00:00:00Z</timestamp>
        <contributor><ip>127.0.0.1</ip></contributor><model>wikitext</model><format>text/x-wiki</format>
        <text xml:space="preserve">%s</text></revision></page>
        """.formatted(escaped(edit.title()), Title.of(edit.title()).namespace(), edit.year(), escaped(edit.text())))
        .collect(Collectors.joining("", "<mediawiki version=\"0.11\">", "</mediawiki>")), "importDump", "--no-updates");
  }

  /**
   * Adds a made-up machine of 10 assemblies, whose 120 parts are real articles of the dump. No real article there has
   * so large a tree, since nearly all its titles begin with A.
   *
   * @return the tree's edges as an overrides file, so that they do not hang on the model
   */
  public static String addLargeTree(Path dump, Path cache) throws IOException, InterruptedException {
    List<Page> articles = new ArrayList<>();
    try (Corpus corpus = Dumps.open(dump, cache, Progress.NONE)) {
      corpus.scan(1, entry -> entry, entry -> {
        if (entry instanceof Corpus.Entry.Content content) {
          articles.add(content.page());
        }
      }, Progress.NONE);
    }
    List<Edit> edits = new ArrayList<>();
    StringBuilder edges = new StringBuilder("from\tto\trole\n");
    List<String> assemblies = IntStream.range(0, ASSEMBLIES).mapToObj(i -> "Orl assembly " + i).toList();
    addWhole(LARGE_ROOT, assemblies, edits, edges);
    for (int i = 0; i < ASSEMBLIES; i++) {
      List<Page> parts = IntStream.range(i * PARTS_OF_EACH, (i + 1) * PARTS_OF_EACH)
          .mapToObj(part -> articles.get(part * STRIDE)).toList();
      addWhole(assemblies.get(i), parts.stream().map(part -> part.title().text()).toList(), edits, edges);
      parts.forEach(part -> edits.add(new Edit(part.title().text(), 2016, part.text())));
    }
    add(edits);
    return edges.toString();
  }

  private static void addWhole(String whole, List<String> parts, List<Edit> edits, StringBuilder edges) {
    edits.add(new Edit(whole, 2016, "The '''" + whole + "''' is a machine made in factories. " + parts.stream()
        .map(part -> "It contains [[" + part + "]].").collect(Collectors.joining(" "))));
    parts.forEach(part -> edges.append(whole).append('\t').append(part).append("\tpart\n"));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
