package org.kbc.learn.label;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.SharedData;
import org.kbc.article.Title;
import org.kbc.component.Kind;
import org.kbc.method.essential.LinkedText;

class LabelsTest {
  private static final Path OURS = Path.of("data", "labels");

  @TempDir
  private Path folder;

  @Test
  void noTrainingLabelIsOfAnEvaluationArticle() {
    Stream<Title> roles = Stream.of("roles-pages", "roles-dump", "roles-everyday", "calibration")
        .flatMap(name -> RoleLabels.read(OURS.resolve(name + ".jsonl")).stream()).map(RoleLabels::title);
    assertThat(roles).hasSizeGreaterThan(300).doesNotContainAnyElementsOf(
        RoleLabels.read(SharedData.path("labels/roles-dev.jsonl")).stream().map(RoleLabels::title).toList());
    Stream<Title> kinds = Stream.of("kinds.tsv", "kinds-components.tsv")
        .flatMap(name -> KindLabel.read(OURS.resolve(name)).stream()).map(KindLabel::title);
    assertThat(kinds).doesNotContainAnyElementsOf(
        KindLabel.read(SharedData.path("labels/kinds-dev.tsv")).stream().map(KindLabel::title).toList());
  }

  @Test
  void readsKindsAsASpreadsheetSavesThem() throws IOException {
    Path file = Files.writeString(
        folder.resolve("kinds.tsv"), "\"paper_clip\"\tIndustrial \r\n\r\n", StandardCharsets.UTF_16);
    assertThat(KindLabel.read(file)).containsExactly(new KindLabel(Title.of("Paper clip"), Kind.INDUSTRIAL, ""));
  }

  @Test
  void aKindWithAnOpeningNeedsNoArticle() throws IOException {
    List<KindLabel> labels = KindLabel.read(
        Files.writeString(folder.resolve("kinds.tsv"), "Clay\tnatural\nPeg\tpreindustrial\tA peg is a short pin.\n"));
    assertThat(KindLabel.articlesNeeded(labels)).containsExactly(Title.of("Clay"));
    assertThat(LinkedText.opening(labels.get(1).article(new LabelledArticles(Map.of()))))
        .isEqualTo("A peg is a short pin.");
  }

  @Test
  void namesTheLineOfABadLabel() throws IOException {
    Path kinds = Files.writeString(folder.resolve("kinds.tsv"), "Clay\tnatural\nBrick\tancient\n");
    Path roles = Files.writeString(folder.resolve("roles.jsonl"), "{\"title\":\"Brick\",\"material\":\"Clay\"}");
    Path relations = Files.writeString(folder.resolve("relations.txt"), "1\t\"<e1>Ada</e1> met Bo.\"\nOther\n");
    Path remark = Files.writeString(folder.resolve("remark.tsv"), "Clay\tnatural\tcheck this\n");
    assertThatThrownBy(() -> KindLabel.read(remark)).hasMessageContainingAll("line 1", "third column");
    assertThatThrownBy(() -> KindLabel.read(kinds)).hasMessageContainingAll("line 2", "ancient");
    assertThatThrownBy(() -> RoleLabels.read(roles)).hasMessageContainingAll("line 1", "'material' must be a list");
    assertThatThrownBy(() -> LabelledSentence.read(relations)).hasMessageContainingAll("line 1", "[E2]");
  }
}
