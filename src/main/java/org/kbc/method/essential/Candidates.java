package org.kbc.method.essential;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.kbc.article.Link;
import org.kbc.article.Title;
import org.kbc.phrase.Inflection;
import org.kbc.phrase.Prose;
import org.kbc.phrase.Sentence;

/** Finds an article's link targets. Wikipedia links a term once, so the plain repeats of it are found too. */
final class Candidates {
  private static final int MAX_PHRASE_WORDS = 5;
  private static final int MIN_PHRASE_LENGTH = 3;

  private final Title own;
  private final Map<Title, List<Mention>> mentions = new LinkedHashMap<>();
  private final Map<Title, Set<String>> anchors = new HashMap<>();
  private final Map<Title, String> fragments = new HashMap<>();
  private final Map<String, Title> byPhrase = new HashMap<>();
  private final Set<String> firstWords = new HashSet<>();

  private Candidates(Title own) {
    this.own = own;
  }

  /** The candidates in order of first link, without the article itself. */
  static List<Candidate> in(List<LinkedText.Line> lines, Title own) {
    Candidates found = new Candidates(own);
    for (int line = 0; line < lines.size(); line++) {
      found.addLinks(line, lines.get(line).sentence());
    }
    found.learnPhrases();
    for (int line = 0; line < lines.size(); line++) {
      found.addRepeats(line, lines.get(line).sentence());
    }
    return found.mentions.entrySet().stream().map(each -> found.candidate(each.getKey(), each.getValue())).toList();
  }

  /** A title without the words in brackets that tell it from its namesakes. */
  static String bareName(Title title) {
    return Prose.withoutQualifier(title.text());
  }

  private Candidate candidate(Title target, List<Mention> places) {
    return new Candidate(
        target, fragments.getOrDefault(target, ""), List.copyOf(anchors.getOrDefault(target, Set.of())), places);
  }

  private void addLinks(int line, Sentence sentence) {
    for (Link link : sentence.links()) {
      Title target = link.target();
      if (!target.equals(own)) {
        mentions.computeIfAbsent(target, key -> new ArrayList<>())
            .add(new Mention(target, line, link.start(), link.end(), true));
        anchors.computeIfAbsent(target, key -> new LinkedHashSet<>())
            .add(sentence.text().substring(link.start(), link.end()));
        fragments.merge(target, link.fragment(), (earlier, later) -> later.isEmpty() ? later : earlier);
      }
    }
  }

  /** The article's own name claims its words first: "diesel engine" is no mention of Engine. */
  private void learnPhrases() {
    learn(bareName(own), own);
    mentions.keySet().forEach(target -> learn(bareName(target), target));
    mentions.keySet().forEach(target -> anchors.getOrDefault(target, Set.of()).forEach(text -> learn(text, target)));
  }

  private void learn(String phrase, Title target) {
    if (phrase.length() >= MIN_PHRASE_LENGTH) {
      for (String form : Inflection.forms(phrase.toLowerCase(Locale.ROOT))) {
        byPhrase.putIfAbsent(form, target);
        firstWords.add(form.substring(0, wordEnd(form, 0)));
      }
    }
  }

  private void addRepeats(int line, Sentence sentence) {
    int from = 0;
    for (Link link : sentence.links()) {
      addRepeats(line, sentence.text().substring(0, link.start()), from);
      from = link.end();
    }
    addRepeats(line, sentence.text(), from);
  }

  private void addRepeats(int line, String text, int from) {
    int start = wordStart(text, from);
    while (start < text.length()) {
      int end = longestPhraseEnd(text, start);
      Title target = byPhrase.get(lower(text, start, end));
      List<Mention> places = target == null ? null : mentions.get(target);
      if (target != null && places != null) {
        places.add(new Mention(target, line, start, end, false));
      }
      start = wordStart(text, end);
    }
  }

  /** Where the longest known phrase that begins at {@code start} ends; failing that, where the word does. */
  private int longestPhraseEnd(String text, int start) {
    int end = wordEnd(text, start);
    int best = end;
    if (firstWords.contains(lower(text, start, end))) {
      for (int words = 1; words < MAX_PHRASE_WORDS; words++) {
        end = wordEnd(text, wordStart(text, end));
        best = byPhrase.containsKey(lower(text, start, end)) ? end : best;
      }
    }
    return best;
  }

  private static String lower(String text, int start, int end) {
    return text.substring(start, end).toLowerCase(Locale.ROOT);
  }

  private static int wordStart(String text, int from) {
    int at = from;
    while (at < text.length() && !Character.isLetterOrDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static int wordEnd(String text, int from) {
    int at = from;
    while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
