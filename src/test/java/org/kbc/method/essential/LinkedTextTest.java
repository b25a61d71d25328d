package org.kbc.method.essential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kbc.article.Title;
import org.kbc.model.TinyBert;
import org.kbc.model.bert.Passage;
import org.kbc.model.bert.WordPieces;
import org.kbc.wikitext.WikitextReader;

class LinkedTextTest {
  private static LinkedText text(String wikitext) {
    return LinkedText.of(WikitextReader.read(Title.of("Diesel engine"), 1, "", wikitext));
  }

  private static List<String> words(LinkedText text, Candidate candidate) {
    return candidate.mentions().stream()
        .map(each -> text.lines().get(each.line()).text().substring(each.start(), each.end())).toList();
  }

  @Test
  void findsPlainRepeatsInEitherNumberAfterTheLinks() {
    LinkedText text = text("Pistons move. Each [[piston]] has a [[piston ring]]. Piston rings seal the piston.");
    assertThat(words(text, text.candidates().get(0))).containsExactly("piston", "Pistons", "piston");
    assertThat(words(text, text.candidates().get(1))).containsExactly("piston ring", "Piston rings");
  }

  @Test
  void doesNotTakeTheArticlesOwnNameForAMention() {
    LinkedText text = text("A [[diesel engine]] is an [[engine]]. Diesel engines are heavy.");
    assertThat(text.candidates()).hasSize(1);
    assertThat(words(text, text.candidates().get(0))).containsExactly("engine");
  }

  @Test
  void takesLinksFromListsButNotFromCaptionsOrSeeAlso() {
    LinkedText text = text("[[File:a.png|thumb|Seen in [[Oslo]]]]\n==Parts==\nIt consists of:\n* a [[crank]]\n"
        + "==See also==\n* [[Turbine]]\n===More===\n* [[Boiler]]");
    assertThat(text.candidates()).extracting(Candidate::target).containsExactly(Title.of("Crank"));
    assertThat(text.lines().get(text.candidates().get(0).firstLink().line()).setting())
        .isEqualTo("Parts: It consists of");
  }

  @Test
  void keepsASectionOnlyIfNoLinkIsToTheWholeArticle() {
    assertThat(text("A [[Pump#Fuel|fuel pump]], a [[Valve#Poppet|poppet]] and a [[valve]].").candidates())
        .extracting(Candidate::fragment).containsExactly("Fuel", "");
  }

  @Test
  void marksEveryMentionOnceHoweverLongTheSentence() {
    LinkedText text = text(IntStream.range(0, 30).mapToObj(i -> "[[Wheel " + i + "|" + "a lever ".repeat(i % 9) + "x]]")
        .collect(Collectors.joining(" with" + " a".repeat(20) + " ", "==" + "Cart ".repeat(40) + "==\n", ".")));
    List<Mention> mentions = text.candidates().stream().map(Candidate::firstLink).toList();
    try (WordPieces pieces = TinyBert.bert().openPieces()) {
      List<RolePassages.Marked> passages = new RolePassages(text, pieces).of(mentions);
      assertThat(passages.stream().flatMap(marked -> marked.mentions().stream())).hasSize(30).isEqualTo(mentions);
      assertThat(passages).allSatisfy(marked -> {
        assertThat(marked.passage().length()).isLessThanOrEqualTo(Passage.MAX_TOKENS);
        assertThat(marked.passage().pairs()).hasSameSizeAs(marked.mentions());
      });
    }
  }
}
