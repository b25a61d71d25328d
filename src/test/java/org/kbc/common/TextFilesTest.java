package org.kbc.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "Café – crème\nToaster\n";

  @TempDir
  private Path folder;

  private Path saved(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("saved.txt"), bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsUnmarkedText(String charset) throws IOException {
    assertThat(TextFiles.read(saved(TEXT.getBytes(Charset.forName(charset))), 100)).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void obeysAndDropsAByteOrderMark(String charset) throws IOException {
    assertThat(TextFiles.read(saved(("\uFEFF" + TEXT).getBytes(Charset.forName(charset))), 100)).isEqualTo(TEXT);
  }

  @Test
  void everyLineEndingBecomesALineFeed() throws IOException {
    assertThat(TextFiles.read(saved("a\r\nb\rc\n\r\nd".getBytes(UTF_8)), 100)).isEqualTo("a\nb\nc\n\nd\n");
  }

  @Test
  void isReadyJustWhileAWholeLineHasArrived() throws IOException {
    try (BufferedReader lines = TextFiles.open(saved("a\r\nb\r\nhalf".getBytes(UTF_8)))) {
      assertThat(lines.readLine()).isEqualTo("a");
      assertThat(lines.ready()).isTrue();
      assertThat(lines.readLine()).isEqualTo("b");
      assertThat(lines.ready()).isFalse();
    }
  }

  @Test
  void findsWindows1252FarDownAFile() throws IOException {
    String text = "plain\n".repeat(10_000) + TEXT;
    assertThat(TextFiles.read(saved(text.getBytes(Charset.forName("windows-1252"))), 100_000)).endsWith(TEXT);
  }

  @Test
  void aStrayByteSpoilsOnlyItself() throws IOException {
    byte[] bytes = "Crème brûlée à ?".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xFF;
    assertThat(TextFiles.read(saved(bytes), 100)).isEqualTo("Crème brûlée à \uFFFD\n");
  }

  @Test
  void refusesAnotherCodePage() throws IOException {
    Path cyrillic = saved("Wire\nВелосипед\n".getBytes(Charset.forName("windows-1251")));
    assertThatThrownBy(() -> TextFiles.read(cyrillic, 100)).hasMessageContaining("line 2: neither UTF-8 nor");
  }

  @Test
  void anEmptyFileHasNoLines() throws IOException {
    assertThat(TextFiles.read(saved(new byte[0]), 100)).isEmpty();
  }

  @Test
  void refusesWhatIsNotText() throws IOException {
    Path picture = saved(new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 13});
    assertThatThrownBy(() -> TextFiles.read(picture, 100))
        .isInstanceOf(BadInputException.class).hasMessageContaining("saved.txt is not a text file");
  }

  @Test
  void refusesAnEndlessLineAndALongFile() throws IOException {
    Path endless = saved(("a\n" + "x".repeat(1_000_001)).getBytes(UTF_8));
    assertThatThrownBy(() -> TextFiles.read(endless, 5_000_000)).hasMessageContaining("line 2: over the limit");
    assertThatThrownBy(() -> TextFiles.read(endless, 1)).hasMessageContaining("over the limit of 1 characters");
  }

  @Test
  void namesAnAbsentFileAndAFolder() {
    assertThatThrownBy(() -> TextFiles.open(folder.resolve("absent"))).hasMessageEndingWith("there is no such file");
    assertThatThrownBy(() -> TextFiles.open(folder)).hasMessageEndingWith("is a folder, not a file");
  }
}
