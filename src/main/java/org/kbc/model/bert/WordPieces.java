package org.kbc.model.bert;

import static java.nio.charset.StandardCharsets.UTF_8;

import ai.djl.engine.EngineException;
import ai.djl.huggingface.tokenizers.HuggingFaceTokenizer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.kbc.common.BadInputException;

/** BERT's tokenizer. It splits each word on its own, so a word's pieces are worked out once and remembered. */
public final class WordPieces implements AutoCloseable {
  private static final int MAX_REMEMBERED = 200_000;
  private static final Map<String, String> PLAIN =
      Map.of("addSpecialTokens", "false", "padding", "false", "truncation", "false");

  private final HuggingFaceTokenizer tokenizer;
  private final Map<String, int[]> known = new ConcurrentHashMap<>();
  private final int opening;
  private final int separator;

  /** Reads the bytes of a tokenizer.json, which {@code file} names in messages. */
  public WordPieces(byte[] definition, String file) {
    tokenizer = Natives.load("the tokenizer", () -> parse(definition, file));
    opening = special("[CLS]", file);
    separator = special("[SEP]", file);
  }

  public int[] of(String text) {
    IntStream.Builder tokens = IntStream.builder();
    for (String word : text.split(" ")) {
      for (int token : ofWord(word)) {
        tokens.add(token);
      }
    }
    return tokens.build().toArray();
  }

  int opening() {
    return opening;
  }

  int separator() {
    return separator;
  }

  @Override
  public void close() {
    tokenizer.close();
  }

  private int[] ofWord(String word) {
    int[] tokens = known.get(word);
    if (tokens == null) {
      if (known.size() >= MAX_REMEMBERED) {
        known.clear();
      }
      // Without its brackets, a "[SEP]" in a page stays text.
      tokens = encode(word.replace('[', '(').replace(']', ')'));
      known.put(word, tokens);
    }
    return tokens;
  }

  private int[] encode(String text) {
    // The native tokenizer cannot take half a surrogate pair, which a round trip through UTF-8 replaces.
    String wellFormed = new String(text.getBytes(UTF_8), UTF_8);
    return Arrays.stream(Natives.run(() -> tokenizer.encode(wellFormed)).getIds()).mapToInt(Math::toIntExact).toArray();
  }

  private int special(String token, String file) {
    int[] ids = encode(token);
    if (ids.length != 1) {
      throw new BadInputException(file + " has no token " + token + "; is it a BERT model's?");
    }
    return ids[0];
  }

  private static HuggingFaceTokenizer parse(byte[] definition, String file) {
    try {
      return HuggingFaceTokenizer.newInstance(new ByteArrayInputStream(definition), PLAIN);
    } catch (EngineException nativesFailed) {
      throw nativesFailed;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(file + " is not a tokenizer's definition: " + e.getMessage(), e);
    }
  }
}
