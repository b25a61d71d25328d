package org.kbc.article.rules;

import java.util.regex.Pattern;
import org.kbc.article.Block;

/** Tells prose from labels and figures where a page may have either: in a table that sets text out, or in a box. */
public final class LooseText {
  private static final Pattern WORD = Pattern.compile("\\b\\p{L}++\\b");
  private static final Pattern SENTENCE_END = Pattern.compile("[.!?][\"”)]?$");
  private static final int WORDS_IN_A_SENTENCE = 4;
  private static final int WORDS_BEFORE_A_LIST = 3;

  private LooseText() { }

  /** List items and captions are prose. Other text is if it reads as a sentence, or leads into a list. */
  public static boolean isProse(Block block) {
    if (block.type() != Block.Type.PARAGRAPH) {
      return true;
    }
    String text = block.text();
    boolean endsSentence = SENTENCE_END.matcher(text).region(Math.max(0, text.length() - 2), text.length()).find();
    return endsSentence ? hasWords(text, WORDS_IN_A_SENTENCE)
        : text.endsWith(":") && hasWords(text, WORDS_BEFORE_A_LIST);
  }

  private static boolean hasWords(String text, int count) {
    return WORD.matcher(text).results().limit(count).count() == count;
  }
}
