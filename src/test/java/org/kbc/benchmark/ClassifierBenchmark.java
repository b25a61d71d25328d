package org.kbc.benchmark;

import static org.kbc.benchmark.Figures.print;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.kbc.Pipeline;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.Method;
import org.kbc.component.Scope;
import org.kbc.learn.label.LabelledArticles;
import org.kbc.learn.label.RoleLabels;
import org.kbc.method.Analyser;
import org.kbc.method.Classifier;
import org.kbc.method.Classifiers;
import org.kbc.method.essential.LinkReading;
import org.kbc.method.paper.PaperAnalyser;
import org.kbc.model.MarkedSentence;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.BertShape;
import org.kbc.model.bert.Encoder;
import org.kbc.model.bert.ModelFolder;
import org.kbc.model.bert.Passage;
import org.kbc.model.bert.PassageBatch;
import org.kbc.model.bert.Tensor;
import org.kbc.model.bert.Weights;
import org.kbc.model.bert.WordPieces;
import org.kbc.model.torch.TorchEncoder;
import org.kbc.source.folder.FolderSource;

/** The classifier on both engines, beside the original's way: BERT-base in 32 bits, a sentence at a time. */
public final class ClassifierBenchmark {
  private static final BertShape BERT_BASE = new BertShape(12, 768, 12, 3072, 30522, 512, 2, 1e-12f);
  private static final int SENTENCES = 2000;
  private static final int SLOW_SENTENCES = 400;
  private static final int BASELINE_SENTENCES = 100;

  private ClassifierBenchmark() { }

  public static void main(String[] args) {
    List<Title> titles = RoleLabels.read(Path.of(args[0], "labels", "roles-dev.jsonl")).stream()
        .map(RoleLabels::title).toList();
    LabelledArticles labelled =
        LabelledArticles.collect(titles, List.of(new FolderSource(Path.of(args[0], "pages"))), Progress.NONE);
    List<Article> articles = titles.stream().map(labelled::get).toList();
    List<String> sentences = markedSentences(articles);

    double ours;
    try (Classifier onnx = Classifiers.open(null, "onnx")) {
      ours = perSecond(sentences, onnx::relations);
      print("Classifier, onnx: %.0f sentences a second", ours);
      for (Method method : Method.values()) {
        Analyser analyser = Pipeline.analyser(onnx, new AnalysisSettings(method, 10, 0.5));
        print("Method %s, links judged: %.1f articles a second", method.label(),
            articles(articles, analyser, Scope.FULL));
      }
      print("Leaves, kind and KV only: %.0f articles a second",
          articles(articles, Pipeline.analyser(onnx, AnalysisSettings.DEFAULT), Scope.LEAF));
    }
    try (Classifier torch = Classifiers.open(null, "pytorch")) {
      print("Classifier, pytorch: %.0f sentences a second",
          perSecond(sentences.subList(0, SLOW_SENTENCES), torch::relations));
    }
    double baseline = baseline(sentences.subList(0, BASELINE_SENTENCES));
    print("Classifier over BERT-base: %.1f times", ours / baseline);
  }

  /** Sentences that method paper really asks about, in random order. */
  private static List<String> markedSentences(List<Article> articles) {
    List<String> sentences = new ArrayList<>();
    Analyser paper = new PaperAnalyser(new Recorder(sentences), new AnalysisSettings(Method.PAPER, 5, 0.5));
    articles.forEach(article -> paper.analyse(article, Scope.FULL));
    Collections.shuffle(sentences, new Random(1));
    return sentences.subList(0, Math.min(SENTENCES, sentences.size()));
  }

  private static double baseline(List<String> sentences) {
    Random random = new Random(1);
    Map<String, Tensor> tensors = new HashMap<>();
    for (BertShape.Unit unit : BERT_BASE.units()) {
      tensors.put(unit.weightName(), noise(random, unit.shape()));
      tensors.put(unit.biasName(), noise(random, unit.shape().subList(0, 1)));
    }
    Bert base = new Bert(BERT_BASE, new Weights("random", tensors), ModelFolder.bundled().readBase().tokenizer());
    float[] input = noise(random, List.of(Passage.MAX_TOKENS, BERT_BASE.width())).floats();
    try (WordPieces pieces = base.openPieces(); Encoder encoder = new TorchEncoder(base)) {
      List<Passage> passages = sentences.stream().map(each -> MarkedSentence.parse(each).passage(pieces)).toList();
      double rate = perSecond(passages, some -> some.forEach(passage -> encoder.encode(
          new PassageBatch(List.of(passage)), Arrays.copyOf(input, passage.length() * BERT_BASE.width()))));
      print("BERT-base in PyTorch, one at a time: %.1f sentences a second (%.0f tokens each)", rate,
          passages.stream().mapToInt(Passage::length).average().orElseThrow());
      return rate;
    }
  }

  private static double articles(List<Article> articles, Analyser analyser, Scope scope) {
    return perSecond(articles, some -> some.parallelStream().forEach(article -> analyser.analyse(article, scope)));
  }

  /** By the clock, after warming up on a quarter of the items. */
  private static <T> double perSecond(List<T> items, Consumer<List<T>> work) {
    work.accept(items.subList(0, items.size() / 4));
    long start = System.nanoTime();
    work.accept(items);
    return items.size() * 1e9 / (System.nanoTime() - start);
  }

  private static Tensor noise(Random random, List<Integer> shape) {
    float[] values = new float[shape.stream().reduce(1, (a, b) -> a * b)];
    for (int i = 0; i < values.length; i++) {
      values[i] = (random.nextFloat() - 0.5f) / 10;
    }
    return new Tensor.Full(shape, values);
  }

  private record Recorder(List<String> asked) implements Classifier {
    @Override
    public List<String> relations(List<String> markedSentences) {
      asked.addAll(markedSentences);
      return Collections.nCopies(markedSentences.size(), "Other");
    }

    @Override
    public KindEstimate kind(Article article) {
      return KindEstimate.of(Kind.OTHER);
    }

    @Override
    public List<LinkReading> links(Article article) {
      return List.of();
    }

    @Override
    public String modelId() {
      return "none";
    }

    @Override
    public String engine() {
      return "none";
    }

    @Override
    public void close() { }
  }
}
