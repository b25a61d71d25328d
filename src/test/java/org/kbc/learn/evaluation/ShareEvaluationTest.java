package org.kbc.learn.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.component.Analysis;
import org.kbc.component.Kind;
import org.kbc.component.Role;
import org.kbc.component.Scope;
import org.kbc.component.ShareEstimate;
import org.kbc.component.ShareLabel;
import org.kbc.component.Verdict;
import org.kbc.component.Vocabulary;
import org.kbc.component.Work;
import org.kbc.learn.label.ShareLabels;
import org.kbc.method.Analyser;
import org.kbc.model.TinyBert;
import org.kbc.source.PageSource;
import org.kbc.source.folder.FolderSource;

/** In the model's eyes a cart has a wheel (share 0.5) and a lever (1). Every page cites ten works. */
class ShareEvaluationTest {
  private static final Title CART = Title.of("Cart");

  @TempDir
  private Path pages;

  @Test
  void countsTheLesserOfEachSaidAndLabelledShareAsRight() throws IOException {
    ShareFigures figures = figures(Map.of("Wheel", ShareLabel.ALWAYS, "Iron", ShareLabel.OFTEN));
    assertThat(figures.shares()).isEqualTo(new ShareScore(1.5, 1.5, 0.5));
    assertThat(figures.inFull()).isEqualTo(new ShareScore(2, 1.5, 1));
    assertThat(figures.inFull().f1()).isCloseTo(2 / 3.5, within(1e-9));
  }

  @Test
  void theLabelledTreeHasTheLabelledEdgesAndNoOthers() throws IOException {
    ScoreError error = figures(Map.of("Iron", ShareLabel.RARELY)).scores().get(0);
    assertThat(error.score()).isEqualTo(25);
    assertThat(error.labelled()).isEqualTo(11);
    assertThat(error.factor()).isEqualTo(30.0 / 16);
    assertThat(error.isInsideInterval()).isFalse();
  }

  @Test
  void labelsThatAgreeWithTheModelGiveNoError() throws IOException {
    ShareFigures figures = figures(Map.of("Wheel", ShareLabel.OFTEN, "Lever", ShareLabel.ALWAYS));
    assertThat(figures.shares().f1()).isEqualTo(1);
    assertThat(figures.median(ScoreError::factor)).isEqualTo(1);
    assertThat(figures.part(ScoreError::isInsideInterval)).isEqualTo(1);
  }

  private ShareFigures figures(Map<String, ShareLabel> labels) throws IOException {
    for (String thing : List.of("Cart", "Wheel", "Lever", "Iron")) {
      Files.writeString(pages.resolve(thing + ".html"), TinyBert.page(thing));
    }
    ShareLabels cart = new ShareLabels(CART, "",
        labels.entrySet().stream().collect(Collectors.toMap(each -> Title.of(each.getKey()), Map.Entry::getValue)));
    try (PageSource source = new FolderSource(pages)) {
      return new ShareEvaluation(source, new Fixed(), List.of(cart)).of(cart);
    }
  }

  private static final class Fixed implements Analyser {
    @Override
    public String id() {
      return "fixed";
    }

    @Override
    public Analysis analyse(Article article, Scope scope) {
      List<Verdict> links = !article.title().equals(CART) ? List.of() : List.of(
          link("Wheel", Role.PART, ShareLabel.OFTEN), link("Lever", Role.PART, ShareLabel.ALWAYS),
          link("Iron", null, ShareLabel.ALWAYS));
      return new Analysis(article.title(), 0, "", Kind.INDUSTRIAL,
          Collections.nCopies(10, new Work(Work.Type.BOOK, "A book")), true, links, Vocabulary.EMPTY);
    }

    private static Verdict link(String target, Role role, ShareLabel share) {
      return new Verdict(
          Title.of(target), "", List.of(), 1, role, 0.9, "", List.of(), 0, Role.PART, ShareEstimate.of(share));
    }
  }
}
