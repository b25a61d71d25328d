package org.kbc.method.essential;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.model.bert.Answer;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.Network;
import org.kbc.model.bert.Passage;

/**
 * Has the encoder read an article's candidates, with more care for each that is still in question: the hopeful by
 * name, the plausible where they are linked, and the promising in further sentences.
 */
public record LinkObserver(Network network, Screen screen) {
  private static final double PLAUSIBLE = 0.05;
  private static final double PROMISING = 0.1;

  /** An observation of each candidate that was read in a sentence. */
  public List<Observation> observe(LinkedText prose) {
    Map<Candidate, Float> margins = screen.hopefuls(prose, network.pieces(), network.embeddings());
    Map<Title, Answer> byName = network.has(Head.SHARE) ? readNames(prose, margins.keySet()) : Map.of();
    margins.keySet().removeIf(candidate -> !isPlausible(byName.get(candidate.target())));

    List<Candidate> plausible = List.copyOf(margins.keySet());
    List<Mention> links = plausible.stream().map(Candidate::firstLink).toList();
    Map<Mention, Answer> answers = readSentences(prose, MentionChoice.withNeighbours(links, plausible));
    List<Mention> further = observations(prose, margins, byName, answers).stream().filter(LinkObserver::isPromising)
        .flatMap(seen -> MentionChoice.further(seen.candidate(), answers.keySet()).stream()).toList();
    answers.putAll(readSentences(prose, further));
    return observations(prose, margins, byName, answers);
  }

  private static boolean isPlausible(@Nullable Answer byName) {
    return byName == null || 1 - byName.probability(Head.ROLE, Head.NO_ROLE) >= PLAUSIBLE;
  }

  private static boolean isPromising(Observation observation) {
    return Stream.of(RoleGroup.values()).anyMatch(group -> observation.best(group) >= PROMISING);
  }

  private Map<Title, Answer> readNames(LinkedText prose, Collection<Candidate> candidates) {
    List<Title> targets = candidates.stream().map(Candidate::target).toList();
    return read(targets, NamePassages.of(prose.title(), prose.definition(), targets, network.pieces()));
  }

  private Map<Mention, Answer> readSentences(LinkedText prose, List<Mention> mentions) {
    List<RolePassages.Marked> marked = new RolePassages(prose, network.pieces()).of(mentions);
    return read(marked.stream().flatMap(each -> each.mentions().stream()).toList(),
        marked.stream().map(RolePassages.Marked::passage).toList());
  }

  /** The answers to the passages' pairs, which ask about the subjects in order. */
  private <T> Map<T, Answer> read(List<T> subjects, List<Passage> passages) {
    List<Head> heads = Stream.of(Head.ROLE, Head.SHARE).filter(network::has).toList();
    Iterator<Answer> inOrder = network.ask(heads, passages).iterator();
    Map<T, Answer> answers = new HashMap<>();
    subjects.forEach(subject -> answers.put(subject, inOrder.next()));
    return answers;
  }

  private static List<Observation> observations(
      LinkedText prose, Map<Candidate, Float> margins, Map<Title, Answer> byName, Map<Mention, Answer> answers) {
    List<Observation> observations = new ArrayList<>();
    margins.forEach((candidate, margin) -> {
      Map<Mention, Answer> own = new LinkedHashMap<>();
      candidate.mentions().stream().filter(answers::containsKey).forEach(each -> own.put(each, answers.get(each)));
      boolean inLead = prose.lines().get(candidate.firstLink().line()).setting().isEmpty();
      observations.add(new Observation(candidate, margin, inLead, byName.get(candidate.target()), own));
    });
    return observations;
  }
}
