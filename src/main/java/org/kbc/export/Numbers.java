package org.kbc.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as every export spells them: with a point, no exponent and no trailing zeros, in any locale. */
public final class Numbers {
  /** Enough digits to add weights up again, and few enough to hide that 0.1 + 0.2 is not 0.3. */
  private static final MathContext SIGNIFICANT = new MathContext(12);

  private Numbers() { }

  /** For programs: twelve significant digits. */
  public static String exact(double value) {
    return decimal(value).toPlainString();
  }

  /** For people: at most two decimals. */
  public static String brief(double value) {
    return decimal(value).setScale(2, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
  }

  /** For figures: a whole number from 10 up, and at most one decimal below. */
  static String rounded(double value) {
    return decimal(value).setScale(value < 10 ? 1 : 0, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
  }

  /** For a column whose points should line up. */
  static String fixed(double value, int decimals) {
    return decimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** A whole percentage, which is 0% or 100% only for never or always. */
  static String percent(double fraction) {
    long percent = Math.round(fraction * 100);
    return (fraction > 0 && fraction < 1 ? Math.max(1, Math.min(99, percent)) : percent) + "%";
  }

  static BigDecimal decimal(double value) {
    return new BigDecimal(value, SIGNIFICANT).stripTrailingZeros();
  }

  /** Four decimals, past which a confidence or a lift is noise. */
  static double estimate(double value) {
    return Math.round(value * 1e4) / 1e4;
  }

  /** Such as "1 page" or "2 pages". */
  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
