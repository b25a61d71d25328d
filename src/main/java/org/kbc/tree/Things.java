package org.kbc.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kbc.article.Title;
import org.kbc.component.Analysis;
import org.kbc.component.Outcome;
import org.kbc.component.Verdict;

/** Decides which thing a link means, so that one thing makes one node. */
final class Things {
  /** Starts the key of a thing that has no article of its own. No title can hold it. */
  private static final String NO_ARTICLE = "#";

  private final boolean literal;
  private final List<Thing> unindexed = new ArrayList<>();
  private final Map<String, Thing> byFoldedTitle = new HashMap<>();

  Things(Rules rules) {
    this.literal = rules.literal();
  }

  /** Whether the link itself shows that it wants only a section of an article about something else. */
  boolean wantsOnlySection(Verdict link) {
    return !literal && !link.fragment().isEmpty()
        && link.phrases().stream().noneMatch(phrase -> Names.names(phrase, link.target()));
  }

  Thing of(Verdict link, Outcome outcome) {
    if (outcome instanceof Outcome.Analysed analysed && wantsOnlySection(link)) {
      return section(sectionTitle(analysed.analysis(), link.fragment()), analysed.analysis(), link.fragment());
    }
    return of(link.target(), outcome);
  }

  Thing of(Title title, Outcome outcome) {
    String text = title.text();
    if (outcome instanceof Outcome.Analysed analysed) {
      Analysis analysis = analysed.analysis();
      boolean whole = literal || analysed.fragment().isEmpty() || Names.names(text, analysis.title());
      return whole ? Thing.article(analysis) : section(text, analysis, analysed.fragment());
    }
    if (outcome instanceof Outcome.Ambiguous ambiguous) {
      String canonical = ambiguous.title().text();
      return new Thing(canonical, canonical, Node.Status.AMBIGUOUS, "a disambiguation page", null);
    }
    if (outcome instanceof Outcome.Unreadable unreadable) {
      return new Thing(text, text, Node.Status.UNREADABLE, unreadable.reason(), null);
    }
    if (outcome instanceof Outcome.Failed failed) {
      return new Thing(text, text, Node.Status.FAILED, failed.reason(), null);
    }
    String key = literal ? text : NO_ARTICLE + Names.fold(text);
    return new Thing(key, text, Node.Status.MISSING, "the source has no such page", null);
  }

  /** Notes a thing that is in the tree or about to be, for {@link #orSynonym} to find. */
  void meet(Thing thing) {
    if (!literal && thing.status() == Node.Status.OK) {
      unindexed.add(thing);
    }
  }

  /** Stands in for the redirects that a source lacks: a missing thing becomes one met under another spelling. */
  Thing orSynonym(Thing thing, Analysis linkingArticle) {
    if (thing.status() != Node.Status.MISSING) {
      return thing;
    }
    // Most trees from a whole wiki miss no page, and so never pay for the index.
    unindexed.forEach(met -> byFoldedTitle.putIfAbsent(Names.fold(met.title()), met));
    unindexed.clear();
    String spelledOut = linkingArticle.vocabulary().acronyms().getOrDefault(thing.title(), thing.title());
    return byFoldedTitle.getOrDefault(Names.fold(spelledOut), thing);
  }

  /** Has the key that its title would have as a missing page, so that a control can name it by that title. */
  private static Thing section(String title, Analysis article, String fragment) {
    return new Thing(NO_ARTICLE + Names.fold(sectionTitle(article, fragment)), title, Node.Status.SECTION,
        "only a section of " + article.title(), article);
  }

  private static String sectionTitle(Analysis article, String fragment) {
    return article.title() + " § " + fragment;
  }
}
