package org.kbc.wikitext.reader;

import java.util.List;
import java.util.Set;
import org.kbc.wikitext.parser.Lexicon;

/** The templates that say nothing of the subject: hatnotes, maintenance tags, navigation, infoboxes and layout. */
public final class Furniture {
  private static final Set<String> TAGS_IN_SENTENCES = Lexicon.setOf("""
      cn, fact, citation needed lead, citation broken, citation not found, clarify, clarifyme, clarification, huh,
      dubious, vague, who, whom, when, where, which, why, how, what, by whom, according to whom, specify, explain,
      elucidate, quantify, qn, request quotation, failed verification, not in citation, verify source, vn, mcn,
      verify credibility, better source, full, dn, or, sps, medrs, overcite, fix-span""");
  private static final Set<String> NAMES = Lexicon.setOf("""
      dead link, cbignore, update after, rp, ghat, xref, correct title, contains special characters, external media,
      missing information, undue, undue weight, duplication, current, current related, sequence, start box, end box,
      page, r, ref, note, ref label, note label, cref2, inflation-fn, inflation/fn, anchor, anchors, clear,
      clear left, clear right, -, clr, flagicon, flag icon, color box, colorbox, colbox, 0, shy, wbr, zwsp, zwj,
      lrm, rlm, increase, decrease, steady, audio, listen, pronunciation, needs ipa, open access, closed access,
      subscription required, registration required, subscription, in lang, link note, inconsistent citations,
      no more links, nomorelinks, short description, italic title, lowercase title, good article, featured article,
      engvarb, main, main article, see also, further, further information, details, about, for, redirect,
      distinguish, other uses, hatnote, portal, commons, commons category, wiktionary, wikiquote, toc right,
      toc left, toc limit, tocright, authority control, reflist, notelist, refbegin, refend, div col, div col end,
      colbegin, colend, col-begin, col-break, col-end, tree list/final branch, harvid, sfnref,
      self-published source, crossref, crossreference, lookfrom, look from, intitle, in title, glossary,
      glossary end, glossend, multiple issues, unreferenced, unreferenced section, unsourced, refimprove,
      refimprove section, original research, pov, npov, advert, tone, update, outdated, technical, confusing,
      globalize, notability, orphan, underlinked, overlinked, dead end, disputed, weasel, peacock, essay-like,
      rewrite, copy edit, copyedit, empty section, very long, lead too short, lead too long, one source,
      primary sources, third-party, no footnotes, ambox, mbox, ombox, tmbox, dmbox, asbox, side box, fix,
      dablink, rellink, selfref, self reference, see, seealso, also, broader, confuse, confused,
      not to be confused with, for multi, otheruses, main list, category see also, cat main,
      sister project links, sisterlinks, subject bar, spoken wikipedia, library resources box, official website,
      official, dmoz, curlie, persondata, taxonbar, coord missing, featured list, stack begin, stack end, col-2,
      col-3, col-4, col-start, div end, end div col, end, multicol, multicol-break, multicol-end, collapse top,
      collapse bottom, hidden begin, hidden end, clearleft, clearright, clearboth, toc, compact toc, toclimit,
      tocleft, pp, bots, nobots, british english, american english, cs1 config, references,
      check for unknown parameters, check for clobbered parameters, labelled list hatnote, message box,
      documentation""");
  private static final List<String> BEGINNINGS = List.of("use ", "pp-", "s-", "about-", "redirect", "other ",
      "location map", "distinguish", "see also", "see for", "portal", "commons",
      "wikiquote", "wikisource", "wikibooks", "wikinews", "wikivoyage", "wikiversity", "wikispecies", "wiktionary",
      "campaignbox", "cleanup", "merge", "split ", "expand ", "expert", "more citations", "more footnotes",
      "for-", "pd-", "cc-", "succession box", "starbox", "election box", "ahnentafel");
  private static final List<String> TAG_ENDINGS = List.of("needed", "inline", "?", " missing");
  private static final List<String> ENDINGS =
      List.of("notice", " icon", "-stub", " topics", " navigation", " nav", " footer");

  private Furniture() { }

  /** {@code key} is the template's name in lower case. */
  public static boolean is(String key) {
    if (NAMES.contains(withoutVariant(key)) || NAMES.contains(key) || isTagInSentence(key)) {
      return true;
    }
    for (String beginning : BEGINNINGS) {
      if (key.startsWith(beginning)) {
        return true;
      }
    }
    return hasEnding(key, ENDINGS) || key.contains("navbox") || key.contains("sidebar") || key.contains("hatnote")
        || key.contains("infobox") || InfoboxTemplate.is(key) || PageTags.isDisambiguation(key)
        || PageTags.isSetIndex(key);
  }

  /** Whether it is a maintenance tag such as "clarification needed", which may enclose the words that it doubts. */
  static boolean isTagInSentence(String key) {
    return TAGS_IN_SENTENCES.contains(key) || hasEnding(key, TAG_ENDINGS);
  }

  /** The variants of a hatnote are numbered, as {@code About2} is. */
  private static String withoutVariant(String key) {
    int last = key.length() - 1;
    return last > 0 && Character.isDigit(key.charAt(last)) ? key.substring(0, last) : key;
  }

  private static boolean hasEnding(String key, List<String> endings) {
    for (String ending : endings) {
      if (key.endsWith(ending)) {
        return true;
      }
    }
    return false;
  }
}
