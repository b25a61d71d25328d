package org.kbc.batch.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.common.BadInputException;

class EntityListTest {
  private static final List<String> CLEAN = List.of("Paper clip", "Groton, Connecticut", "Toaster");

  private static List<String> read(String name, String text) {
    return Lists.inputs(name, text.getBytes(UTF_8), ListOptions.DETECT);
  }

  private static List<String> readColumn(String column, String text) {
    return Lists.inputs("list.csv", text.getBytes(UTF_8), new ListOptions(column, "", false));
  }

  @ParameterizedTest
  @ValueSource(strings = {
      "Paper clip\nGroton, Connecticut\nToaster",
      "\n  Paper\u00A0clip \r\n\r\nGroton,  Connecticut\t\r\n\u200BToaster\r\n\r\n",
      "# to do, some day\nPaper clip\n#Bicycle\nGroton, Connecticut\nToaster\n",
      "Entity\nPaper clip\nGroton, Connecticut\nToaster\n",
      "\"Title\"\n\"Paper clip\"\n\"Groton, Connecticut\"\n\"Toaster\"\n",
      "My things, by room\n\nname\nPaper clip\nGroton, Connecticut\nToaster\n",
      "Items, March 2026\nEntity\nPaper clip\nGroton, Connecticut\nToaster\n",
      "name, notes\nPaper clip\n\"Groton, Connecticut\"\nToaster\n",
      "```csv\nname, room\nPaper clip, office\n\"Groton, Connecticut\", town\nToaster, kitchen\n```\n",
      "name,room\nPaper clip,office\n#Bicycle,garage\n\"Groton, Connecticut\",town\nToaster,kitchen\n",
      "\"Paper\nclip\"\n\"Groton, Connecticut\"\nToaster\n",
      "1,Paper clip\n2,\"Groton, Connecticut\"\n3,Toaster\n",
      "Paper clip,,\n\"Groton, Connecticut\",,\n,,\nToaster,,\n",
      "id,entity,notes\n1,Paper clip,\"bent\nwire\"\n2,\"Groton, Connecticut\",\n3,,to come\n4,Toaster,hot\n",
      "#, Wikipedia title, name\n1, Paper clip, Clip\n2, \"Groton, Connecticut\", G\n3, Toaster, T\n",
      "Survey of things,,\n,,\nroom,Item name,year\na,Paper clip,1\nb,\"Groton, Connecticut\",2\nc,Toaster,3\n",
      "Things\nexported,2026-01-02\n\nid,entity,year\n1,Paper clip,1\n2,\"Groton, Connecticut\",2\n3,Toaster,3\n",
      "Gerät;Gewicht\nPaper clip;0,5\nGroton, Connecticut;1,5\nToaster;2,5\n",
      "sep=;\nentity;notes\nPaper clip;a, b\nGroton, Connecticut;c, d\nToaster;e, f\n",
      "id\tgadget\n1\tPaper clip\n2\tGroton, Connecticut\n3\tToaster\n",
      "entity|id\nPaper clip|1\nentity|id\nGroton, Connecticut|2\nToaster|3\n",
      "input,entity,score\nPaper clip,Paper clip,3\n\"Groton, Connecticut\",,\nToaster,Toaster,4\n"})
  void everyWayOfSavingGivesTheSameEntities(String text) {
    assertThat(read("list.txt", text)).isEqualTo(CLEAN);
    assertThat(read("list.csv", text)).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void readsEachEncoding(String charset) {
    byte[] saved = "name;id\r\nCafetière;1\r\n".getBytes(Charset.forName(charset));
    assertThat(Lists.inputs("list.csv", saved, ListOptions.DETECT)).containsExactly("Cafetière");
  }

  @ParameterizedTest
  @ValueSource(strings = {
      "Groton, Connecticut\n",
      "Groton, Connecticut\nMystic, Connecticut\n",
      "Page, Arizona\nWire\nGroton, Connecticut\nToaster\n",
      "1,3-Butadiene\nN,N-Dimethylaniline\nWire\n",
      "https://en.wikipedia.org/wiki/Groton,_Connecticut\nhttps://en.m.wikipedia.org/wiki/Mystic,_Connecticut\n",
      "\"Heroes\" (album)\n12\" single\nSteins;Gate\n",
      "Machine\nName\nTitle\nWire\n",
      "Wire\nWire\n747\n#N/A\n"})
  void aPlainLineIsOneTitle(String text) {
    assertThat(read("list.txt", text)).isEqualTo(text.lines().toList());
  }

  @Test
  void aColumnIsChosenByHeaderOrNumber() {
    String table = "Draft\nwhole,Piece\nBicycle,Wheel\n";
    assertThat(readColumn("piece", table)).containsExactly("Wheel");
    assertThat(readColumn("2", "name,title\nBike,Bicycle\n")).containsExactly("Bicycle");
    assertThat(readColumn("1", "Bicycle, Bob\nToaster, Ann\n")).containsExactly("Bicycle", "Toaster");
    assertThat(readColumn("towns", "towns\nGroton, Connecticut\n")).containsExactly("Groton, Connecticut");
  }

  @Test
  void linesTurnsOffHeadersAndColumns() {
    assertThat(Lists.inputs("list.csv", "Name\nA,b\nC,d\n".getBytes(UTF_8), new ListOptions("", "", true)))
        .containsExactly("Name", "A,b", "C,d");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
      Groton, Connecticut/Mystic, Connecticut          | pass `lines`
      Bicycle,Toaster,Paper clip                       | its only row has several cells
      id,whole,piece/1,Bicycle,Wheel                   | columns "whole", "piece"; pick one with `column`
      entity,kind/Wire,metal/Groton, Connecticut,town  | row 3: it has 3 cells, not 2
      entity,kind/Wire,metal/"Toaster,hot/Brick,clay   | row 3: a quotation mark is opened and never closed
      ["Bicycle", "Toaster"]                           | looks like JSON
      entity,notes                                     | holds no titles
      /                                                | holds no titles
      """)
  void doubtGivesAMessageThatNamesTheCause(String rows, String message) {
    assertThatThrownBy(() -> read("list.csv", rows.replace('/', '\n')))
        .isInstanceOf(BadInputException.class).hasMessageStartingWith("list.csv").hasMessageContaining(message);
  }

  @Test
  void aWrongColumnListsTheRightOnes() {
    assertThatThrownBy(() -> readColumn("nme", "id,name\n1,Wire\n"))
        .hasMessage("list.csv: no column is headed \"nme\"; it has \"id\", \"name\"");
    assertThatThrownBy(() -> readColumn("3", "id,name\n1,Wire\n")).hasMessageContaining("there is no column 3");
  }

  @Test
  void saysWhatItDecidedAndCouldNotRead() {
    byte[] saved = "Draft\nid,name\n1,Caf\uFFFD\n".getBytes(UTF_8);
    try (EntityList list = EntityList.read(new ByteArrayInputStream(saved), "list", ListOptions.DETECT)) {
      assertThat(list.notes()).containsExactly("list: reading the column headed \"name\" from below row 2",
          "list: a character could not be read, first in row 3");
    }
  }

  @Test
  void everyCellOfEveryRowOfDataIsKeptAsSaved() {
    String saved = ",code,name,,note\n,007,paper\u00A0clip,,\" a  b\nc\"\n,,,,\n,008,,x\n,009,Wire,,,9\n";
    assertThat(Lists.table("list.csv", saved.getBytes(UTF_8))).containsExactly(
        List.of("code", "name", "column_4", "note", "column_6"),
        List.of("007", "paper\u00A0clip", "", " a  b\nc", ""),
        List.of("008", "", "x", "", ""),
        List.of("009", "Wire", "", "", "9"));
  }

  @Test
  void aCodeThatStartsLikeACommentIsData() {
    assertThat(read("list.csv", "code,name\n#A12,Wire\n# to do, some day\n#B7,Nail\n")).containsExactly("Wire", "Nail");
  }

  @Test
  void bareTitlesMakeNoColumn() {
    assertThat(Lists.table("list.txt", "Wire\n".getBytes(UTF_8))).containsExactly(List.of(), List.of());
  }

  @Test
  void refusesTooManyEntities() {
    assertThatThrownBy(() -> read("list.txt", "A\n".repeat(EntityList.MAX_ENTITIES + 1)))
        .isInstanceOf(BadInputException.class).hasMessageContaining("over the limit of 1,000,000 entities");
  }

  @Test
  void refusesTooManyBytesEvenInsideOneCell() {
    byte[] megabyte = ("x".repeat(1023) + "\n").repeat(1024).getBytes(UTF_8);
    List<InputStream> parts = Stream.concat(Stream.of("id\tname\n1\t\"".getBytes(UTF_8)),
        Collections.nCopies(65, megabyte).stream()).<InputStream>map(ByteArrayInputStream::new).toList();
    InputStream huge = new SequenceInputStream(Collections.enumeration(parts));
    assertThatThrownBy(() -> EntityList.read(huge, "list", ListOptions.DETECT))
        .isInstanceOf(BadInputException.class).hasMessageContaining("over the limit of 64 MB");
  }
}
