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
import org.kbc.component.Kind;
import org.kbc.export.Format;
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
    public void rememberContact(String contact) {
      contacts.add(contact);
    }
  };

  private int run(Dialogue dialogue) throws IOException {
    try (dialogue) {
      return new Prompt(dialogue, session, Format.TEXT, new PrintWriter(out), new PrintWriter(err)).run();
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
  void aScriptIsNotAskedForAContactButToldOfTheOption() {
    needsContact = true;

    assertThatThrownBy(() -> pipe("Wire\nme@example.org\n")).hasMessageContaining("--contact");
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
