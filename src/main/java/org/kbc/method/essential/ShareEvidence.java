package org.kbc.method.essential;

import java.nio.FloatBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.component.Role;
import org.kbc.model.bert.Answer;
import org.kbc.model.bert.Vectors;

/** All that bears on the share of one component link, as clues that can each be told in words. */
public record ShareEvidence(List<Clue> clues) {
  public static final int FEATURES = 12;

  private static final Pattern HISTORY = Pattern.compile("(?i)\\b(?:histor|early|origins?\\b|invention|precursor)");

  /** One piece of evidence, and the features that stand for it. */
  @SuppressWarnings("ArrayRecordComponent")
  record Clue(String words, float... features) { }

  public ShareEvidence {
    clues = List.copyOf(clues);
  }

  /** The evidence for each link whose likeliest role is a component's. */
  public static Map<Title, ShareEvidence> of(Article article, LinkedText prose, List<RoleCalibration.Judged> links) {
    return of(prose, links, alternatives(article, links));
  }

  static Map<Title, ShareEvidence> of(
      LinkedText prose, List<RoleCalibration.Judged> links, Map<Title, Integer> alternatives) {
    Map<Title, ShareEvidence> evidence = new LinkedHashMap<>();
    for (RoleCalibration.Judged link : links) {
      Answer byName = link.seen().byName();
      if (link.group() == RoleGroup.COMPONENT && byName != null) {
        Integer number = alternatives.get(link.target());
        int choices = number == null ? 1 : Collections.frequency(alternatives.values(), number);
        evidence.put(link.target(), new ShareEvidence(clues(prose, link, byName, choices)));
      }
    }
    return evidence;
  }

  /** Found at even odds, not at the user's minimum confidence, so that a stored analysis serves any minimum. */
  static Map<Title, Integer> alternatives(Article article, List<RoleCalibration.Judged> links) {
    return Alternatives.among(links.stream().filter(RoleCalibration.Judged::isLikelyComponent)
        .map(RoleCalibration.Judged::target).toList(), article);
  }

  /** Weights for the features that simply take the mean of the share head's two answers. */
  public static float[] uncalibrated(ShareThreshold threshold) {
    List<ShareThreshold> all = List.of(ShareThreshold.values());
    float[] weights = new float[FEATURES + 1];
    weights[all.indexOf(threshold)] = 0.5f;
    weights[all.size() + all.indexOf(threshold)] = 0.5f;
    return weights;
  }

  public float[] features() {
    return Vectors.concat(clues.stream().map(Clue::features).toArray(float[][]::new));
  }

  private static List<Clue> clues(LinkedText prose, RoleCalibration.Judged link, Answer byName, int choices) {
    Observation seen = link.seen();
    List<Mention> mentions = seen.candidate().mentions();
    long historical = mentions.stream()
        .filter(mention -> HISTORY.matcher(prose.lines().get(mention.line()).setting()).find()).count();
    boolean material = seen.likeliest(RoleGroup.COMPONENT) == Role.MATERIAL;
    return List.of(
        new Clue("what the model knows of the two things", logits(threshold -> threshold.probability(byName))),
        new Clue("the sentences that name it", logits(threshold -> seen.mean(threshold::probability))),
        new Clue(String.format(Locale.ROOT, "a confidence of %.2f that it is a component", link.confidence()),
            Logistic.logitOf(link.confidence())),
        new Clue("named " + times(mentions.size()), (float) Math.log(mentions.size())),
        new Clue(seen.inLead() ? "linked in the lead" : "not linked in the lead", seen.inLead() ? 1 : 0),
        new Clue(historical == 0 ? "not named in a section on history"
            : "named " + times(historical) + " in a section on history", (float) historical / mentions.size()),
        new Clue(choices == 1 ? "no alternative is offered" : "one of " + choices + " alternatives",
            (float) Math.log(choices)),
        new Clue(material ? "it is a material" : "it is a part", material ? 1 : 0));
  }

  private static float[] logits(ToDoubleFunction<ShareThreshold> probability) {
    FloatBuffer logits = FloatBuffer.allocate(ShareThreshold.values().length);
    Stream.of(ShareThreshold.values()).forEach(each -> logits.put(Logistic.logitOf(probability.applyAsDouble(each))));
    return logits.array();
  }

  private static String times(long count) {
    return count == 1 ? "once" : count + " times";
  }
}
