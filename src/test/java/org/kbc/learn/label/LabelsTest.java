package org.kbc.learn.label;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.article.Title;
import org.kbc.component.Kind;
import org.kbc.component.ShareLabel;
import org.kbc.method.essential.LinkedText;

class LabelsTest {
  private static final Path OURS = Path.of("data", "labels");

  @TempDir
  private Path folder;

  @Test
  void noTrainingLabelIsOfAnEvaluationArticle() {
    assertThat(LabelFolder.trainedThings(OURS::resolve)).hasSizeGreaterThan(2000).doesNotContainAnyElementsOf(
        RoleLabels.read(OURS.resolve(LabelFolder.DEV_ROLES)).stream().map(RoleLabels::title).toList());
    assertThat(shareTitles(LabelFolder.SHARES))
        .doesNotContainAnyElementsOf(shareTitles(List.of(LabelFolder.DEV_SHARES)));
    assertThat(kindTitles(Stream.concat(LabelFolder.KINDS.stream(), Stream.of(LabelFolder.KINDS_OF_OPENINGS))))
        .doesNotContainAnyElementsOf(kindTitles(Stream.of(LabelFolder.DEV_KINDS)));
  }

  @Test
  void aThingWithADefinitionNeedsNoArticle() throws IOException {
    List<ShareLabels> labels = ShareLabels.read(Files.writeString(folder.resolve("shares.jsonl"), """
        {"title": "Cart", "always": ["wheel"], "rarely": ["Brake"]}
        {"title": "Peg", "definition": "a short pin", "often": ["Wood"]}
        """));
    assertThat(labels).extracting(ShareLabels::needsArticle).containsExactly(true, false);
    assertThat(Stream.of("Wheel", "Brake", "Horse").map(Title::of).map(labels.get(0)::labelOf))
        .containsExactly(ShareLabel.ALWAYS, ShareLabel.RARELY, ShareLabel.NEVER);
    assertThatThrownBy(() -> ShareLabels.read(OURS.resolve(LabelFolder.DEV_ROLES)))
        .hasMessageContainingAll("line 1", "always");
  }

  @Test
  void aKindTakesEachRealOpeningOfItsTitleAndNoneMayBeAbsent() throws IOException {
    Path file = folder.resolve("openings.tsv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("Clay\ten\tClay is a soil.\nMud\ten\tMud is wet.\nClay\tsimple\tClay is earth.\n".getBytes(UTF_8));
    }
    assertThat(Openings.attach(List.of(new KindLabel(Title.of("Clay"), Kind.NATURAL, "")), file))
        .extracting(KindLabel::opening).containsExactly("Clay is a soil.", "Clay is earth.");
    assertThatThrownBy(() -> Openings.attach(List.of(new KindLabel(Title.of("Sand"), Kind.NATURAL, "")), file))
        .hasMessageContaining("Sand");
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

  private static Set<Title> shareTitles(List<String> files) {
    return files.stream().flatMap(name -> ShareLabels.read(OURS.resolve(name)).stream()).map(ShareLabels::title)
        .collect(Collectors.toSet());
  }

  private static Set<Title> kindTitles(Stream<String> files) {
    return files.flatMap(name -> KindLabel.read(OURS.resolve(name)).stream()).map(KindLabel::title)
        .collect(Collectors.toSet());
  }
}
