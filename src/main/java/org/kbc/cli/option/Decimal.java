package org.kbc.cli.option;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a number as people write one, where Java would also take {@code NaN}, {@code 1f} and {@code 0x1p3}. */
final class Decimal implements ITypeConverter<Double> {
  @Override
  public Double convert(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not a number such as 0.5");
    }
  }
}
