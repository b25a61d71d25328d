package org.kbc.cli.page;

import java.util.Arrays;
import java.util.List;
import org.kbc.cli.option.Choice;
import org.kbc.extract.PageFormat;

/** The values of {@code --format} for pages. A format's file extension stands for its name too. */
public final class PageFormats extends Choice<PageFormat> {
  PageFormats() {
    super(List.of(PageFormat.values()));
  }

  @Override
  public PageFormat convert(String name) {
    return Arrays.stream(PageFormat.values())
        .filter(format -> format.extension().equalsIgnoreCase(name))
        .findFirst()
        .orElseGet(() -> super.convert(name));
  }
}
