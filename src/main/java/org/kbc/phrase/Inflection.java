package org.kbc.phrase;

import edu.stanford.nlp.process.Morphology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The singular and plural of English nouns: WordNet's irregular plurals first, then the spelling rules. */
public final class Inflection {
  private static final Set<String> INVARIANT = Set.of(
      "series", "species", "chassis", "corps", "news", "headquarters", "scissors", "shears", "pliers", "tongs",
      "bellows", "forceps", "trousers", "jeans", "clothes", "means", "sheep", "deer", "offspring", "aircraft",
      "spacecraft", "watercraft", "hovercraft", "rotorcraft", "hertz", "information", "equipment", "machinery",
      "hardware", "software", "firmware");

  /** These have an irregular plural and no regular one. */
  private static final Pattern IRREGULAR_ONLY = Pattern.compile(".*(is|f|fe|man|[ml]ouse|foot|tooth|goose|child)|ox");

  private static final Set<String> PLURAL_IN_MANS = Set.of("human", "german", "roman", "ottoman", "shaman", "talisman");

  /** Plural ending and singular ending, the likelier first. */
  private static final String[][] ENDINGS = {
      {"s", ""}, {"ies", "y"}, {"ses", "s"}, {"xes", "x"}, {"zes", "z"}, {"ches", "ch"}, {"shes", "sh"},
      {"oes", "o"}, {"ses", "sis"}, {"men", "man"}};

  /** What WordNet's list lacks, or would lead astray, in its own format. */
  private static final List<String> ADDED_PLURALS =
      List.of("axes axis axe", "dice die", "lenses lens", "people person", "women woman");

  private static final Map<String, List<String>> SINGULARS = new HashMap<>();
  private static final Map<String, List<String>> PLURALS = new HashMap<>();

  static {
    Stream.concat(ADDED_PLURALS.stream(), WordNet.irregularPlurals())
        .map(line -> List.of(line.strip().split(" ", -1)))
        .forEach(words -> words.stream().skip(1).forEach(singular -> addIrregular(singular, words.get(0))));
  }

  private Inflection() { }

  /** The phrase itself, then the same with its last word in the singular and in the plural. Letter case is kept. */
  public static Set<String> forms(String phrase) {
    int from = phrase.length();
    while (from > 0 && Character.isLetter(phrase.charAt(from - 1))) {
      from--;
    }
    Set<String> forms = new LinkedHashSet<>();
    forms.add(phrase);
    boolean possessive = from > 0 && "'’".indexOf(phrase.charAt(from - 1)) >= 0;
    if (phrase.length() - from > 1 && !possessive) {
      for (String form : formsOfWord(phrase.substring(from))) {
        forms.add(phrase.substring(0, from) + form);
      }
    }
    return Collections.unmodifiableSet(forms);
  }

  /** The likeliest singular of one word, in lower case; the word itself where it is no plural. */
  public static String singular(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    List<String> singulars = singulars(lower);
    return singulars.isEmpty() ? lower : singulars.get(0);
  }

  private static List<String> formsOfWord(String word) {
    String stem = word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
    if (stem.length() > 1 && stem.chars().allMatch(Character::isUpperCase)) {
      return List.of(stem, stem + "s");
    }
    String lower = word.toLowerCase(Locale.ROOT);
    List<String> singulars = singulars(lower);
    List<String> forms = new ArrayList<>(singulars);
    forms.addAll(plurals(singulars.isEmpty() ? lower : singulars.get(0)));
    return forms.stream().map(form -> inCaseOf(word, form)).toList();
  }

  private static List<String> singulars(String word) {
    if (isInvariant(word)) {
      return List.of();
    }
    List<String> irregular = SINGULARS.get(word);
    if (irregular != null) {
      return irregular;
    }
    if (!(word.endsWith("s") || word.endsWith("men")) || word.endsWith("ss")) {
      return List.of();
    }
    boolean known = WordNet.isNoun(word);
    if (known && (word.length() <= 3 || word.endsWith("us") || word.endsWith("is"))) {
      return List.of();
    }
    List<String> regular = Arrays.stream(ENDINGS)
        .filter(ending -> word.endsWith(ending[0]))
        .map(ending -> word.substring(0, word.length() - ending[0].length()) + ending[1])
        .filter(singular -> singular.length() > 2 && WordNet.isNoun(singular))
        .limit(1)
        .toList();
    return known || !regular.isEmpty() ? regular : guessedSingular(word);
  }

  private static List<String> guessedSingular(String word) {
    String lemma = Morphology.lemmaStatic(word, "NNS");
    return lemma.isEmpty() || lemma.equals(word) ? List.of() : List.of(lemma);
  }

  private static List<String> plurals(String word) {
    if (isInvariant(word) || (!WordNet.isNoun(word) && WordNet.isAdjective(word))) {
      return List.of();
    }
    List<String> plurals = new ArrayList<>(PLURALS.getOrDefault(word, List.of()));
    if (plurals.isEmpty() || !IRREGULAR_ONLY.matcher(word).matches()) {
      plurals.add(regularPlural(word));
    }
    return plurals;
  }

  private static String regularPlural(String word) {
    int length = word.length();
    if (word.endsWith("man") && !PLURAL_IN_MANS.contains(word)) {
      return word.substring(0, length - 2) + "en";
    }
    if (word.endsWith("sis")) {
      return word.substring(0, length - 2) + "es";
    }
    if (length > 1 && word.endsWith("y") && "aeiou".indexOf(word.charAt(length - 2)) < 0) {
      return word.substring(0, length - 1) + "ies";
    }
    return word + (Stream.of("s", "x", "z", "ch", "sh").anyMatch(word::endsWith) ? "es" : "s");
  }

  /** Fields of study, such as physics and optics, are listed in WordNet as they stand; plastics and fabrics are not. */
  private static boolean isInvariant(String word) {
    return INVARIANT.contains(word) || (word.endsWith("ics") && WordNet.isNoun(word));
  }

  private static String inCaseOf(String original, String form) {
    int shared = 0;
    while (shared < form.length() && original.regionMatches(true, shared, form, shared, 1)) {
      shared++;
    }
    return original.substring(0, shared) + form.substring(shared);
  }

  private static void addIrregular(String singular, String plural) {
    if (!singular.equals(plural)) {
      SINGULARS.computeIfAbsent(plural, key -> new ArrayList<>()).add(singular);
      PLURALS.computeIfAbsent(singular, key -> new ArrayList<>()).add(plural);
    }
  }
}
