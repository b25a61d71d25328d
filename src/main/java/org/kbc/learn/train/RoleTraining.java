package org.kbc.learn.train;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.learn.label.RoleLabels;
import org.kbc.method.essential.Candidate;
import org.kbc.method.essential.LinkedText;
import org.kbc.method.essential.Logistic;
import org.kbc.method.essential.Mention;
import org.kbc.method.essential.MentionChoice;
import org.kbc.method.essential.Observation;
import org.kbc.method.essential.RoleGroup;
import org.kbc.method.essential.RoleObserver;
import org.kbc.method.essential.RolePassages;
import org.kbc.method.essential.Screen;
import org.kbc.model.bert.Embeddings;
import org.kbc.model.bert.Tensor;
import org.kbc.model.bert.WordPieces;

/** What is learnt from articles with labelled roles: the screen, the role head and the calibration. */
final class RoleTraining {
  /** The share of true roles in training that the screen lets through. */
  private static final double SCREEN_RECALL = 0.997;
  private static final double SCREEN_PULL = 10;
  private static final double CALIBRATION_PULL = 10;
  /** How often a target is shown where it is first linked, rather than at any of its mentions. */
  private static final double FIRST_LINK_SHARE = 0.6;
  /** Most sentences name nothing with a role, so each epoch sees only this share of those. */
  private static final double EMPTY_SENTENCE_SHARE = 0.6;

  /** An article and its labels. */
  record Text(LinkedText prose, RoleLabels labels) {
    Screened through(Screen screen, WordPieces pieces, Embeddings embeddings) {
      return new Screened(this, List.copyOf(screen.hopefuls(prose, pieces, embeddings).keySet()));
    }
  }

  /** An article with the candidates that pass the screen. */
  record Screened(Text text, List<Candidate> hopefuls) { }

  private RoleTraining() { }

  static Screen fitScreen(List<Text> texts, WordPieces pieces, Embeddings embeddings, Random random) {
    List<LogisticFit.Case> cases = new ArrayList<>();
    for (Text text : texts) {
      Iterator<float[]> features = Screen.features(text.prose(), pieces, embeddings).iterator();
      for (Candidate candidate : text.prose().candidates()) {
        LogisticFit.Case each = new LogisticFit.Case(features.next(), hasRole(text, candidate.target()));
        if (text.labels().isSure(candidate.target())) {
          cases.add(each);
        }
      }
    }
    Logistic fitted =
        LogisticFit.of(cases, new float[Screen.featureCount(embeddings.width()) + 1], SCREEN_PULL, random);
    double[] logits = cases.stream().filter(LogisticFit.Case::positive)
        .mapToDouble(each -> fitted.logit(each.features())).sorted().toArray();
    if (logits.length == 0) {
      throw new BadInputException("no link of the labelled articles has a role; are --roles and --source a pair?");
    }
    return new Screen(fitted.shifted(-Math.nextDown((float) logits[(int) (logits.length * (1 - SCREEN_RECALL))])));
  }

  /** One epoch's examples of an article. Each epoch meets a target in other sentences. */
  static List<Example> examples(Screened screened, WordPieces pieces, Random random) {
    Text text = screened.text();
    List<Candidate> hopefuls = screened.hopefuls();
    List<Mention> wanted = hopefuls.stream().filter(candidate -> text.labels().isSure(candidate.target()))
        .map(candidate -> random.nextDouble() < FIRST_LINK_SHARE
            ? candidate.firstLink() : candidate.mentions().get(random.nextInt(candidate.mentions().size())))
        .toList();
    Map<Integer, Boolean> keptLines = new HashMap<>();
    wanted.stream().filter(mention -> hasRole(text, mention.target()))
        .forEach(mention -> keptLines.put(mention.line(), true));
    List<Mention> kept = wanted.stream()
        .filter(mention -> keptLines.computeIfAbsent(mention.line(), at -> random.nextDouble() < EMPTY_SENTENCE_SHARE))
        .toList();
    List<Mention> mentions = MentionChoice.withNeighbours(kept, hopefuls);
    Map<Title, Long> counts = mentions.stream().collect(Collectors.groupingBy(Mention::target, Collectors.counting()));
    return new RolePassages(text.prose(), pieces).of(mentions).stream()
        .map(marked -> new Example(marked.passage(), marked.mentions().stream()
            .map(mention -> answer(text, mention.target(), counts.getOrDefault(mention.target(), 1L))).toList()))
        .filter(example -> example.answers().stream().anyMatch(answer -> answer.weight() > 0))
        .toList();
  }

  /** The calibrating regressions by tensor name, fitted on articles that the encoder never saw. */
  static Map<String, Tensor> calibrate(List<Text> heldOut, RoleObserver observer, Random random) {
    List<Map.Entry<Observation, String>> seen = new ArrayList<>();
    for (Text text : heldOut) {
      observer.observe(text.prose()).stream().filter(each -> text.labels().isSure(each.candidate().target()))
          .forEach(each -> seen.add(Map.entry(each, text.labels().roleOf(each.candidate().target()))));
    }
    float[] uncalibrated = new float[Observation.FEATURES + 1];
    uncalibrated[0] = 1;
    Map<String, Tensor> regressions = new HashMap<>();
    for (RoleGroup group : RoleGroup.values()) {
      List<LogisticFit.Case> cases = seen.stream()
          .map(each -> new LogisticFit.Case(each.getKey().features(group), group.roles().contains(each.getValue())))
          .toList();
      regressions.put(group.tensor(), LogisticFit.of(cases, uncalibrated, CALIBRATION_PULL, random).tensor());
    }
    return regressions;
  }

  /** A target that is marked often must not drown those marked once. */
  private static Example.Answer answer(Text text, Title target, long timesMarked) {
    return new Example.Answer(
        text.labels().roleOf(target), text.labels().isSure(target) ? 1 / Math.sqrt((double) timesMarked) : 0);
  }

  private static boolean hasRole(Text text, Title target) {
    return !text.labels().roleOf(target).equals(RoleLabels.NONE);
  }
}
