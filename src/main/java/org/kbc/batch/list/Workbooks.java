package org.kbc.batch.list;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;

/** Finds the sheet of an .xlsx workbook that holds the list. */
final class Workbooks {
  static final int SIGNATURE_BYTES = 8;
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, false);

  private Workbooks() { }

  /** Whether the file starts as a workbook does, of the old kind or the new. */
  static boolean recognises(byte[] start) {
    return start.length == SIGNATURE_BYTES
        && (ReadableWorkbook.isOOXMLZipHeader(start) || ReadableWorkbook.isOLE2Header(start));
  }

  /** Hands the list's sheet to {@code action} while the workbook is open. */
  static void read(byte[] file, String name, ListOptions options, Consumer<ListTable> action) {
    if (ReadableWorkbook.isOLE2Header(file)) {
      throw new BadInputException(name + " is an old .xls file or has a password; save it as plain .xlsx or CSV");
    }
    try {
      checkUnpackedSize(file, name);
      try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file), WITH_FORMATS)) {
        action.accept(choose(workbook.getSheets().toList(), name, options));
      }
    } catch (KbcException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library meets damage with unchecked exceptions of many types.
      throw new BadInputException(name + " is damaged or is not an .xlsx workbook; save it as .xlsx or CSV", e);
    }
  }

  /** Counts real bytes, since the sizes that an archive declares may be wrong. Pictures are never unpacked. */
  private static void checkUnpackedSize(byte[] file, String name) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
      long allowance = EntityList.MAX_BYTES;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (!entry.getName().contains("/media/")) {
          try (InputStream part = new SizeLimit(zip.getInputStream(entry), allowance, name + ", unpacked,")) {
            allowance -= part.transferTo(OutputStream.nullOutputStream());
          }
        }
      }
    }
  }

  private static ListTable choose(List<Sheet> sheets, String name, ListOptions options) throws IOException {
    Map<String, ListTable> filled = new LinkedHashMap<>();
    for (Sheet sheet : sheets) {
      boolean named = sheet.getName().equalsIgnoreCase(options.sheet());
      if (named || (options.sheet().isEmpty() && sheet.getVisibility() == SheetVisibility.VISIBLE)) {
        ListTable table = table(sheet, sheets.size() == 1 ? name : name + ", sheet \"" + sheet.getName() + "\"");
        if (named || !table.head().isEmpty()) {
          filled.put(sheet.getName(), table);
        }
      }
    }
    if (filled.isEmpty()) {
      throw new BadInputException(options.sheet().isEmpty() ? name + " holds no titles" : name + " has no sheet \""
          + options.sheet() + "\"; it has " + sheets.stream().map(Sheet::getName).collect(Collectors.joining(", ")));
    }
    List<ListTable> candidates = filled.values().stream()
        .filter(table -> filled.size() == 1 || ListLayout.header(table, options).isPresent()).toList();
    if (candidates.size() != 1) {
      throw new BadInputException(name + ": the list could be on any of the sheets "
          + String.join(", ", filled.keySet()) + "; pick one with `sheet`");
    }
    return candidates.get(0);
  }

  private static ListTable table(Sheet sheet, String name) throws IOException {
    return ListTable.of(name, ListTable.Origin.OTHER_TABLE,
        sheet.openStream().map(row -> ListRow.of(row.getRowNum(), row.stream().map(CellText::of).toList())));
  }
}
