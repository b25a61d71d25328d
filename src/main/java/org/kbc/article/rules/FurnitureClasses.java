package org.kbc.article.rules;

import java.util.Arrays;
import java.util.Set;

/** The CSS classes by which Wikipedia marks navigation, hatnotes and notices, in a page or in a template's text. */
public final class FurnitureClasses {
  public static final String NAMES = """
      navbox navbox-styles vertical-navbox navbar sidebar side-box sistersitebox portal portalbox portal-bar toc
      hatnote dablink rellink shortdescription noprint metadata ambox dmbox mbox-small error sortkey""";

  private static final Set<String> NOT_PROSE = Set.of((NAMES + " infobox").split("\\s+"));

  private FurnitureClasses() { }

  /** Whether an element with this {@code class} attribute is furniture or an infobox. */
  public static boolean hideProse(String classes) {
    return !classes.isEmpty() && Arrays.stream(classes.split(" ")).anyMatch(NOT_PROSE::contains);
  }
}
