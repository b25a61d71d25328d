package org.kbc.source.folder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.kbc.article.Limits;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;
import org.kbc.source.Corpus.Entry.Redirect;

/** Reads redirects.tsv: on each line a title, a tab, and the title that it leads to, perhaps with a #section. */
final class RedirectTable {
  private static final Set<String> HEADER_WORDS =
      Set.of("from", "to", "source", "target", "redirect", "title", "alias", "canonical");

  private RedirectTable() { }

  static List<Redirect> read(SavedFile table) {
    String file = table.location();
    List<String> lines;
    try {
      lines = SavedText.read(table).lines().toList();
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + Faults.describe(e), e);
    } catch (KbcException e) {
      throw new BadInputException(file + " is larger than the limit of " + (Limits.MAX_PAGE_BYTES >> 20) + " MB", e);
    }
    List<Redirect> redirects = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = cells(lines.get(i));
      boolean preamble = redirects.isEmpty()
          && (isHeader(cells) || (cells.size() == 1 && lines.stream().skip(i + 1L).anyMatch(RedirectTable::isRow)));
      if (cells.isEmpty() || cells.get(0).startsWith("#") || preamble) {
        continue;
      }
      try {
        redirects.add(redirect(cells));
      } catch (BadInputException e) {
        throw new BadInputException(file + ", line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    return redirects;
  }

  private static Redirect redirect(List<String> cells) {
    if (cells.size() < 2) {
      throw new BadInputException("expected two titles with a tab between them");
    }
    Title from = Title.fromUser(cells.get(0));
    return new Redirect(from, Title.fromUser(cells.get(1)), Title.fragmentOf(cells.get(1)), from.namespace());
  }

  private static boolean isRow(String line) {
    return line.strip().indexOf('\t') > 0;
  }

  private static boolean isHeader(List<String> cells) {
    return cells.size() > 1 && cells.stream().limit(2).allMatch(c -> HEADER_WORDS.contains(c.toLowerCase(Locale.ROOT)));
  }

  private static List<String> cells(String line) {
    return Arrays.stream(line.split("\t")).map(String::strip).map(RedirectTable::unquote)
        .filter(cell -> !cell.isEmpty()).toList();
  }

  /** Spreadsheets quote cells. A title may itself begin with a quotation mark, so only a well-formed cell is undone. */
  private static String unquote(String cell) {
    if (cell.length() < 2 || !cell.startsWith("\"") || !cell.endsWith("\"")) {
      return cell;
    }
    String inner = cell.substring(1, cell.length() - 1);
    return inner.replace("\"\"", "").contains("\"") ? cell : inner.replace("\"\"", "\"");
  }
}
