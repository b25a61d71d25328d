package org.kbc.model.role;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.Network;

/** Has the encoder read every hopeful candidate where it is linked, then the promising ones in further sentences. */
public record RoleObserver(Network network, Screen screen) {
  private static final double PROMISING = 0.1;

  /** An observation of each candidate that passes the screen. */
  public List<Observation> observe(LinkedText prose) {
    Map<Candidate, Float> margins = screen.hopefuls(prose, network.pieces(), network.embeddings());
    List<Candidate> hopefuls = List.copyOf(margins.keySet());
    List<Mention> links = hopefuls.stream().map(Candidate::firstLink).toList();
    Map<Mention, float[]> answers = read(prose, MentionChoice.withNeighbours(links, hopefuls));
    List<Mention> further = observations(prose, margins, answers).stream().filter(RoleObserver::isPromising)
        .flatMap(seen -> MentionChoice.further(seen.candidate(), answers.keySet()).stream()).toList();
    answers.putAll(read(prose, further));
    return observations(prose, margins, answers);
  }

  private static boolean isPromising(Observation observation) {
    return Stream.of(RoleGroup.values()).anyMatch(group -> observation.bestShare(group) >= PROMISING);
  }

  private Map<Mention, float[]> read(LinkedText prose, List<Mention> mentions) {
    List<RolePassages.Marked> marked = new RolePassages(prose, network.pieces()).of(mentions);
    Iterator<float[]> inOrder =
        network.ask(Head.ROLE, marked.stream().map(RolePassages.Marked::passage).toList()).iterator();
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
