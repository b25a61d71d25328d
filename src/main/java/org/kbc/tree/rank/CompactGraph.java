package org.kbc.tree.rank;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.article.Transclusions;
import org.kbc.component.Analyses;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.Outcome;
import org.kbc.component.Scope;
import org.kbc.component.ShareEstimate;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.component.Work;

/**
 * Analyses cut down to what decides a score: kinds, knowledge values and accepted links, with titles as numbers. It is
 * filled by one thread, and then read by any.
 */
public final class CompactGraph implements Analyses {
  private static final Outcome UNKNOWN = new Outcome.Failed("it has not been analysed");
  private static final Work ANY_WORK = new Work(Work.Type.OTHER, "");
  private static final int[] NO_TARGETS = {};
  private static final Verdict[] NO_LINKS = {};
  private static final Title ANY_TARGET = new Title("");
  private static final Transclusions AWAITED = new Transclusions(
      List.of(new Transclusions.Dependency(ANY_TARGET, Transclusions.Status.UNAVAILABLE, 0)), List.of(), List.of());

  private sealed interface Slot { }

  /** Link {@code i} leads to title number {@code targets[i]}; the rest of it is shared with all links of its sort. */
  @SuppressWarnings("ArrayRecordComponent") // Lists would box the numbers, and no two pages are compared.
  private record Page(Traits traits, int[] targets, Verdict[] links, Vocabulary vocabulary) implements Slot { }

  private record Redirect(int target, String fragment) implements Slot { }

  private record NoAnalysis(Outcome outcome) implements Slot { }

  /** What a score asks of an article besides its links. */
  public record Traits(Kind kind, int kv, boolean linksJudged, boolean awaitsText) { }

  private final TitleNumbers numbers = new TitleNumbers();
  /** By title number; null until something is known of the title. */
  private final List<@Nullable Slot> slots = new ArrayList<>();
  private final Map<Traits, Page> pagesWithoutLinks = new HashMap<>();
  private final Map<Verdict, Verdict> sortsOfLink = new HashMap<>();
  private final Map<Outcome, NoAnalysis> noAnalyses = new HashMap<>();
  /** An analysis has as many works as its knowledge value, and a score asks no more of them. */
  private final Map<Integer, List<Work>> worksByKv = new HashMap<>();

  /** Adds an article with its links that have a role, and what those of their targets that are acronyms stand for. */
  public void addPage(Title title, Traits traits, List<Verdict> accepted, Map<String, String> acronyms) {
    worksByKv.computeIfAbsent(traits.kv, count -> List.copyOf(Collections.nCopies(count, ANY_WORK)));
    Page bare = pagesWithoutLinks.computeIfAbsent(
        traits, sort -> new Page(sort, NO_TARGETS, NO_LINKS, Vocabulary.EMPTY));
    put(title, accepted.isEmpty() ? bare : new Page(bare.traits,
        accepted.stream().mapToInt(link -> mention(link.target())).toArray(),
        accepted.stream().map(this::sortOf).toArray(Verdict[]::new),
        acronyms.isEmpty() ? Vocabulary.EMPTY : new Vocabulary(acronyms, Map.of(), 0)));
  }

  /** Adds another name of a page that has been added. */
  public void addRedirect(Title from, Title page, String fragment) {
    put(from, new Redirect(numbers.find(page), fragment));
  }

  /** Adds a title that is missing, ambiguous or unreadable. */
  public void addWithoutAnalysis(Title title, Outcome outcome) {
    put(title, noAnalyses.computeIfAbsent(outcome, NoAnalysis::new));
  }

  public boolean isEmpty() {
    return slots.isEmpty();
  }

  public boolean hasPage(Title title) {
    return slot(title) instanceof Page;
  }

  /** The titles that links lead to and that have not been added. They may be added while the stream runs. */
  public Stream<Title> looseEnds() {
    return IntStream.range(0, slots.size()).filter(number -> slots.get(number) == null).mapToObj(numbers::title);
  }

  /** Gives what it holds, which may not cover the scope. A title of which nothing is known has failed. */
  @Override
  public Outcome of(Title title, Scope scope) {
    Slot slot = slot(title);
    if (slot instanceof Page page) {
      return new Outcome.Analysed(analysis(title, page), "");
    }
    if (slot instanceof Redirect redirect && slots.get(redirect.target) instanceof Page page) {
      return new Outcome.Analysed(analysis(numbers.title(redirect.target), page), redirect.fragment);
    }
    return slot instanceof NoAnalysis none ? none.outcome : UNKNOWN;
  }

  /** The articles on things that people make. */
  List<Title> madeThings() {
    return IntStream.range(0, slots.size())
        .filter(number -> slots.get(number) instanceof Page page && page.traits.kind.isMade())
        .mapToObj(numbers::title).toList();
  }

  private Analysis analysis(Title title, Page page) {
    Verdict[] links = new Verdict[page.links.length];
    for (int i = 0; i < links.length; i++) {
      links[i] = leadingTo(numbers.title(page.targets[i]), page.links[i], page.links[i].share());
    }
    Traits traits = page.traits;
    Analysis analysis = new Analysis(title, 0, "", traits.kind, Objects.requireNonNull(worksByKv.get(traits.kv)),
        traits.linksJudged, List.of(links), page.vocabulary);
    return traits.awaitsText ? analysis.withTransclusions(AWAITED) : analysis;
  }

  /** Of all the probabilities only the expected share bears on a score, so links fall into few sorts. */
  private Verdict sortOf(Verdict link) {
    ShareEstimate estimate = link.share();
    ShareEstimate sameShare = estimate == null ? null
        : new ShareEstimate(estimate.expected(), 0, 0, 1 - estimate.expected(), List.of());
    return sortsOfLink.computeIfAbsent(leadingTo(ANY_TARGET, link, sameShare), sort -> sort);
  }

  private static Verdict leadingTo(Title target, Verdict link, @Nullable ShareEstimate share) {
    return new Verdict(
        target, link.fragment(), link.phrases(), 0, link.role(), 1, "", List.of(), link.alternatives(), null, share);
  }

  private @Nullable Slot slot(Title title) {
    int number = numbers.find(title);
    return number == TitleNumbers.NONE ? null : slots.get(number);
  }

  private void put(Title title, Slot slot) {
    slots.set(mention(title), slot);
  }

  private int mention(Title title) {
    int number = numbers.number(title);
    if (number == slots.size()) {
      slots.add(null);
    }
    return number;
  }
}
