package org.kbc.learn.train;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.kbc.article.Title;
import org.kbc.learn.label.ShareLabels;
import org.kbc.method.essential.Candidate;
import org.kbc.method.essential.Mention;
import org.kbc.method.essential.MentionChoice;
import org.kbc.method.essential.NamePassages;
import org.kbc.method.essential.RolePassages;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.Passage;
import org.kbc.model.bert.WordPieces;

/** Makes one epoch's examples for the role and share heads. Each epoch meets a link in other company. */
record LinkExamples(WordPieces pieces, Random random) {
  /** How often a target is shown where it is first linked, rather than at any of its mentions. */
  private static final double FIRST_LINK_RATE = 0.6;
  /** Most links, and most sentences, are of nothing that matters, so an epoch sees only this part of those. */
  private static final double NEGATIVE_RATE = 0.3;

  /** An article's candidates in their sentences. */
  List<Example> inSentences(LabelledText text, List<Candidate> candidates) {
    List<Mention> wanted = candidates.stream()
        .map(candidate -> random.nextDouble() < FIRST_LINK_RATE
            ? candidate.firstLink() : candidate.mentions().get(random.nextInt(candidate.mentions().size())))
        .toList();
    Map<Integer, Boolean> keptLines = new HashMap<>();
    wanted.stream().filter(mention -> text.matters(mention.target()))
        .forEach(mention -> keptLines.put(mention.line(), true));
    List<Mention> kept = wanted.stream()
        .filter(mention -> keptLines.computeIfAbsent(mention.line(), at -> random.nextDouble() < NEGATIVE_RATE))
        .toList();
    List<Mention> mentions = MentionChoice.withNeighbours(kept, candidates);
    Map<Title, Long> counts = mentions.stream().collect(Collectors.groupingBy(Mention::target, Collectors.counting()));
    return new RolePassages(text.prose(), pieces).of(mentions).stream()
        .map(marked -> text.example(marked.passage(), marked.mentions().stream().map(Mention::target).toList(),
            target -> 1 / Math.sqrt((double) counts.getOrDefault(target, 1L))))
        .toList();
  }

  /** An article's candidates by name alone. */
  List<Example> byName(LabelledText text, List<Candidate> candidates) {
    List<Title> kept = candidates.stream().map(Candidate::target)
        .filter(target -> text.matters(target) || random.nextDouble() < NEGATIVE_RATE).toList();
    return byName(text.prose().title(), text.prose().definition(), kept,
        (passage, targets) -> text.example(passage, targets, target -> 1));
  }

  /** The candidates of a thing that was labelled without its article. */
  List<Example> byName(ShareLabels thing) {
    return byName(thing.title(), thing.definition(), thing.labels().keySet(), (passage, targets) -> new Example(passage,
        Map.of(Head.SHARE, targets.stream().map(each -> new Example.Target(thing.labelOf(each).label(), 1)).toList())));
  }

  private List<Example> byName(
      Title thing, String definition, Collection<Title> targets, BiFunction<Passage, List<Title>, Example> label) {
    List<Title> shuffled = new ArrayList<>(targets);
    Collections.shuffle(shuffled, random);
    List<Example> examples = new ArrayList<>();
    int from = 0;
    for (Passage passage : NamePassages.of(thing, definition, shuffled, pieces)) {
      examples.add(label.apply(passage, shuffled.subList(from, from + passage.pairs().size())));
      from += passage.pairs().size();
    }
    return examples;
  }
}
