package org.kbc.cli.console;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.kbc.common.BadInputException;
import org.kbc.export.FileFormat;
import org.kbc.export.Format;

/** What the ending of a file's name says of the format that is wanted. */
final class Extensions {
  private static final Map<String, FileFormat> SYNONYMS = Map.of("htm", Format.HTML, "gv", Format.DOT);
  /** Formats that users may expect. Text under such a name would be a broken file; any other name gets text. */
  private static final Set<String> NOT_WRITTEN = Set.of(
      "pdf", "eps", "ps", "ai", "emf", "wmf", "svgz", "jpg", "jpeg", "gif", "tif", "tiff", "bmp", "webp", "heic",
      "xlsx", "xlsm", "xls", "ods", "numbers", "doc", "docx", "odt", "rtf", "ppt", "pptx", "odp", "tex", "epub",
      "tsv", "xml", "yaml", "yml", "jsonl", "ndjson", "gexf", "gml", "parquet", "feather", "rds", "dta", "sav",
      "sqlite", "db", "zip", "gz", "bz2", "xz");

  private Extensions() { }

  /** Throws {@link BadInputException} where the name asks for a format that is not offered. */
  static FileFormat formatOf(Path file, List<FileFormat> offered) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    FileFormat format = Destination.FORMATS.stream().filter(known -> known.extension().equals(extension)).findFirst()
        .orElse(SYNONYMS.getOrDefault(extension, Format.TEXT));
    if (NOT_WRITTEN.contains(extension) || !offered.contains(format)) {
      throw new BadInputException("cannot write " + file + ": this command writes no ." + extension + " files; use "
          + offered.stream().map(each -> "." + each.extension()).collect(Collectors.joining(", ")));
    }
    return format;
  }
}
