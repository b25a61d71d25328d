package org.kbc.method.essential;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.method.essential.RolePassages.Marked;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.Network;

/** Has the encoder read every hopeful candidate where it is linked, then the promising ones in further sentences. */
public record RoleObserver(Network network, Screen screen) {
  private static final double PROMISING = 0.1;
  private static final double PROMISE_MARGIN = 0.02;

  /** An observation of each candidate that passes the screen. */
  public List<Observation> observe(LinkedText prose) {
    return observe(prose, seen -> false);
  }

  /** As {@link #observe(LinkedText)}, with the passages of each close call read again in finer arithmetic. */
  List<Observation> observe(LinkedText prose, Predicate<Observation> isCloseCall) {
    Map<Candidate, Float> margins = screen.hopefuls(prose, network.pieces(), network.embeddings());
    List<Candidate> hopefuls = List.copyOf(margins.keySet());
    List<Mention> links = hopefuls.stream().map(Candidate::firstLink).toList();
    RolePassages passages = new RolePassages(prose, network.pieces());
    List<Marked> first = passages.of(MentionChoice.withNeighbours(links, hopefuls));
    Map<Mention, float[]> answers = read(first);
    // One candidate more or fewer shifts the packing of the further passages, and so the answers of the others.
    answers.putAll(readFinely(first, observations(prose, margins, answers), RoleObserver::isBarelyPromising));

    List<Marked> further = passages.of(observations(prose, margins, answers).stream().filter(RoleObserver::isPromising)
        .flatMap(seen -> MentionChoice.further(seen.candidate(), answers.keySet()).stream()).toList());
    answers.putAll(read(further));

    List<Marked> both = Stream.concat(first.stream(), further.stream()).toList();
    answers.putAll(readFinely(both, observations(prose, margins, answers), isCloseCall));
    return observations(prose, margins, answers);
  }

  private static boolean isPromising(Observation observation) {
    return promise(observation) >= PROMISING;
  }

  /** Whether rounding could have decided if more is read of the candidate. */
  private static boolean isBarelyPromising(Observation observation) {
    return Math.abs(promise(observation) - PROMISING) < PROMISE_MARGIN
        && !MentionChoice.further(observation.candidate(), observation.answers().keySet()).isEmpty();
  }

  private static double promise(Observation observation) {
    return Stream.of(RoleGroup.values()).mapToDouble(observation::bestShare).max().orElseThrow();
  }

  private Map<Mention, float[]> read(List<Marked> marked) {
    return byMention(marked, network.ask(Head.ROLE, marked.stream().map(Marked::passage).toList()));
  }

  private Map<Mention, float[]> readFinely(List<Marked> read, List<Observation> all, Predicate<Observation> which) {
    Set<Mention> mentions = all.stream().filter(which)
        .flatMap(seen -> seen.answers().keySet().stream()).collect(Collectors.toSet());
    List<Marked> marked = read.stream().filter(each -> each.mentions().stream().anyMatch(mentions::contains)).toList();
    return network.askAgainFinely(Head.ROLE, marked.stream().map(Marked::passage).toList())
        .map(shares -> byMention(marked, shares)).orElse(Map.of());
  }

  private static Map<Mention, float[]> byMention(List<Marked> marked, List<float[]> shares) {
    Iterator<float[]> inOrder = shares.iterator();
    Map<Mention, float[]> answers = new HashMap<>();
    marked.forEach(passage -> passage.mentions().forEach(mention -> answers.put(mention, inOrder.next())));
    return answers;
  }

  private static List<Observation> observations(
      LinkedText prose, Map<Candidate, Float> margins, Map<Mention, float[]> answers) {
    List<Observation> observations = new ArrayList<>();
    margins.forEach((candidate, margin) -> {
      Map<Mention, float[]> own = new LinkedHashMap<>();
      candidate.mentions().stream().filter(answers::containsKey).forEach(each -> own.put(each, answers.get(each)));
      boolean inLead = prose.lines().get(candidate.firstLink().line()).setting().isEmpty();
      observations.add(new Observation(candidate, margin, inLead, own));
    });
    return observations;
  }
}
