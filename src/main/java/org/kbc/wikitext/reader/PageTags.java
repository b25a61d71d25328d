package org.kbc.wikitext.reader;

import java.util.Set;
import org.kbc.wikitext.parser.Lexicon;

/** The templates that mark a page as a list of namesakes, by their names in lower case. */
final class PageTags {
  private static final Set<String> DISAMBIGUATION = Lexicon.setOf("""
      disambiguation, disambig, disamb, dab, dbig, hndis, geodis, numberdis, mathdab, roaddis, hospitaldis,
      schooldis, disambiguation cleanup, disambig-cleanup, hndis-cleanup, letter-numbercombdisambig, mil-unit-dis""");
  private static final Set<String> SET_INDEX = Lexicon.setOf("""
      sia, setindex, set-index, shipindex, ship index, mountainindex, mountain index, lake index, river index,
      road index, roadindex, sport index, sportindex, storm index, chemistry index, chemindex, enzyme index,
      locomotive index, media index, molecular formula index, molformindex, plant common name, animal common name,
      fungus common name, surname, given name, nickname""");

  private PageTags() { }

  static boolean isDisambiguation(String key) {
    return DISAMBIGUATION.contains(key)
        || (key.endsWith(" disambiguation") && !key.startsWith("italic") && !key.contains("needing"));
  }

  static boolean isSetIndex(String key) {
    return SET_INDEX.contains(key) || key.contains("set index");
  }
}
