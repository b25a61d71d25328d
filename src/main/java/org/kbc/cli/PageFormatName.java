package org.kbc.cli;

import java.util.Arrays;
import org.kbc.export.page.PageFormat;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code --format} for pages: a format's name, or the extension of its files. */
final class PageFormatName implements ITypeConverter<PageFormat> {
  @Override
  public PageFormat convert(String name) {
    return Arrays.stream(PageFormat.values())
        .filter(format -> format.name().equalsIgnoreCase(name) || format.extension().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new TypeConversionException("expected text, markdown or json, not '" + name + "'"));
  }
}
