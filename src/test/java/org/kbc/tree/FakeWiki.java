package org.kbc.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kbc.article.Title;
import org.kbc.component.Analyses;
import org.kbc.component.Analysis;
import org.kbc.component.Evidence;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.component.Outcome;
import org.kbc.component.Role;
import org.kbc.component.Scope;
import org.kbc.component.ShareEstimate;
import org.kbc.component.ShareLabel;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.component.Work;

/** Analyses written by hand. Like a real analyser, it judges links only where the scope asks for them. */
final class FakeWiki implements Analyses {
  static final Provenance PROVENANCE = new Provenance("0", "fake", true, "none", "none");

  /** Each question so far, as {@code Title SCOPE}. */
  final List<String> asked = Collections.synchronizedList(new ArrayList<>());
  private final Map<String, Outcome> outcomes = new HashMap<>();
  private final Map<String, String> redirects = new HashMap<>();
  private final Map<String, String> acronyms = new HashMap<>();

  static Verdict part(String target) {
    return link(target, Role.PART, 0.9, 0);
  }

  static Verdict part(String target, ShareLabel label) {
    return withShare(part(target), ShareEstimate.of(label));
  }

  static Verdict part(String target, double always, double often, double rarely, double never) {
    return withShare(part(target), new ShareEstimate(always, often, rarely, never, List.of()));
  }

  static Verdict withShare(Verdict link, ShareEstimate share) {
    return new Verdict(link.target(), link.fragment(), link.phrases(), link.frequency(), link.role(), link.confidence(),
        link.reason(), link.evidence(), link.alternatives(), link.role(), share);
  }

  static Verdict link(String target, Role role) {
    return link(target, role, 0.9, 0);
  }

  static Verdict alternative(String target) {
    return link(target, Role.PART, 0.9, 1);
  }

  /** The target may be written {@code Title#Section|anchor text}. */
  static Verdict link(String target, Role role, double confidence, int alternatives) {
    String[] parts = target.split("\\|");
    String anchor = parts[parts.length - 1];
    return new Verdict(Title.of(parts[0]), Title.fragmentOf(parts[0]), List.of(anchor), 1, role, confidence, "",
        List.of(new Evidence("It has " + anchor + ".", "part")), alternatives);
  }

  FakeWiki page(String title, int kv, Verdict... links) {
    return page(title, Kind.INDUSTRIAL, kv, links);
  }

  FakeWiki page(String title, Kind kind, int kv, Verdict... links) {
    return page(title, KindEstimate.of(kind), kv, links);
  }

  FakeWiki page(String title, KindEstimate kind, int kv, Verdict... links) {
    List<Work> works = Collections.nCopies(kv, new Work(Work.Type.BOOK, "A book"));
    return answer(title, new Outcome.Analysed(
        new Analysis(Title.of(title), 7, "", kind.likeliest(), works, true, List.of(links), Vocabulary.EMPTY, kind),
        ""));
  }

  FakeWiki answer(String title, Outcome outcome) {
    outcomes.put(title, outcome);
    return this;
  }

  FakeWiki redirect(String from, String to) {
    redirects.put(from, to);
    return this;
  }

  FakeWiki acronym(String acronym, String meaning) {
    acronyms.put(acronym, meaning);
    return this;
  }

  @Override
  public Outcome of(Title title, Scope scope) {
    asked.add(title + " " + scope);
    String target = redirects.getOrDefault(title.text(), title.text());
    Outcome outcome = outcomes.getOrDefault(Title.of(target).text(), new Outcome.Missing());
    if (!(outcome instanceof Outcome.Analysed analysed)) {
      return outcome;
    }
    Analysis full = analysed.analysis();
    boolean judged = scope.judgesLinksOf(full.kind());
    return new Outcome.Analysed(new Analysis(full.title(), full.revision(), full.url(), full.kind(), full.works(),
        judged, judged ? full.links() : List.of(), new Vocabulary(acronyms, Map.of(), 0), full.kindEstimate()),
        Title.fragmentOf(target));
  }

  Run run() {
    return new Run(this);
  }
}
