package org.kbc.method.essential;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.component.Evidence;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.Network;

/** Gives each link of an article its likeliest role, a calibrated confidence, a share and the evidence. */
public final class LinkReader {
  private static final int MAX_QUOTES = 3;

  private final LinkObserver observer;
  private final RoleCalibration roles;
  private final @Nullable ShareCalibration shares;

  public LinkReader(Bert bert, Network network) {
    boolean hasShares = network.has(Head.SHARE);
    observer = new LinkObserver(network, Screen.read(bert));
    roles = RoleCalibration.read(bert.weights(), hasShares);
    shares = hasShares ? ShareCalibration.read(bert.weights()) : null;
  }

  /** A reading of every candidate, in order of first link. */
  public List<LinkReading> read(Article article) {
    LinkedText prose = LinkedText.of(article);
    List<RoleCalibration.Judged> judged = observer.observe(prose).stream().map(roles::judge).toList();
    Map<Title, Integer> alternatives = ShareEvidence.alternatives(article, judged);
    Map<Title, ShareEvidence> evidence = ShareEvidence.of(prose, judged, alternatives);
    Map<Title, LinkReading> readings = judged.stream().collect(Collectors.toMap(RoleCalibration.Judged::target,
        link -> reading(prose, link, alternatives.getOrDefault(link.target(), 0), evidence.get(link.target()))));
    return prose.candidates().stream().map(each -> readings.getOrDefault(each.target(), unread(each))).toList();
  }

  private LinkReading reading(
      LinkedText prose, RoleCalibration.Judged link, int alternatives, @Nullable ShareEvidence evidence) {
    Candidate candidate = link.seen().candidate();
    return new LinkReading(candidate.target(), candidate.fragment(), candidate.phrases(), candidate.mentions().size(),
        link.seen().likeliest(link.group()), link.confidence(), quotes(prose, link), alternatives,
        shares == null || evidence == null ? null : shares.estimate(evidence));
  }

  private static LinkReading unread(Candidate candidate) {
    return new LinkReading(candidate.target(), candidate.fragment(), candidate.phrases(), candidate.mentions().size(),
        null, 0, List.of(), 0, null);
  }

  private static List<Evidence> quotes(LinkedText prose, RoleCalibration.Judged link) {
    Map<String, Evidence> bySentence = new LinkedHashMap<>();
    link.seen().answers().entrySet().stream()
        .sorted(Comparator.comparingDouble(answer -> -link.group().probability(answer.getValue())))
        .forEachOrdered(answer -> bySentence.computeIfAbsent(prose.lines().get(answer.getKey().line()).text(),
            sentence -> new Evidence(sentence, answer.getValue().likeliest(Head.ROLE))));
    return bySentence.values().stream().limit(MAX_QUOTES).toList();
  }
}
