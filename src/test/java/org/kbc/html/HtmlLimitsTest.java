package org.kbc.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kbc.html.WikiPages.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.article.Article;
import org.kbc.article.Limits;
import org.kbc.common.KbcException;

/** The time-outs are far above linear time, and far below quadratic. */
@Timeout(60)
class HtmlLimitsTest {
  @Test
  void refusesAPageThatIsTooLong() {
    assertThatThrownBy(() -> read("a".repeat(Limits.MAX_PAGE_BYTES + 1)))
        .isInstanceOf(KbcException.class).hasMessageContaining("16 MB");
  }

  @Test
  void refusesTooManyElementsBeforeParsing() {
    assertThatThrownBy(() -> read("<p>".repeat(PageBody.MAX_ELEMENTS + 1)))
        .isInstanceOf(KbcException.class).hasMessageContaining("500,000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<h2>", "<ol class=references><li>", "<table class=infobox><tr><td>a<td>"})
  void refusesDeepNestingWhereverItStands(String place) {
    assertThatThrownBy(() -> read(place + "<span>".repeat(20_000) + "x"))
        .isInstanceOf(KbcException.class).hasMessageContaining("400 levels");
  }

  @Test
  void readsNestingJustUnderTheLimit() {
    assertThat(read("<div>".repeat(Limits.MAX_NESTING - 5) + "<p>Orl.</p>").blocks()).hasSize(1);
  }

  @Test
  void nestingDoesNotMultiplyTheText() {
    Article article = read("<h2 id=Notes>Notes</h2><ol class=references></ol>" + "<cite class=citation>a".repeat(100)
        + "</cite>".repeat(100) + "<figure><img src=/a/ab/Orl.png><figcaption>a".repeat(100));
    assertThat(article.citations()).hasSize(1);
    assertThat(article.referenceTexts()).hasSize(1);
    assertThat(article.images()).filteredOn(image -> !image.caption().isEmpty()).hasSize(1);
  }

  @Test
  void readsAVeryLongParagraphListAndInfobox() {
    int count = 30_000;
    Article article = read("<p>" + "<a href=./Flax>flax</a> ".repeat(count) + "</p>"
        + "<table class=infobox><tr><td>a<td><ul>" + "<li>x".repeat(count) + "</table>"
        + WikiPages.footnotes("Note.<br>".repeat(count)));
    assertThat(article.blocks().findFirst().orElseThrow().links()).hasSize(count);
    assertThat(article.infobox().get("a")).hasSize(3 * count - 2);
    assertThat(article.citations()).hasSize(count);
  }
}
