package org.kbc.wikitext.reader;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.Wikitext;
import org.kbc.wikitext.parser.Lexicon;

/** What the templates that stand in sentences say. The list follows their frequency in a sample of real articles. */
final class InlineTemplates {
  /** Writes a template's words. It renders no parameter twice, or nested templates would take exponential time. */
  @FunctionalInterface
  interface Rule {
    void render(Template template, InlineRenderer out);
  }

  private static final Rule SILENT = (template, out) -> { };
  private static final Rule DOUBTED_WORDS = (template, out) -> template.first("text", "content").ifPresent(out::render);
  private static final String LINKS = """
      ill, illm, interlanguage link, interlanguage link multi, flag, flagcountry, annotated link, anl""";
  private static final Set<String> LINK_NAMES = Lexicon.setOf(LINKS);
  private static final Set<String> SOUND_LABELS = Lexicon.setOf("US, us, UK, uk, CA, AU, lang, pron, local, also");

  private static final Map<String, Rule> RULES = withSigns(withScience(withLanguage(withNames(new Lexicon<Rule>()))))
      .add(InlineTemplates::firstParameter, """
          nowrap, nobr, nobreak, small, smaller, midsize, big, larger, large, sc, smallcaps, small caps, sc2, allcaps,
          nocaps, em, strong, i, b, u, underline, overline, var, varserif, mvar, math, code, mono, samp, kbd, tt, sup,
          sub, abbr, abbrlink, tooltip, vanchor, visible anchor, not a typo, proper name, as written, typo, noitalic,
          nobold, no italic, center, centre, citation needed span, cn span, fact span, clarify span, tone inline span,
          keypress, key press, dfn, date, dts, sort name, nts, ntsp, format price, formatprice, gaps tag,
          highlight, longitem, text, serif, sans-serif, unicode, script/arabic, script/hebrew, nastaliq, nq, hebrew,
          iast, pie, polytonic, hittite, linktext, nfly, nfl year, baseball year, by, taxon italics,
          bigmath, aut, smallcaps all, equationnote, yes, no""")
      .add(InlineTemplates::lastParameter, """
          lang, rtl-lang, wikt-lang, transl, transliteration, tlit, script, color, colour, fontcolor, font color,
          background color, resize, sort, cuegloss, glossary link, gli, legend, legend2, font, underset, overset,
          overunderset""")
      .add(InlineTemplates::items, """
          hlist, flatlist, flat list, plainlist, plain list, ubl, ubil, ublist, unbulleted list, bulleted list,
          ordered list, collapsible list, cslist""")
      .add(words(Quantities::convert), "convert, cvt")
      .add(words(Quantities::value), "val")
      .add(words(Quantities::fraction), "frac, sfrac, fraction")
      .add(words(Quantities::coordinates), "coord")
      .add(words(Dates::asOf), "as of, asof")
      .add(words(Dates::date), """
          birth date, birth date and age, bda, dob, death date, death date and age, dda, start date, end date,
          start date and age, end date and age, film date, birth-date, death-date, start-date, end-date,
          birth year and age, death year and age""")
      .add(words(Dates::oldStyle), "oldstyledate")
      .add((template, out) -> template.first("text", "content", "quote", "1").ifPresent(out::render),
          "quote, blockquote")
      .add((template, out) -> template.first("content", "2", "term", "1").ifPresent(out::render), "term")
      .add((template, out) -> template.first("defn", "1").ifPresent(out::render), "defn")
      .add(InlineTemplates::sic, "sic")
      .toMap();

  private InlineTemplates() { }

  /** The rule for a template, or null where it is unknown. */
  static @Nullable Rule ruleFor(String key) {
    Rule rule = RULES.get(key);
    if (rule != null) {
      return rule;
    }
    if (key.startsWith("lang-")) {
      return (self, out) -> foreign(key.substring("lang-".length()), self.positional(), out);
    }
    if (key.startsWith("ipa-")) {
      return around("[", "]");
    }
    if (Furniture.is(key)) {
      return Furniture.isTagInSentence(key) ? DOUBTED_WORDS : SILENT;
    }
    return Footnotes.isMark(key) ? SILENT : null;
  }

  /** Whether the template is another way to write a link. */
  static boolean isLink(String key) {
    return LINK_NAMES.contains(key);
  }

  private static Lexicon<Rule> withSigns(Lexicon<Rule> rules) {
    return rules
        .add(sign(" – "), "snd, snds, spnd, sndash, spaced ndash, spaced en dash, dash")
        .add(sign("–"), "ndash, en dash, --")
        .add(sign("—"), "mdash, mdashb, em dash")
        .add(sign(" "), "nbsp, nb5, nb10, sp, space, spaces, thinsp, hsp, hair space, pad, br, break")
        .add(sign(" · "), "·, •, dot, middot, bull, bullet")
        .add(sign("'"), "', `")
        .add(sign("'s"), "'s")
        .add(sign("'\""), "'\", ' \"")
        .add(sign("\"'"), "\"', \" '")
        .add(sign("\""), "-\"")
        .add(sign("="), "=")
        .add(sign("|"), "!, pipe")
        .add(sign(" / "), "\\")
        .add(sign("["), "!(")
        .add(sign("]"), ")!")
        .add(sign("ʻ"), "okina")
        .add(sign("Lord"), "lord")
        .add(around("⟨", "⟩"), "angbr, angle bracket, vr")
        .add(around("'", "'"), "gloss")
        .add(around("c. ", ""), "circa, c., ca")
        .add(around("fl. ", ""), "fl, fl., floruit")
        .add(around("lit. ", ""), "lit, literal translation")
        .add(around("US$", ""), "us$, usd")
        .add(around("£", ""), "gbp")
        .add(around("€", ""), "€, euro")
        .add(around("¥", ""), "jpy")
        .add(around("ISBN ", ""), "isbn, isbnt")
        .add(around("ISSN ", ""), "issn")
        .add(around("OCLC ", ""), "oclc")
        .add(around("PMID ", ""), "pmid, pubmed")
        .add(around("MR ", ""), "mr")
        .add(around("Zbl ", ""), "zbl")
        .add(around("SSRN ", ""), "ssrn")
        .add(around("S2CID ", ""), "s2cid")
        .add(around("JSTOR ", ""), "jstor")
        .add(around("Bibcode:", ""), "bibcode")
        .add(around("PMC ", ""), "pmc")
        .add(words(t -> t.text("2", "title", "text")), "google books, youtube")
        .add(words(t -> "arXiv:" + String.join("/", t.words())), "arxiv")
        .add(around("doi:", ""), "doi, doi-inline")
        .add(around("", ""), "url, official url")
        .add(words(t -> "Archived " + t.text("date", "2") + " at the Wayback Machine"), "webarchive, wayback");
  }

  private static Lexicon<Rule> withScience(Lexicon<Rule> rules) {
    return rules
        .add(joined(""), "chem, chem2, su")
        .add(joined(" "), "gaps")
        .add(sign("CO2"), "co2")
        .add(sign("H2O"), "h2o")
        .add(sign("π"), "pi")
        .add(sign("τ"), "tau")
        .add(sign("×"), "times")
        .add(sign("⇌"), "eqm")
        .add(around("×10^", ""), "e, x10^")
        .add(around("10^", ""), "10^")
        .add(around("√", ""), "radic, sqrt")
        .add(around("", " M☉"), "solar mass")
        .add(around("", " L☉"), "solar luminosity")
        .add(around("", " R☉"), "solar radius")
        .add(around("", " million years ago"), "ma, mya")
        .add(around("", " m"), "höhe")
        .add(around("", ""), "subatomic particle, subatomicparticle, railgauge, track gauge, music, chemical formula")
        .add(joined("-"), "nuclide, nuclide2, simplenuclide, simplenuclide2");
  }

  private static Lexicon<Rule> withLanguage(Lexicon<Rule> rules) {
    return rules
        .add(InlineTemplates::languageByCode, "langx, native name, lang with name")
        .add(InlineTemplates::japanese, "nihongo, nihongo3, nihongo4")
        .add(words(t -> t.text("s", "c", "t", "p", "1")), "zh")
        .add(InlineTemplates::pronunciation, "ipa")
        .add(words(InlineTemplates::englishSounds), "ipac-en")
        .add(around("[", "]"), "ipablink")
        .add(around("/", "/"), "ipaslink")
        .add(around("", ""), "ipa link, ipalink")
        .add(joined("-"), "respell");
  }

  private static Lexicon<Rule> withNames(Lexicon<Rule> rules) {
    return rules
        .add(InlineTemplates::prefixedShip, "uss, hms, hmas, hmcs, rms, sms, ss, mv, usns")
        .add((template, out) -> ship(template.words(), out), "ship")
        .add(InlineTemplates::shipClass, "sclass, sclass-, sclass2, sclass2-")
        .add((template, out) -> link(template.text("1"), template.text("lt", "name"), out), LINKS)
        .add(around("", ""), "flagu")
        .add(InlineTemplates::sectionLink, "section link, slink")
        .add(words(t -> t.text("1") + " " + t.text("2")), "sortname")
        .add(words(t -> t.text("1") + " " + t.text("2")), "bibleverse, bibleref, bibleref2, bibleverse-nb")
        .add(joined(" "), "postnominals, post-nominals");
  }

  private static Rule sign(String text) {
    return (template, out) -> out.append(text);
  }

  private static Rule words(Function<Template, String> wording) {
    return (template, out) -> out.append(wording.apply(template));
  }

  private static Rule joined(String separator) {
    return words(template -> String.join(separator, template.words()));
  }

  private static Rule around(String before, String after) {
    return (template, out) -> {
      out.append(before);
      template.get(1).ifPresent(out::renderTrimmed);
      out.append(after);
    };
  }

  private static void firstParameter(Template template, InlineRenderer out) {
    template.first("text").or(() -> template.get(1)).ifPresent(out::render);
  }

  /** Where the text is named, the one unnamed value is a setting, such as a language or a colour. */
  private static void lastParameter(Template template, InlineRenderer out) {
    List<Wikitext> values = template.positional();
    Optional<Wikitext> named = values.size() > 1 ? Optional.empty() : template.first("text");
    if (named.isPresent()) {
      out.render(named.get());
    } else if (!values.isEmpty()) {
      out.render(values.get(values.size() - 1));
    }
  }

  private static void items(Template template, InlineRenderer out) {
    template.first("title").ifPresent(out::renderItem);
    for (Wikitext item : template.positional()) {
      out.renderItem(item);
    }
  }

  private static void sic(Template template, InlineRenderer out) {
    out.append(String.join("", template.words()));
    out.append(template.first("hide").isPresent() ? "" : " [sic]");
  }

  private static void pronunciation(Template template, InlineRenderer out) {
    // The older form gives the sounds alone; the newer one puts a language code first.
    Optional<Wikitext> afterCode = template.first("2");
    out.append(afterCode.isPresent() ? "[" + afterCode.get().plainText() + "]" : template.text("1"));
  }

  private static String englishSounds(Template template) {
    List<String> sounds = template.words();
    sounds.removeIf(SOUND_LABELS::contains);
    return "/" + String.join("", sounds).replace('_', ' ').replace('\'', 'ˈ').replace(':', 'ː') + "/";
  }

  private static void languageByCode(Template template, InlineRenderer out) {
    List<Wikitext> values = template.positional();
    if (!values.isEmpty()) {
      foreign(values.get(0).stripped(),
          values.size() > 1 ? values.subList(1, values.size()) : template.first("text").stream().toList(), out);
    }
  }

  private static void foreign(String code, List<Wikitext> forms, InlineRenderer out) {
    Locale locale = Locale.forLanguageTag(code.split("-", 2)[0]);
    String language = locale.getDisplayLanguage(Locale.ENGLISH);
    out.append(language.equals(locale.getLanguage()) ? "" : language + ": ");
    renderAll(forms, out);
  }

  private static void japanese(Template template, InlineRenderer out) {
    List<Wikitext> forms = template.positional().stream().filter(form -> !form.isBlank()).toList();
    renderAll(forms.subList(0, Math.min(1, forms.size())), out);
    if (forms.size() > 1) {
      out.append(" (");
      renderAll(forms.subList(1, forms.size()), out);
      out.append(")");
    }
  }

  private static void renderAll(List<Wikitext> forms, InlineRenderer out) {
    String separator = "";
    for (Wikitext form : forms) {
      if (!form.isBlank()) {
        out.append(separator);
        out.renderTrimmed(form);
        separator = ", ";
      }
    }
  }

  private static void prefixedShip(Template template, InlineRenderer out) {
    List<String> words = template.words();
    words.add(0, template.key().toUpperCase(Locale.ROOT));
    ship(words, out);
  }

  /** The words are a prefix, a name, and what tells the ship from its namesakes. */
  private static void ship(List<String> words, InlineRenderer out) {
    String name = String.join(" ", words.subList(0, Math.min(2, words.size())));
    link(words.size() > 2 && !words.get(2).isEmpty() ? name + " (" + words.get(2) + ")" : name, name, out);
  }

  private static void shipClass(Template template, InlineRenderer out) {
    link(template.text("1") + "-class " + template.text("2"), "", out);
  }

  private static void sectionLink(Template template, InlineRenderer out) {
    String target = String.join("#", template.words());
    link(target, target.replace("#", " § "), out);
  }

  private static void link(String target, String label, InlineRenderer out) {
    out.link(target, () -> out.append(label.isEmpty() ? target : label));
  }
}
