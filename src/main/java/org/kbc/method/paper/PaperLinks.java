package org.kbc.method.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.component.Evidence;
import org.kbc.component.Role;
import org.kbc.component.Verdict;
import org.kbc.method.Classifier;
import org.kbc.phrase.Marking;
import org.kbc.phrase.PhraseFinder;
import org.kbc.phrase.PhraseGroups;
import org.kbc.phrase.PhraseMatch;
import org.kbc.phrase.ProperNouns;
import org.kbc.phrase.Prose;

/** Takes one article's links through the method's steps: count, keep, mark, classify and vote. */
final class PaperLinks {
  private final Title principal;
  private final int minFrequency;
  private final List<PaperCandidate> candidates;
  private final List<List<PhraseMatch>> mentionsByLine;
  private final Map<Title, List<PhraseMatch>> mentionsByTarget;

  PaperLinks(Prose prose, PhraseGroups groups, int minFrequency) {
    this.principal = prose.title();
    this.minFrequency = minFrequency;
    this.candidates = PaperCandidate.allIn(prose, groups);
    PhraseFinder finder = new PhraseFinder(
        Stream.concat(Stream.of(groups.principal(principal)), candidates.stream().map(PaperCandidate::group)).toList());
    this.mentionsByLine = prose.lines().stream().map(finder::find).toList();
    this.mentionsByTarget = mentionsByLine.stream().flatMap(List::stream)
        .collect(Collectors.groupingBy(PhraseMatch::target));
  }

  /** A verdict on every link, from one call to the classifier at most. */
  List<Verdict> judge(Classifier classifier) {
    Map<Title, Vote> dropped = new HashMap<>();
    for (PaperCandidate candidate : candidates) {
      reasonToDrop(candidate).ifPresent(reason -> dropped.put(candidate.target(), new Vote(false, 0, reason)));
    }
    List<Marking.Pair> pairs = mentionsByLine.stream()
        .map(line -> line.stream().filter(mention -> !dropped.containsKey(mention.target())).toList())
        .flatMap(kept -> Marking.pairs(principal, kept).stream())
        .toList();
    Map<Title, List<Evidence>> evidence = classify(pairs, classifier);

    List<Verdict> verdicts = new ArrayList<>();
    for (PaperCandidate candidate : candidates) {
      List<Evidence> readings = evidence.getOrDefault(candidate.target(), List.of());
      Vote vote = dropped.getOrDefault(candidate.target(), vote(readings));
      verdicts.add(new Verdict(candidate.target(), candidate.fragment(), candidate.group().phrases(),
          mentions(candidate).size(), vote.accepted() ? Role.PART : null, vote.share(), vote.reason(),
          readings.stream().distinct().toList(), 0));
    }
    return verdicts;
  }

  private Optional<String> reasonToDrop(PaperCandidate candidate) {
    List<PhraseMatch> mentions = mentions(candidate);
    if (!candidate.inParagraph()) {
      return Optional.of("linked only in a list or caption");
    }
    if (ProperNouns.all(mentions)) {
      return Optional.of("a proper noun");
    }
    if (mentions.size() < minFrequency) {
      return Optional.of("mentioned " + (mentions.size() == 1 ? "once" : mentions.size() + " times")
          + ", under the minimum of " + minFrequency);
    }
    return Optional.empty();
  }

  private List<PhraseMatch> mentions(PaperCandidate candidate) {
    return mentionsByTarget.getOrDefault(candidate.target(), List.of());
  }

  private static Map<Title, List<Evidence>> classify(List<Marking.Pair> pairs, Classifier classifier) {
    List<String> relations =
        pairs.isEmpty() ? List.of() : classifier.relations(pairs.stream().map(Marking.Pair::marked).toList());
    Map<Title, List<Evidence>> evidence = new HashMap<>();
    for (int i = 0; i < pairs.size(); i++) {
      evidence.computeIfAbsent(pairs.get(i).candidate(), key -> new ArrayList<>())
          .add(new Evidence(pairs.get(i).sentence(), relations.get(i)));
    }
    return evidence;
  }

  private static Vote vote(List<Evidence> readings) {
    return readings.isEmpty()
        ? new Vote(false, 0, "never shares a sentence with the article's title")
        : Vote.on(readings.stream().map(Evidence::relation).toList());
  }
}
