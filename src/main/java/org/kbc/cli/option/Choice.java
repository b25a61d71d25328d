package org.kbc.cli.option;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kbc.cli.console.Destination;
import org.kbc.common.Route;
import org.kbc.component.Method;
import org.kbc.export.Figure;
import org.kbc.export.FileFormat;
import org.kbc.export.Format;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values that an option takes, by their lower-case names: both its converter and its completion candidates. */
public abstract class Choice<T> implements ITypeConverter<T>, Iterable<String> {
  private final Map<String, T> byName = new LinkedHashMap<>();

  protected Choice(List<T> values) {
    values.forEach(value -> byName.put(String.valueOf(value).toLowerCase(Locale.ROOT), value));
  }

  @Override
  public T convert(String name) {
    T value = byName.get(name.toLowerCase(Locale.ROOT));
    if (value == null) {
      throw new TypeConversionException("'" + name + "' is not one of " + String.join(", ", this));
    }
    return value;
  }

  @Override
  public Iterator<String> iterator() {
    return byName.keySet().iterator();
  }

  static final class Methods extends Choice<Method> {
    Methods() {
      super(List.of(Method.values()));
    }
  }

  static final class Engines extends Choice<String> {
    Engines() {
      super(List.of("onnx", "pytorch"));
    }
  }

  static final class Routes extends Choice<Route> {
    Routes() {
      super(List.of(Route.API, Route.HTML));
    }
  }

  static final class Aspects extends Choice<String> {
    Aspects() {
      super(List.of("components", "all"));
    }
  }

  public static final class Formats extends Choice<Format> {
    Formats() {
      super(List.of(Format.values()));
    }
  }

  public static final class TreeFormats extends Choice<FileFormat> {
    TreeFormats() {
      super(Destination.FORMATS);
    }
  }

  public static final class ComparisonFormats extends Choice<FileFormat> {
    ComparisonFormats() {
      super(Destination.COMPARISON_FORMATS);
    }
  }

  static final class Widths extends Choice<Figure.Width> {
    Widths() {
      super(List.of(Figure.Width.values()));
    }
  }

  public static final class TextOrJson extends Choice<Format> {
    TextOrJson() {
      super(List.of(Format.TEXT, Format.JSON));
    }
  }
}
