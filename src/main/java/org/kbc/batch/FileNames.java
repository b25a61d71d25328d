package org.kbc.batch;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kbc.common.Sha256;

/**
 * Names a file after a title, so that any file system takes the name and no two titles share one, even where case is
 * ignored. The name depends on the title alone, and is part of the folder's format.
 */
final class FileNames {
  private static final int LONGEST_WORDS = 60;
  private static final int DIGEST_BYTES = 8;
  /** With no capital but the first, and no underscore, such a title can be told from its name in any case. */
  private static final Pattern PLAIN = Pattern.compile("[A-Z0-9][a-z0-9 -]{0," + (LONGEST_WORDS - 1) + "}");
  private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9][A-Za-z0-9-]*");

  private FileNames() { }

  /** {@code Paper_clip} for a plain title; for any other its ASCII words, a tilde and a digest. No extension. */
  static String of(String title) {
    if (PLAIN.matcher(title).matches() && !WINDOWS_DEVICE.matcher(title).matches()) {
      return title.replace(' ', '_');
    }
    String unaccented = ACCENTS.matcher(Normalizer.normalize(title, Normalizer.Form.NFD)).replaceAll("");
    String words = WORD.matcher(unaccented).results().map(word -> word.group()).collect(Collectors.joining("_"));
    return (words.isEmpty() ? "entity" : words.substring(0, Math.min(words.length(), LONGEST_WORDS)))
        + "~" + digest(title);
  }

  private static String digest(String title) {
    return HexFormat.of().formatHex(Sha256.of(title), 0, DIGEST_BYTES);
  }
}
