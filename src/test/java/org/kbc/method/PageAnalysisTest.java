package org.kbc.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.kbc.Pipeline;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.article.Transclusions;
import org.kbc.common.KbcException;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Kind;
import org.kbc.component.Outcome;
import org.kbc.component.Scope;
import org.kbc.component.Vocabulary;
import org.kbc.source.Lookup;
import org.kbc.source.Page;

class PageAnalysisTest {
  private static final Title PEG = Title.of("Peg");

  private static Outcome outcome(Lookup lookup, Function<Article, Analysis> analyse) {
    return PageAnalysis.of(lookup, new Analyser() {
      @Override
      public String id() {
        return "fake";
      }

      @Override
      public Analysis analyse(Article article, Scope scope) {
        return analyse.apply(article);
      }
    }, Scope.FULL);
  }

  private static Outcome outcome(Lookup lookup) {
    return outcome(lookup, article -> new Analysis(
        article.title(), article.revision(), "", Kind.OTHER, List.of(), true, List.of(), Vocabulary.EMPTY));
  }

  private static Lookup found(String wikitext) {
    return new Lookup.Found(new Page(PEG, 3, "", Page.Markup.WIKITEXT, wikitext), "Sorts");
  }

  @Test
  void aPageIsAnalysedAndKeepsItsRedirectsFragment() {
    assertThat(outcome(found("A peg holds."))).isInstanceOfSatisfying(Outcome.Analysed.class, analysed -> {
      assertThat(analysed.analysis().revision()).isEqualTo(3);
      assertThat(analysed.fragment()).isEqualTo("Sorts");
    });
  }

  @Test
  void aPageByItselfLacksWhatItTranscludesButNotEveryUnknownTemplate() {
    Transclusions drawnOn =
        ((Outcome.Analysed) outcome(found("A {{heft|3}} peg. {{:Tent}}"))).analysis().transclusions();

    assertThat(drawnOn.lacking()).containsExactly("Tent (other pages could not be looked up)");
    assertThat(drawnOn.skippedTemplates()).containsExactly("heft");
  }

  @Test
  void aDisambiguationPageOffersTheFirstTargetOfEachEntry() {
    assertThat(outcome(found("""
        '''Peg''' may mean:
        * [[Peg (fastener)|Peg]], made of [[wood]]
        * [[Tuning peg]]
        == See also ==
        * [[Pegg]]
        {{disambiguation}}""")))
        .isEqualTo(new Outcome.Ambiguous(PEG, List.of(Title.of("Peg (fastener)"), Title.of("Tuning peg"))));
  }

  @Test
  void aPageOverTheLimitIsUnreadableButAFaultOfTheModelIsThrown() {
    assertThat(outcome(found("peg ".repeat(10_000_000)))).isInstanceOf(Outcome.Unreadable.class);
    assertThatThrownBy(() -> outcome(found("A peg holds."), article -> {
      throw new KbcException("damaged weights");
    })).hasMessage("damaged weights");
  }

  @Test
  void aFaultOfTheSourceOrABugMetWhileReadingIsNoFaultOfThePage() {
    Analyser unused = Pipeline.analyser(Classifiers.open(null, "onnx"), AnalysisSettings.DEFAULT);
    assertThatThrownBy(() -> PageAnalysis.of(found("{{:Tent}}"), titles -> {
      throw new KbcException("the disk is full");
    }, unused, Scope.FULL)).isInstanceOf(KbcException.class).hasMessage("the disk is full");
    assertThat(PageAnalysis.of(found("{{:Tent}}"), titles -> {
      throw new IllegalStateException("a bug");
    }, unused, Scope.FULL)).isInstanceOf(Outcome.Failed.class);
  }

  @Test
  void aLookupWithoutAPageKeepsItsReason() {
    assertThat(outcome(new Lookup.Missing())).isEqualTo(new Outcome.Missing());
    assertThat(outcome(new Lookup.Failed("reset"))).isEqualTo(new Outcome.Failed("reset"));
    assertThat(outcome(new Lookup.Unreadable("loop"))).isEqualTo(new Outcome.Unreadable("loop"));
  }
}
