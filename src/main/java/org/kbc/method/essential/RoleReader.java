package org.kbc.method.essential;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.Network;
import org.kbc.model.bert.Vectors;

/** Turns what the encoder said of each candidate into a role, a calibrated confidence and evidence. */
public final class RoleReader {
  private static final int MAX_QUOTES = 3;
  /** Eight-bit arithmetic moves about 99 in 100 middling confidences by less than this. */
  private static final double CLOSE_CALL = 0.06;

  private final RoleObserver observer;
  private final Map<RoleGroup, Logistic> calibration = new EnumMap<>(RoleGroup.class);

  public RoleReader(Bert bert, Network network) {
    observer = new RoleObserver(network, Screen.read(bert));
    for (RoleGroup group : RoleGroup.values()) {
      calibration.put(group, Logistic.read(bert.weights(), group.tensor(), Observation.FEATURES));
    }
  }

  /** A reading of every candidate. Those whose confidence is near {@code threshold} are read in finer arithmetic. */
  public List<LinkReading> read(Article article, double threshold) {
    LinkedText prose = LinkedText.of(article);
    Map<Title, LinkReading> readings = observer
        .observe(prose, seen -> Math.abs(likeliestGroup(seen).getValue() - threshold) < CLOSE_CALL).stream()
        .collect(Collectors.toMap(seen -> seen.candidate().target(), seen -> judge(prose, seen)));
    return prose.candidates().stream()
        .map(candidate -> readings.getOrDefault(candidate.target(), reading(candidate, null, 0, List.of()))).toList();
  }

  private Map.Entry<RoleGroup, Double> likeliestGroup(Observation seen) {
    return calibration.entrySet().stream()
        .map(each -> Map.entry(each.getKey(), each.getValue().probability(seen.features(each.getKey()))))
        .max(Map.Entry.comparingByValue()).orElseThrow();
  }

  private LinkReading judge(LinkedText prose, Observation seen) {
    Map.Entry<RoleGroup, Double> best = likeliestGroup(seen);
    RoleGroup group = best.getKey();
    return reading(seen.candidate(), seen.likeliest(group), best.getValue(), quotes(prose, seen, group));
  }

  private static List<LinkReading.Quote> quotes(LinkedText prose, Observation seen, RoleGroup group) {
    Map<String, LinkReading.Quote> bySentence = new LinkedHashMap<>();
    seen.answers().entrySet().stream()
        .sorted(Comparator.comparingDouble(answer -> -group.share(answer.getValue())))
        .forEachOrdered(answer -> bySentence.computeIfAbsent(prose.lines().get(answer.getKey().line()).text(),
            sentence -> new LinkReading.Quote(sentence, Head.ROLE.labels().get(Vectors.argMax(answer.getValue())))));
    return bySentence.values().stream().limit(MAX_QUOTES).toList();
  }

  private static LinkReading reading(
      Candidate candidate, @Nullable String role, double confidence, List<LinkReading.Quote> evidence) {
    return new LinkReading(candidate.target(), candidate.fragment(), candidate.phrases(), candidate.mentions().size(),
        role, confidence, evidence);
  }
}
