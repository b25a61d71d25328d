package org.kbc.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kbc.batch.list.EntityList;
import org.kbc.batch.list.ListOptions;
import org.kbc.common.KbcException;
import org.kbc.common.Progress;
import org.kbc.common.Route;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Kind;
import org.kbc.component.Method;
import org.kbc.export.FileFormat;
import org.kbc.export.Format;
import org.kbc.export.Presentation;
import org.kbc.tree.Node;
import org.kbc.tree.Provenance;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;

/** Scores a title by its length. Titles that start with certain words go wrong in certain ways. */
final class FakeScorer implements InputScorer {
  static final Settings SETTINGS = new Settings(new AnalysisSettings(Method.ESSENTIAL, 10, 0.5), 2, true, false, 500,
      List.of(), Map.of(), List.of());
  static final Provenance PROVENANCE =
      new Provenance("test", "fake", true, "0123abcd", "onnx", "r1", "fake", Route.API, "");
  static final List<FileFormat> FORMATS = List.of(Format.JSON);

  final List<String> asked = new ArrayList<>();
  Settings settings = SETTINGS;
  String model = PROVENANCE.model();
  Route route = PROVENANCE.route();
  String asOf = "";
  String sourceId = "fake";
  String rules = "r1";
  boolean bundledModel = true;
  boolean rescore;
  boolean online = true;
  Consumer<String> beforeScoring = input -> { };

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Provenance provenance() {
    return new Provenance("test", "fake", true, model, "onnx", rules, sourceId, route, asOf);
  }

  @Override
  public boolean usesBundledModel() {
    return bundledModel;
  }

  @Override
  public Attempt score(String input) {
    beforeScoring.accept(input);
    String entity = Character.toUpperCase(input.charAt(0)) + input.substring(1);
    if (entity.startsWith("Absent")) {
      return new Unscored(RowStatus.MISSING, "no such page");
    }
    if (entity.startsWith("Remote") && !online) {
      return new Unscored(RowStatus.FAILED, "timed out");
    }
    List<Node> nodes = new ArrayList<>(List.of(node(entity, 0, Node.Status.OK)));
    boolean partFailed = entity.startsWith("Patchy") && !online;
    if (partFailed) {
      nodes.add(node("Part", 1, Node.Status.FAILED));
    }
    IntStream.range(0, entity.startsWith("Huge") ? 12_000 : 0)
        .forEach(part -> nodes.add(node("Part " + part, 1, Node.Status.OK)));
    List<String> warnings = partFailed ? List.of("a fetch failed")
        : entity.startsWith("Cut") ? List.of("cut at 500 nodes") : List.of();
    List<String> doubts = entity.startsWith("Doctor") ? List.of(entity + " is no thing") : List.of();
    return new Scored(new Result(entity, warnings.isEmpty(), settings, provenance(), nodes, List.of(),
        Stream.concat(warnings.stream(), doubts.stream()).toList()));
  }

  private static Node node(String title, int depth, Node.Status status) {
    return new Node(title, depth, status == Node.Status.OK ? title.length() : 0, 1, Kind.INDUSTRIAL, status,
        Node.Aspect.COMPONENT, "", 1, "", List.of());
  }

  BatchSummary run(Path folder, String... inputs) {
    return run(folder, FORMATS, inputs);
  }

  /** Afterwards {@link #asked} holds what this run scored. */
  BatchSummary run(Path folder, List<FileFormat> formats, String... inputs) {
    asked.clear();
    Consumer<String> hook = beforeScoring;
    beforeScoring = hook.andThen(asked::add);
    InputStream lines = new ByteArrayInputStream(String.join("\n", inputs).getBytes(UTF_8));
    try (EntityList list = EntityList.read(lines, "list", ListOptions.DETECT)) {
      return BatchRun.run(list, this, new BatchOptions(folder, formats, Presentation.USUAL, rescore),
          Progress.NONE, BatchRun.Listener.NONE);
    } finally {
      beforeScoring = hook;
    }
  }

  /** A batch in a process of its own, from a list to a folder. It prints each input, and waits at "Wait". */
  public static void main(String[] args) {
    FakeScorer scorer = new FakeScorer();
    scorer.beforeScoring = input -> {
      System.out.println(input);
      if (input.equals("Wait")) {
        new Scanner(System.in, UTF_8).hasNextLine();
      }
    };
    try (EntityList list = EntityList.read(Path.of(args[0]), ListOptions.DETECT)) {
      BatchRun.run(list, scorer, new BatchOptions(Path.of(args[1]), FORMATS, Presentation.USUAL, false),
          Progress.NONE, BatchRun.Listener.NONE);
    } catch (KbcException e) {
      System.out.println(e.getMessage());
      System.exit(1);
    }
  }
}
