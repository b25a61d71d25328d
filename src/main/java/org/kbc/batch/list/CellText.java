package org.kbc.batch.list;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** The text of a workbook's cell. A workbook keeps a date, and often a code such as 007, as a number with a format. */
final class CellText {
  /** What a spreadsheet shows; further digits are those of binary rounding. */
  private static final MathContext SHOWN = new MathContext(15);
  /** Literal text, colours and locales within a format (ECMA-376 part 1, section 18.8.31). */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");
  private static final Pattern DATE = Pattern.compile("(?i)[dy]");
  private static final Pattern TIME = Pattern.compile("(?i)h:m|m:s");
  private static final Pattern PADDED = Pattern.compile("0+(\\.0+)?");
  /** The number of the day after 31 December 9999. */
  private static final int END_OF_DATES = 2_958_466;

  private CellText() { }

  /** Dates and times are written as in ISO 8601, and numbers in full, without a currency or a percent sign. */
  static String of(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    if (!(cell.getValue() instanceof BigDecimal number) || !Double.isFinite(number.doubleValue())) {
      return cell.getText();
    }
    String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), "")).replaceAll("");
    boolean hasDate = DATE.matcher(format).find();
    double value = number.doubleValue();
    if (value >= 0 && (hasDate ? value < END_OF_DATES : value < 1 && TIME.matcher(format).find())) {
      return moment(cell.asDate(), hasDate);
    }
    BigDecimal shown = new BigDecimal(value, SHOWN).stripTrailingZeros();
    return value >= 0 && PADDED.matcher(format).matches() ? padded(shown, format) : shown.toPlainString();
  }

  private static String moment(LocalDateTime stored, boolean hasDate) {
    LocalDateTime moment = stored.plus(500, ChronoUnit.MILLIS).truncatedTo(ChronoUnit.SECONDS);
    String time = DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
    if (!hasDate) {
      return time;
    }
    return moment.toLocalDate() + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + time);
  }

  /** Adds the zeros of a format such as 0000.00, and drops no digit. */
  private static String padded(BigDecimal number, String format) {
    int decimals = format.contains(".") ? format.length() - format.indexOf('.') - 1 : 0;
    String text = number.setScale(Math.max(decimals, number.scale())).toPlainString();
    return "0".repeat(Math.max(0, wholeDigits(format) - wholeDigits(text))) + text;
  }

  private static int wholeDigits(String number) {
    return number.contains(".") ? number.indexOf('.') : number.length();
  }
}
