package org.kbc.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kbc.tree.Result;

class CsvTest {
  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      Paper clip          | Paper clip
      C++                 | C++
      =1+1                | '=1+1
      +1                  | '+1
      -ism                | '-ism
      @home               | '@home
      `  =1`              | `'  =1`
      `\t=1`              | `' =1`
      Groton, Connecticut | "Groton, Connecticut"
      a;=b                | "a;=b"
      =A("b")             | "'=A(""b"")"
      """)
  void guardsAndQuotesOnlyWhereNeeded(String text, String cell) {
    assertThat(Csv.cell(text)).isEqualTo(cell);
  }

  @Test
  void writesNumbersPlainly() {
    assertThat(Csv.row(List.of("a", 3, 40.0, 0.1 + 0.2, 1e-7, 1e7))).isEqualTo("a,3,40,0.3,0.0000001,10000000\n");
  }

  @Test
  void givesARowForEachEdgeWithTheNodeThatItLeadsTo() throws IOException {
    List<CSVRecord> rows = rows(Results.lamp());
    assertThat(rows).hasSize(8);
    assertThat(rows.get(0).toList()).startsWith("Lamp", "Bulb", "part", "0.9123");
    assertThat(rows.get(4).toMap()).containsAllEntriesOf(Map.of("to", "Tungsten", "share", "0.5", "kv", "10",
        "weight", "0.5", "revision", "3000000000", "from_revision", "102", "score", "38", "assembly", "4"));
  }

  @Test
  void leavesTheKvOfAMissingPageEmptyAndGivesTheInterval() throws IOException {
    assertThat(rows(Results.oven())).map(row -> row.get("kv")).containsExactly("100", "");
    assertThat(rows(Results.oven()).get(0).toList()).endsWith("20", "164.41478446", "0.775");
  }

  @Test
  void keepsTheScoreOfATreeWithoutEdges() throws IOException {
    assertThat(rows(Results.flat("Pin", Map.of()))).singleElement().satisfies(row -> {
      assertThat(row.isConsistent()).isTrue();
      assertThat(row.toMap()).containsAllEntriesOf(Map.of("from", "Pin", "to", "", "score", "1", "model", "abc123"));
    });
  }

  @Test
  void noCellOfAHostileTreeStartsAFormulaOrSpillsOver() throws IOException {
    List<CSVRecord> rows = rows(Results.saying(Results.HOSTILE));
    assertThat(rows).allMatch(CSVRecord::isConsistent);
    assertThat(rows.stream().flatMap(CSVRecord::stream)).noneMatch(cell -> cell.matches("[=+\\-@].*"));
    assertThat(rows).map(row -> row.get("to").replaceFirst("^'", ""))
        .isEqualTo(Results.HOSTILE.subList(1, Results.HOSTILE.size()));
  }

  private static List<CSVRecord> rows(Result result) throws IOException {
    CSVFormat withHeader = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(Format.CSV.render(result), withHeader)) {
      return parser.getRecords();
    }
  }
}
