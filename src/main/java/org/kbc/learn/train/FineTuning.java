package org.kbc.learn.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kbc.common.BadInputException;
import org.kbc.learn.label.LabelledArticles;
import org.kbc.learn.label.RoleLabels;
import org.kbc.method.KindPassage;
import org.kbc.method.essential.LinkedText;
import org.kbc.method.essential.RoleObserver;
import org.kbc.method.essential.Screen;
import org.kbc.model.MarkedSentence;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.Embeddings;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.ModelWriter;
import org.kbc.model.bert.Network;
import org.kbc.model.bert.Tensor;
import org.kbc.model.bert.WordPieces;
import org.kbc.model.onnx.OnnxEncoder;

/** Teaches one encoder relations, roles and kinds together, then calibrates it and writes it out. */
public record FineTuning(TrainingData syllabus, LabelledArticles shelf, Epochs epochs) {
  /** Most articles are of kind other, so each epoch sees only this share of those. */
  private static final double OTHER_KIND_SHARE = 0.4;

  /** How many times each task's data is gone through. */
  public record Epochs(int relations, int roles, int kinds) {
    public Epochs {
      if (relations < 0 || roles < 0 || kinds < 0) {
        throw new BadInputException("a number of epochs cannot be negative");
      }
    }
  }

  public void run(Bert base, Trainer trainer) {
    Random random = new Random(trainer.optimisation().seed());
    List<RoleTraining.Text> texts = texts(syllabus.roles());
    List<RoleTraining.Text> heldOut = texts(syllabus.calibration());
    Screen screen;
    List<TrainingStep> lessons;
    try (WordPieces pieces = base.openPieces()) {
      Embeddings words = new Embeddings(base.shape(), base.weights(), new float[0]);
      screen = RoleTraining.fitScreen(texts, pieces, words, random);
      Planner planner = new Planner(trainer.optimisation().batchTokens(), random);
      List<Example> relations = relationExamples(pieces);
      List<RoleTraining.Screened> screened = texts.stream().map(text -> text.through(screen, pieces, words)).toList();
      lessons = interleave(List.of(
          planner.plan(Head.RELATION, epochs.relations(), () -> relations),
          planner.plan(Head.ROLE, epochs.roles(),
              () -> screened.stream().flatMap(each -> RoleTraining.examples(each, pieces, random).stream()).toList()),
          planner.plan(Head.KIND, epochs.kinds(), () -> kindExamples(pieces, random))));
    }
    Bert taught = trainer.teach(base, lessons);
    Bert compact = taught.with(taught.weights().quantised().with(Map.of(Screen.TENSOR, screen.regression().tensor())));
    try (Network network = new Network(compact, OnnxEncoder::new)) {
      Map<String, Tensor> calibration = RoleTraining.calibrate(heldOut, new RoleObserver(network, screen), random);
      ModelWriter.writeTrained(compact.with(compact.weights().with(calibration)), recipe(trainer), trainer.folder());
    }
    Checkpoint.discard(trainer.folder());
  }

  private record Planner(int batchTokens, Random random) {
    List<TrainingStep> plan(Head head, int epochs, Supplier<List<Example>> epoch) {
      List<TrainingStep> lessons = new ArrayList<>();
      for (int i = 0; i < epochs; i++) {
        lessons.addAll(LabelStep.epoch(head, epoch.get(), batchTokens, random));
      }
      return lessons;
    }
  }

  /** Spreads each task's lessons evenly over the run, so that none is forgotten by its end. */
  private static List<TrainingStep> interleave(List<List<TrainingStep>> tasks) {
    return tasks.stream()
        .flatMap(task -> IntStream.range(0, task.size()).mapToObj(i -> Map.entry((i + 0.5) / task.size(), task.get(i))))
        .sorted(Map.Entry.comparingByKey()).map(Map.Entry::getValue).toList();
  }

  private List<RoleTraining.Text> texts(List<RoleLabels> labelled) {
    return labelled.stream()
        .map(labels -> new RoleTraining.Text(LinkedText.of(shelf.get(labels.title())), labels)).toList();
  }

  private List<Example> relationExamples(WordPieces pieces) {
    return syllabus.relations().stream()
        .map(each -> Example.of(MarkedSentence.parse(each.marked()).passage(pieces), each.relation())).toList();
  }

  private List<Example> kindExamples(WordPieces pieces, Random random) {
    return syllabus.kinds().stream()
        .filter(label -> !label.kind().equals("other") || random.nextDouble() < OTHER_KIND_SHARE)
        .map(label -> Example.of(KindPassage.of(label.article(shelf), pieces), label.kind())).toList();
  }

  private Map<String, Object> recipe(Trainer trainer) {
    return new TreeMap<>(Map.of("optimisation", trainer.optimisation(), "epochs", epochs,
        "relationSentences", syllabus.relations().size(), "roleArticles", syllabus.roles().size(),
        "calibrationArticles", syllabus.calibration().size(), "kindArticles", syllabus.kinds().size()));
  }
}
