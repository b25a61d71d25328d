package org.kbc.cli.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.AmbiguousTitleException;
import org.kbc.MissingPageException;
import org.kbc.article.Title;
import org.kbc.common.Cancellation;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.component.Kind;
import org.kbc.component.Vocabulary;
import org.kbc.export.ExplainWriter;
import org.kbc.export.Format;
import org.kbc.export.Presentation;
import org.kbc.source.live.MissingContactException;
import org.kbc.tree.Node;
import org.kbc.tree.Provenance;
import org.kbc.tree.Result;
import org.kbc.tree.Settings;

@Timeout(20)
class PromptTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final List<String> scored = new ArrayList<>();
  private final List<String> contacts = new ArrayList<>();
  private boolean needsContact;
  private Terminal terminal;

  @TempDir
  Path folder;

  private final Session session = new Session() {
    @Override
    public Result score(String title) {
      if (needsContact && contacts.stream().noneMatch(contact -> contact.contains("@"))) {
        throw new MissingContactException("wiki.example.org");
      }
      switch (title) {
        case "Spring" -> throw new AmbiguousTitleException(
            Title.of(title), List.of(Title.of("Spring (season)"), Title.of("Spring (device)")));
        case "Tostr" -> throw new MissingPageException(Title.of(title), "sample", List.of(Title.of("Toaster")));
        case "Slow" -> terminal.raise(Terminal.Signal.INT);
        default -> { }
      }
      Cancellation.check();
      scored.add(title);
      Node root =
          new Node(title, 0, 4, 1, Kind.INDUSTRIAL, Node.Status.OK, Node.Aspect.COMPONENT, "", 0, "", List.of());
      return new Result(title, true, Settings.DEFAULT, new Provenance("0", "sample", true, "none", "none"),
          List.of(root), List.of(), List.of());
    }

    @Override
    public Reply.Explained explain(String title) {
      Result result = score(title);
      Analysis analysis =
          new Analysis(Title.of(title), 1, "", Kind.INDUSTRIAL, List.of(), true, List.of(), Vocabulary.EMPTY);
      return new Reply.Explained(
          analysis, ExplainWriter.withFrequenciesOf(List.of(analysis), AnalysisSettings.DEFAULT, result.provenance()));
    }

    @Override
    public void rememberContact(String contact) {
      contacts.add(contact);
    }
  };

  private int run(Dialogue dialogue) throws IOException {
    try (dialogue) {
      return new Prompt(dialogue, session, Format.TEXT, Presentation.USUAL, new PrintWriter(out), new PrintWriter(err))
          .run();
    }
  }

  private int pipe(String input) throws IOException {
    return run(new PipedDialogue(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_16))));
  }

  private int type(String keys) throws IOException {
    terminal = new DumbTerminal(
        "test", "xterm", new ByteArrayInputStream(keys.getBytes(UTF_8)), OutputStream.nullOutputStream(), UTF_8);
    return run(new TerminalDialogue(terminal, folder.resolve("history")));
  }

  @Test
  void scoresEachPipedLineUntilQuit() throws IOException {
    assertThat(pipe("Café\r\n\r\n  Wire \r\nquit\r\nSteel\r\n")).isZero();
    assertThat(scored).containsExactly("Café", "Wire");
    assertThat(out.toString()).contains("Café", "Wire");
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void aNumberPicksFromTheChoicesJustOffered() throws IOException {
    assertThat(pipe("Spring\n9\n2\nTostr\n1\n1\n")).isZero();
    assertThat(scored).containsExactly("Spring (device)", "Toaster", "1");
    assertThat(err.toString()).contains("   2  Spring (device)", "choose a number from 1 to 2", "   1  Toaster");
  }

  @Test
  void aSuggestionIsNeverFollowedUnaskedAndAScriptLearnsOfItByTheStatus() throws IOException {
    assertThat(pipe("Tostr\n1984\n")).isEqualTo(3);
    assertThat(scored).containsExactly("1984");
    assertThat(pipe("Tostr\n")).isEqualTo(2);
  }

  @Test
  void helpListsTheCommands() throws IOException {
    assertThat(pipe("help\n")).isZero();
    assertThat(err.toString()).contains("explain TITLE", "compare TITLE, TITLE", "save FILE", "quit");
  }

  @Test
  void eachAnswerCanBeSaved() throws IOException {
    assertThat(pipe("""
        Wire
        save %1$s/wire.svg
        save "%1$s/my wire.json"
        explain Nail
        save %1$s/nail.json
        compare Wire, "Groton, Connecticut"
        save %1$s/both.svg
        """.formatted(folder))).as(err.toString()).isZero();

    assertThat(scored).containsExactly("Wire", "Nail", "Wire", "Groton, Connecticut");
    assertThat(folder.resolve("wire.svg")).content(UTF_8).contains("<svg", "Wire");
    assertThat(folder.resolve("my wire.json")).content(UTF_8).contains("\"entity\": \"Wire\"");
    assertThat(folder.resolve("nail.json")).content(UTF_8).contains("\"Nail\"", "\"links\"");
    assertThat(folder.resolve("both.svg")).content(UTF_8).contains("Wire", "Groton, Connecticut");
  }

  @Test
  void aScriptSavesNeitherAnEarlierAnswerForOneThatFailedNorAFormatThatKbcLacks() throws IOException {
    assertThat(pipe("Wire\nsave %1$s/a.pdf\nTostr\nsave %1$s/toaster.json\n".formatted(folder))).isEqualTo(3);
    assertThat(err.toString()).contains(".pdf", "there is nothing to save");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aChoiceGoesOnWithTheCommand() throws IOException {
    assertThat(pipe("compare Tostr, Spring\n1\n2\n")).isZero();
    assertThat(scored).endsWith("Toaster", "Spring (device)");
    assertThat(out.toString()).contains("Toaster", "Spring (device)");
  }

  @Test
  void aPageWhoseTitleReadsLikeACommandCanBeScored() throws IOException {
    List<String> titles =
        List.of("Explain Everything", "Help", "Save.me", "Compare, contrast", "save point", "compare and swap");
    assertThat(pipe(String.join("\n", titles))).isZero();
    assertThat(scored).isEqualTo(titles);
  }

  @Test
  void aCommandWithoutItsArgumentsSaysWhatItTakes() throws IOException {
    assertThat(pipe("compare\n")).isEqualTo(2);
    assertThat(err.toString()).contains("type compare TITLE, TITLE");
  }

  @Test
  void aScriptIsNotAskedForAContactButToldOfTheOption() {
    needsContact = true;

    assertThatThrownBy(() -> pipe("Wire\nme@example.org\n")).hasMessageContaining("`contact`");
    assertThat(contacts).isEmpty();
  }

  @Test
  void aPersonIsAskedForAContactUntilOneServesAndItStaysOutOfTheHistory() throws IOException {
    needsContact = true;

    assertThat(type("Wire\nme\nme@example.org\nSteel\n")).isZero();
    assertThat(contacts).containsExactly("me", "me@example.org");
    assertThat(scored).containsExactly("Wire", "Steel");
    assertThat(folder.resolve("history")).content(UTF_8).contains("Wire", "Steel").doesNotContain("example.org");
  }

  @Test
  void ctrlCCancelsOneEntityOnly() throws IOException {
    assertThat(type("Slow\nWire\n")).isZero();
    assertThat(scored).containsExactly("Wire");
    assertThat(err.toString()).contains("kbc: cancelled");
  }

  @Test
  void theNumberOfAChoiceStaysOutOfTheHistory() throws IOException {
    type("Spring\n2\n");

    assertThat(scored).containsExactly("Spring (device)");
    assertThat(folder.resolve("history")).content(UTF_8).hasLineCount(1);
  }

  @Test
  void theHistoryOutlivesTheRunAndTitlesAreTakenAsTyped() throws IOException {
    String previousLine = Character.toString(0x10);
    type("Hooke's \\law!!\n");
    type(previousLine + "\n");

    assertThat(scored).containsExactly("Hooke's \\law!!", "Hooke's \\law!!");
  }
}
