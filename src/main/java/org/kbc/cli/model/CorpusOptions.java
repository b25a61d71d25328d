package org.kbc.cli.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kbc.Kbc;
import org.kbc.Pipeline;
import org.kbc.article.Title;
import org.kbc.cli.option.Moment;
import org.kbc.common.BadInputException;
import org.kbc.common.Progress;
import org.kbc.learn.label.LabelFolder;
import org.kbc.learn.label.LabelledArticles;
import org.kbc.source.Corpus;
import org.kbc.source.PageSource;
import picocli.CommandLine.Option;

/** Where {@code kbc model} finds labelled data and the articles that it speaks of. */
final class CorpusOptions {
  private static final List<String> USUAL_SOURCES =
      List.of("pages", "dumps/repacked-2016-multistream.xml.bz2", "everyday");

  @Option(names = "--data", paramLabel = "DIR", description = {
      "The data folder, with semeval/, openings.tsv.gz and the articles, from which the other defaults come.",
      "Default: ../shared/data."})
  private @Nullable Path data;

  @Option(names = "--labels", paramLabel = "DIR", description = "The folder of labels. Default: KBC's own.")
  private Path labels = Path.of(System.getProperty("kbc.labels", "data/labels"));

  @Option(names = "--source", paramLabel = "SOURCE", description = {
      "A folder of saved pages, a dump or a wiki's URL; repeatable. An article comes from the first that has it.",
      "Default: pages/, the repacked dump and everyday/ of the data folder."})
  private List<String> sources = new ArrayList<>();

  @Option(names = "--contact", paramLabel = "CONTACT", description = "For a wiki: your e-mail address or user page.")
  private String contact = "";

  @Option(names = "--as-of", paramLabel = "DATE", converter = Moment.class,
      description = "For a wiki: read its pages as they stood at the start of a day, such as 2015-01-01 (UTC).")
  private @Nullable Instant asOf;

  @Option(names = "--cache", paramLabel = "DIR", description = "Where a dump's index and a wiki's pages are kept.")
  private @Nullable Path cache;

  /** The file that the user gave for an option, or else the data folder's. */
  Path file(@Nullable Path given, String usual, String option) {
    return fileIfAny(given, usual).orElseThrow(() -> new BadInputException(
        "there is no " + data().resolve(usual) + "; name the data folder with --data, or a file with " + option));
  }

  Optional<Path> fileIfAny(@Nullable Path given, String usual) {
    return Optional.ofNullable(given).or(() -> Optional.of(data().resolve(usual)).filter(Files::exists));
  }

  /** One of the project's label files: that of the data folder which the user named, or else KBC's own. */
  Path labels(String name) {
    Path named = data == null ? null : data.resolve("labels").resolve(name);
    Path file = named != null && Files.exists(named) ? named : labels.resolve(name);
    if (!Files.exists(file)) {
      throw new BadInputException("the labels " + file + " are missing; name their folder with --labels");
    }
    return file;
  }

  LabelledArticles articles(Collection<Title> titles, Progress progress) {
    return titles.isEmpty() ? new LabelledArticles(Map.of())
        : withSources(progress, all -> LabelledArticles.collect(titles, all, progress));
  }

  long changedSinceLabelled(LabelledArticles articles) {
    return articles.changedSince(LabelFolder.revisions(labels(LabelFolder.REVISIONS)));
  }

  <T> T withSources(Progress progress, Function<List<PageSource>, T> work) {
    return withPipelines(progress, all -> work.apply(all.stream().map(Pipeline::source).toList()));
  }

  <T> T withCorpora(Progress progress, Function<List<Corpus>, T> work) {
    return withPipelines(progress, all -> work.apply(all.stream().map(Pipeline::corpus).toList()));
  }

  private <T> T withPipelines(Progress progress, Function<List<Pipeline>, T> work) {
    List<Pipeline> pipelines = names().stream().map(name -> open(name, progress)).toList();
    try {
      return work.apply(pipelines);
    } finally {
      pipelines.forEach(Pipeline::close);
    }
  }

  private Path data() {
    return data == null ? Path.of("..", "shared", "data") : data;
  }

  private List<String> names() {
    List<String> names = sources.isEmpty()
        ? USUAL_SOURCES.stream().map(data()::resolve).filter(Files::exists).map(Path::toString).toList() : sources;
    if (names.isEmpty()) {
      throw new BadInputException("there are no articles in " + data() + "; name some with --source or --data");
    }
    return names;
  }

  private Pipeline open(String name, Progress progress) {
    Kbc.Builder builder = Kbc.builder().source(name).contact(contact).progress(progress);
    Optional.ofNullable(asOf).ifPresent(builder::asOf);
    return (cache == null ? builder : builder.cache(cache)).pipeline();
  }
}
