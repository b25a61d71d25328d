package org.kbc.learn.train;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kbc.common.BadInputException;
import org.kbc.component.Kind;
import org.kbc.learn.label.KindLabel;
import org.kbc.learn.label.LabelledArticles;
import org.kbc.method.KindPassage;
import org.kbc.method.essential.Candidate;
import org.kbc.method.essential.LinkObserver;
import org.kbc.method.essential.Screen;
import org.kbc.model.MarkedSentence;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.BertShape;
import org.kbc.model.bert.Embeddings;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.ModelWriter;
import org.kbc.model.bert.Network;
import org.kbc.model.bert.Tensor;
import org.kbc.model.bert.Weights;
import org.kbc.model.bert.WordPieces;
import org.kbc.model.onnx.OnnxEncoder;

/** Teaches one encoder relations, roles, shares and kinds together, then calibrates it and writes it out. */
public record FineTuning(TrainingData data, LabelledArticles articles, Epochs epochs) {
  /** Most articles are of kind other, so each epoch sees only this part of those. */
  private static final double OTHER_KIND_RATE = 0.4;

  /**
   * How many times each task's data is gone through.
   *
   * @param roles articles' links, with their roles and shares, in their sentences and by name
   * @param pairs the shares of things that were labelled without an article
   */
  public record Epochs(int relations, int roles, int pairs, int kinds) {
    public Epochs {
      if (relations < 0 || roles < 0 || pairs < 0 || kinds < 0) {
        throw new BadInputException("a number of epochs cannot be negative");
      }
    }
  }

  /** Trains from {@code base}, of which {@code origin} says what it takes to find it again. */
  public void run(Bert base, Map<String, Object> origin, Trainer trainer) {
    Random random = new Random(trainer.optimisation().seed());
    List<LabelledText> texts = data.texts(articles);
    List<LabelledText> seen = texts.stream().filter(text -> !isHeldOut(text)).toList();
    Screen screen;
    List<TrainingStep> steps;
    try (WordPieces pieces = base.openPieces()) {
      Embeddings words = new Embeddings(base.shape(), base.weights(), new float[0]);
      screen = ScreenFit.of(seen, pieces, words, random);
      List<Screened> screened = seen.stream()
          .map(text -> new Screened(text, List.copyOf(screen.hopefuls(text.prose(), pieces, words).keySet()))).toList();
      steps = plan(screened, pieces, new Planner(trainer.optimisation().batchTokens(), random));
    }
    Bert taught = trainer.teach(base, steps);
    Map<String, Tensor> tensors = new HashMap<>(taught.weights().quantised().tensors());
    tensors.put(Screen.TENSOR, screen.regression().tensor());
    if (data.shares().isEmpty()) {
      // An untaught head would give every link the same share; without one, alternatives divide a share as 1/n.
      BertShape.Unit unit = Head.SHARE.unit(base.shape());
      tensors.keySet().removeAll(List.of(unit.weightName(), unit.biasName()));
    }
    Bert compact = taught.with(new Weights(taught.weights().origin(), tensors));
    try (Network network = new Network(compact, OnnxEncoder::new)) {
      Map<String, Tensor> calibration =
          CalibrationFit.of(texts.stream().filter(this::isHeldOut).toList(), new LinkObserver(network, screen), random);
      Bert calibrated = compact.with(compact.weights().with(calibration));
      ModelWriter.writeTrained(calibrated, recipe(origin, trainer), trainer.folder());
    }
    Checkpoint.discard(trainer.folder());
  }

  private record Screened(LabelledText text, List<Candidate> hopefuls) { }

  private record Planner(int batchTokens, Random random) {
    <T> List<TrainingStep> plan(int epochs, List<T> items, Function<T, List<Example>> examples) {
      List<TrainingStep> steps = new ArrayList<>();
      for (int i = 0; i < epochs; i++) {
        List<Example> epoch = items.stream().flatMap(item -> examples.apply(item).stream()).toList();
        steps.addAll(LabelStep.epoch(epoch, batchTokens, random));
      }
      return steps;
    }
  }

  private List<TrainingStep> plan(List<Screened> screened, WordPieces pieces, Planner planner) {
    LinkExamples links = new LinkExamples(pieces, planner.random());
    return interleave(List.of(
        planner.plan(epochs.relations(), data.relations(), each -> List.of(
            Example.of(MarkedSentence.parse(each.marked()).passage(pieces), Head.RELATION, each.relation()))),
        planner.plan(epochs.roles(), screened, each -> links.inSentences(each.text(), each.hopefuls())),
        planner.plan(epochs.roles(), screened, each -> links.byName(each.text(), each.hopefuls())),
        planner.plan(epochs.pairs(), data.pairs(), links::byName),
        planner.plan(epochs.kinds(), data.kinds(), each -> kindExamples(each, pieces, planner.random()))));
  }

  /** Spreads each task's steps evenly over the run, so that none is forgotten by its end. */
  private static List<TrainingStep> interleave(List<List<TrainingStep>> tasks) {
    return tasks.stream()
        .flatMap(task -> IntStream.range(0, task.size()).mapToObj(i -> Map.entry((i + 0.5) / task.size(), task.get(i))))
        .sorted(Map.Entry.comparingByKey()).map(Map.Entry::getValue).toList();
  }

  private boolean isHeldOut(LabelledText text) {
    return data.heldOut().contains(text.prose().title());
  }

  private List<Example> kindExamples(KindLabel label, WordPieces pieces, Random random) {
    return label.kind() == Kind.OTHER && random.nextDouble() >= OTHER_KIND_RATE
        ? List.of()
        : List.of(Example.of(KindPassage.of(label.article(articles), pieces), Head.KIND, label.kind().label()));
  }

  private Map<String, Object> recipe(Map<String, Object> origin, Trainer trainer) {
    return new TreeMap<>(Map.of("base", origin, "data", data.digests(),
        "optimisation", trainer.optimisation(), "epochs", epochs,
        "relationSentences", data.relations().size(), "roleArticles", data.roles().size(),
        "shareThings", data.shares().size(), "calibrationArticles", data.heldOut().size(),
        "kindArticles", data.kinds().size()));
  }
}
