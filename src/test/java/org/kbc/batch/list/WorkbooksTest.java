package org.kbc.batch.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.kbc.common.BadInputException;

class WorkbooksTest {
  private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /** A sheet is its name and then its rows, all parted by slashes; cells are parted by bars. */
  private static byte[] workbook(String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder listed = new StringBuilder();
    StringBuilder related = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      List<String> fields = List.of(sheets[i - 1].split("/"));
      listed.append("<sheet name='" + fields.get(0) + "' sheetId='" + i + "' r:id='s" + i + "'/>");
      related.append("<Relationship Id='s" + i + "' Type='" + RELATIONS + "/worksheet' Target='s" + i + ".xml'/>");
      parts.put("xl/s" + i + ".xml", "<worksheet><sheetData>" + rows(fields) + "</sheetData></worksheet>");
    }
    parts.put("xl/workbook.xml", "<workbook xmlns:r='" + RELATIONS + "'><sheets>" + listed + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + related + "</Relationships>");
    parts.put("[Content_Types].xml", "<Types><Override PartName='/xl/workbook.xml' ContentType='application/"
        + "vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/><Override PartName='/xl/styles.xml'"
        + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
    parts.put("xl/styles.xml", "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs>"
        + "<xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/><xf numFmtId='22'/><xf numFmtId='2'/>"
        + "</cellXfs></styleSheet>");
    return zip(parts);
  }

  private static String rows(List<String> fields) {
    StringBuilder xml = new StringBuilder();
    for (int row = 1; row < fields.size(); row++) {
      xml.append("<row r='" + row + "'>");
      char column = 'A';
      for (String cell : fields.get(row).split("\\|")) {
        String start = "<c r='" + column++ + row + "'";
        if (cell.matches("[\\d.]+(@\\d)?")) {
          String[] valueAndStyle = (cell + "@0").split("@");
          xml.append(start + " s='" + valueAndStyle[1] + "'><v>" + valueAndStyle[0] + "</v></c>");
        } else if (!cell.isEmpty()) {
          xml.append(start + " t='inlineStr'><is><t>" + cell + "</t></is></c>");
        }
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  private static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static List<String> read(byte[] workbook) {
    return Lists.inputs("list.xlsx", workbook, ListOptions.DETECT);
  }

  @Test
  void readsATableThatStartsAnywhereOnTheSheet() throws IOException {
    assertThat(read(workbook("Sheet1/My things//|id|Entity/|1|Groton, Connecticut//|2|747")))
        .containsExactly("Groton, Connecticut", "747");
    assertThat(read(workbook("Sheet1//||Wire/||Brick"))).containsExactly("Wire", "Brick");
  }

  @Test
  void codesDatesAndNumbersComeThroughAsTheyShow() throws IOException {
    byte[] saved = workbook("Sheet1/name|a|b|c|d|e/Wire|7@1|45352@2|45352.5@3|8471.3@4|0.10000000000000001");
    assertThat(Lists.table("list.xlsx", saved).get(1))
        .containsExactly("Wire", "007", "2024-03-01", "2024-03-01 12:00:00", "8471.30", "0.1");
  }

  @Test
  void findsTheSheetThatHasTheList() throws IOException {
    assertThat(read(workbook("Empty", "About/Made in May", "Data/name/Wire"))).containsExactly("Wire");
  }

  @Test
  void twoListsNeedTheSheetsName() throws IOException {
    byte[] two = workbook("Old/name/Wire", "New/name/Brick");
    assertThatThrownBy(() -> read(two)).hasMessageEndingWith("sheets Old, New; pick one with `sheet`");
    assertThat(Lists.inputs("list.xlsx", two, new ListOptions("", "new", false))).containsExactly("Brick");
    assertThatThrownBy(() -> Lists.inputs("list.xlsx", two, new ListOptions("", "Next", false)))
        .hasMessage("list.xlsx has no sheet \"Next\"; it has Old, New");
  }

  @Test
  void otherFilesAreRefusedWithAWayOut() throws IOException {
    byte[] whole = workbook("Sheet1/Wire");
    for (byte[] file : List.of(Arrays.copyOf(whole, whole.length / 2), zip(Map.of("content.xml", "<a/>")),
        HexFormat.of().parseHex("d0cf11e0a1b11ae10000"))) {
      assertThatThrownBy(() -> read(file)).isInstanceOf(BadInputException.class).hasMessageEndingWith(".xlsx or CSV");
    }
  }

  @Test
  void theSizeLimitAppliesAfterUnpacking() throws IOException {
    byte[] packed = zip(Map.of("xl/sharedStrings.xml", " ".repeat(65 << 20)));
    assertThatThrownBy(() -> read(packed)).hasMessageContaining("unpacked, is over the limit of 64 MB");
  }
}
