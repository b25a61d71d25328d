package org.kbc.phrase;

import java.util.List;
import org.kbc.article.Title;

/** Tells names from common nouns by the capital of their last word: "United States", but not "Otto cycle". */
public final class ProperNouns {
  private ProperNouns() { }

  /** Whether every one of a target's mentions is a proper noun. False where there are none. */
  public static boolean all(List<PhraseMatch> mentions) {
    boolean capitalInMidSentence = false;
    boolean knownNoun = false;
    for (PhraseMatch mention : mentions) {
      List<Token> words = words(mention.line().tokens().subList(mention.from(), mention.to()));
      if (words.isEmpty()) {
        return false;
      }
      Token last = words.get(words.size() - 1);
      if (!last.isCapitalised() || (last.isAcronym() && spellsOutACommonNoun(mention.target()))) {
        return false;
      }
      // Any word has a capital at the start of a sentence, so that alone proves nothing.
      capitalInMidSentence |= last.isAcronym() || !last.equals(words(mention.line().tokens()).get(0));
      knownNoun |= WordNet.isNoun(Inflection.singular(last.text()));
    }
    return !mentions.isEmpty() && (capitalInMidSentence || !knownNoun);
  }

  /** RAM leads to "Random-access memory", but NASA to "NASA". */
  private static boolean spellsOutACommonNoun(Title target) {
    String name = Prose.withoutQualifier(target.text());
    int lastWord = name.lastIndexOf(' ') + 1;
    return lastWord < name.length() && Character.isLowerCase(name.charAt(lastWord));
  }

  private static List<Token> words(List<Token> tokens) {
    return tokens.stream().filter(Token::isWord).toList();
  }
}
