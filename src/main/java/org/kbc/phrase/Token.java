package org.kbc.phrase;

import edu.stanford.nlp.ling.CoreLabel;
import edu.stanford.nlp.process.CoreLabelTokenFactory;
import edu.stanford.nlp.process.PTBTokenizer;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A word, number or mark over the half-open range {@code [start, end)} of its sentence. */
public record Token(String text, int start, int end) {
  private static final String OPTIONS =
      "ptb3Escaping=false,splitHyphenated=true,splitForwardSlash=true,untokenizable=noneDelete";

  /** CoreNLP's tokens, each spelt exactly as the text has it. */
  static List<Token> split(String text) {
    // CoreNLP would take everything from < to > for one tag.
    StringReader reader = new StringReader(text.replace('<', '('));
    List<Token> tokens = new ArrayList<>();
    int done = 0;
    for (CoreLabel label : new PTBTokenizer<>(reader, new CoreLabelTokenFactory(), OPTIONS).tokenize()) {
      int end = Math.min(label.endPosition(), text.length());
      // After a final abbreviation it gives the dot a second time, as the full stop.
      if (label.beginPosition() >= done && label.beginPosition() < end) {
        tokens.add(new Token(text.substring(label.beginPosition(), end), label.beginPosition(), end));
        done = end;
      }
    }
    return tokens;
  }

  boolean isWord() {
    return Character.isLetter(text.codePointAt(0));
  }

  boolean isCapitalised() {
    return Character.isUpperCase(text.codePointAt(0));
  }

  boolean isAcronym() {
    return text.chars().filter(Character::isUpperCase).count() > 1;
  }

  /** What phrases are matched by. Letter case counts only in symbols and acronyms, so that LED is not "led". */
  String key() {
    if (text.length() == 1) {
      return text.equals("–") ? "-" : text;
    }
    return isAcronym() ? text : text.toLowerCase(Locale.ROOT).replace('’', '\'');
  }
}
