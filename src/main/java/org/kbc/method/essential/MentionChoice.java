package org.kbc.method.essential;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses which mentions the encoder reads. */
public final class MentionChoice {
  /** More mentions of one target than this cost time and tell little. */
  static final int MAX_PER_TARGET = 4;

  private MentionChoice() { }

  /** The wanted mentions and, since they come almost free, the candidates' other mentions in the same sentences. */
  public static List<Mention> withNeighbours(List<Mention> wanted, List<Candidate> candidates) {
    Set<Integer> lines = wanted.stream().map(Mention::line).collect(Collectors.toSet());
    Set<Mention> required = new HashSet<>(wanted);
    return candidates.stream().flatMap(candidate -> candidate.mentions().stream()
        .filter(mention -> lines.contains(mention.line()))
        .sorted(Comparator.comparing(mention -> !required.contains(mention)))
        .limit(MAX_PER_TARGET)).toList();
  }

  /** Mentions not yet read that bring a candidate up to the most, spread evenly over the article. */
  static List<Mention> further(Candidate candidate, Set<Mention> read) {
    List<Mention> unread = candidate.mentions().stream().filter(mention -> !read.contains(mention)).toList();
    int count = Math.min(unread.size(), MAX_PER_TARGET - (candidate.mentions().size() - unread.size()));
    return IntStream.range(0, count).mapToObj(i -> unread.get(i * unread.size() / count)).toList();
  }
}
