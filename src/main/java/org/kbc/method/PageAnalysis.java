package org.kbc.method;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Link;
import org.kbc.article.PagePart;
import org.kbc.article.Title;
import org.kbc.common.Cancellation;
import org.kbc.common.Debug;
import org.kbc.common.KbcException;
import org.kbc.component.Analysis;
import org.kbc.component.Outcome;
import org.kbc.component.Scope;
import org.kbc.source.Lookup;
import org.kbc.source.Pages;
import org.kbc.source.RevisionDate;
import org.kbc.wikitext.OtherPages;

/** Takes a source's answer to an analysis: the one step that every way of analysing shares. Internal. */
public final class PageAnalysis {
  private PageAnalysis() { }

  /** Reads and analyses the page, if there is one. A fault of the page is an outcome; one of the analyser is thrown. */
  public static Outcome of(Lookup lookup, OtherPages others, Analyser analyser, Scope scope) {
    return lookup instanceof Lookup.Found found ? analyse(found, others, analyser, scope) : withoutPage(lookup);
  }

  /** The same for a page by itself, as in a stream. */
  public static Outcome of(Lookup lookup, Analyser analyser, Scope scope) {
    return of(lookup, OtherPages.NONE, analyser, scope);
  }

  /** The outcome of a look-up that gave no page. */
  public static Outcome withoutPage(Lookup lookup) {
    if (lookup instanceof Lookup.Unreadable unreadable) {
      return new Outcome.Unreadable(unreadable.reason());
    }
    if (lookup instanceof Lookup.Failed failed) {
      return new Outcome.Failed(failed.reason());
    }
    return new Outcome.Missing();
  }

  /** The outcome of a bug. It says nothing of the page, so it is a failure, which is never stored. */
  public static Outcome internalError(Throwable error) {
    Debug.trace(error);
    return new Outcome.Failed("internal error: " + error + "; KBC_DEBUG=1 shows where");
  }

  private static Outcome analyse(Lookup.Found found, OtherPages others, Analyser analyser, Scope scope) {
    Article article;
    try {
      article = others.equals(OtherPages.NONE)
          ? Pages.read(found.page()) : Pages.read(found.page(), titles -> find(others, titles));
    } catch (SourceFault e) {
      throw e.fault;
    } catch (KbcException e) {
      return new Outcome.Unreadable(Objects.requireNonNullElse(e.getMessage(), "the page cannot be read"));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // A bug that one page sets off must not cost the rest of the tree.
      return internalError(e);
    }
    if (article.disambiguation() || found.page().disambiguation()) {
      return new Outcome.Ambiguous(article.title(), choices(article));
    }
    Cancellation.check();
    Analysis analysis = analyser.analyse(article, scope).withTransclusions(article.transclusions())
        .withRevisionDate(RevisionDate.of(found.page()));
    return new Outcome.Analysed(analysis, found.fragment());
  }

  private static Map<Title, OtherPages.Answer> find(OtherPages others, Set<Title> titles) {
    try {
      return others.find(titles);
    } catch (KbcException e) {
      throw new SourceFault(e);
    }
  }

  /** Carries a fault of the source, such as a full disk, past the reader, whose own mean that the page is at fault. */
  private static final class SourceFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final KbcException fault;

    SourceFault(KbcException fault) {
      super(fault);
      this.fault = fault;
    }
  }

  /** An entry's first link is the article that it offers; any later ones only describe that. */
  private static List<Title> choices(Article disambiguation) {
    return disambiguation.sections().stream()
        .filter(section -> !PagePart.isSeeAlso(section.heading()))
        .flatMap(section -> section.blocks().stream())
        .filter(block -> block.type() != Block.Type.CAPTION)
        .flatMap(block -> block.links().stream().limit(1))
        .map(Link::target)
        .filter(target -> !target.equals(disambiguation.title()))
        .distinct()
        .toList();
  }
}
