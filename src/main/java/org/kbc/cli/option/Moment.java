package org.kbc.cli.option;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A day, which stands for its start in UTC, or a time with its zone. Only ISO 8601: 01/02/2015 is two dates. */
public final class Moment implements ITypeConverter<Instant> {
  @Override
  public Instant convert(String text) {
    try {
      return text.contains("T") ? OffsetDateTime.parse(text.strip()).toInstant()
          : LocalDate.parse(text.strip()).atStartOfDay(ZoneOffset.UTC).toInstant();
    } catch (DateTimeParseException e) {
      throw new TypeConversionException("'" + text + "' is not a date like 2015-01-31, or 2015-01-31T12:00:00Z");
    }
  }
}
