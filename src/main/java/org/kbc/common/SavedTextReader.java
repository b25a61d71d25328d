package org.kbc.common;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The decoding behind {@link TextFiles}. Unmarked 8-bit text is judged a line at a time, which takes one pass and
 * also reads a file pasted together from a UTF-8 and a Windows-1252 one.
 */
final class SavedTextReader extends Reader {
  private static final int MAX_LINE = 1_000_000;
  private static final int BUFFER = 8192;
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  /** No word of a Western language has five accented letters in a row. */
  private static final Pattern NOT_WESTERN = Pattern.compile("[\\xA1-\\xFF]{5,}");
  private static final char REPLACEMENT = 0xFFFD;
  private static final char DOS_END_OF_FILE = 0x1A;

  private final InputStream in;
  private final String name;
  private final char[] units = new char[BUFFER];
  private int unitsAt;
  private int unitsEnd;
  private @Nullable Reader decoder;
  /** Latin-1 stands for "undecided": it passes bytes through unchanged. */
  private Charset charset = ISO_8859_1;
  private boolean afterCarriageReturn;
  private int lineNumber;
  private String line = "";
  private int lineAt;

  SavedTextReader(InputStream in, String name) {
    this.in = in;
    this.name = name;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (lineAt == line.length()) {
      line = nextLine();
      lineAt = 0;
      if (line.isEmpty()) {
        return -1;
      }
    }
    int count = Math.min(length, line.length() - lineAt);
    line.getChars(lineAt, lineAt + count, into, offset);
    lineAt += count;
    return count;
  }

  /** Whether a whole line has arrived. */
  @Override
  public boolean ready() {
    if (lineAt < line.length()) {
      return true;
    }
    for (int at = unitsAt; at < unitsEnd; at++) {
      boolean endsLastLine = at == unitsAt && afterCarriageReturn;
      if (units[at] == '\r' || (units[at] == '\n' && !endsLastLine)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** The next line with its {@code \n}, or the empty string at the end. */
  private String nextLine() throws IOException {
    lineNumber++;
    StringBuilder raw = new StringBuilder();
    while (unitsAt < unitsEnd || fill()) {
      char unit = units[unitsAt++];
      boolean endsCrLf = afterCarriageReturn && unit == '\n';
      afterCarriageReturn = unit == '\r';
      if (endsCrLf || unit == DOS_END_OF_FILE) {
        continue;
      }
      if (unit == '\n' || unit == '\r') {
        return decode(raw.toString()) + '\n';
      }
      if (unit == 0) {
        throw new BadInputException(name + " is not a text file; save it as plain text or CSV");
      }
      if (raw.append(unit).length() > MAX_LINE) {
        throw new BadInputException(name + ", line " + lineNumber + ": over the limit of a million characters");
      }
    }
    return raw.isEmpty() ? "" : decode(raw.toString()) + '\n';
  }

  private boolean fill() throws IOException {
    if (decoder == null) {
      byte[] head = head();
      charset = charsetOf(head);
      decoder = new InputStreamReader(new SequenceInputStream(new ByteArrayInputStream(head), in) {
        @Override
        public int available() {
          return 0; // Asking a pipe that was opened by its path fails on some JDKs.
        }
      }, charset);
    }
    unitsAt = 0;
    unitsEnd = decoder.read(units);
    return unitsEnd > 0;
  }

  /** What has arrived so far: waiting for more would stall someone who is typing. */
  private byte[] head() throws IOException {
    byte[] head = new byte[BUFFER];
    int length = 0;
    int count;
    do {
      count = in.read(head, length, head.length - length);
      length += Math.max(count, 0);
    } while (count > 0 && length < 4 && head[length - 1] != '\n');
    return Arrays.copyOf(head, length);
  }

  private static Charset charsetOf(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 4));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    // In UTF-16 every space, line end and Latin letter has a zero byte, always on the same side.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most * 40 < head.length || most <= 4 * Math.min(zeros[0], zeros[1])) {
      return ISO_8859_1;
    }
    return most == zeros[0] ? UTF_16BE : UTF_16LE;
  }

  private String decode(String raw) {
    boolean undecided = charset.equals(ISO_8859_1) && !raw.chars().allMatch(unit -> unit < 0x80);
    // Files that were joined together have a mark at the start of each part.
    return (undecided ? decodeEightBit(raw) : raw).replace(BYTE_ORDER_MARK, "");
  }

  /** UTF-8 with a stray byte is still UTF-8. Another code page is refused, since it would be read as gibberish. */
  private String decodeEightBit(String raw) {
    byte[] bytes = raw.getBytes(ISO_8859_1);
    String utf8 = new String(bytes, UTF_8);
    long strays = utf8.chars().filter(unit -> unit == REPLACEMENT).count();
    boolean wellFormed = strays == 0 || Arrays.equals(utf8.getBytes(UTF_8), bytes);
    if (wellFormed || utf8.chars().filter(unit -> unit >= 0x80).count() > 3 * strays) {
      return utf8;
    }
    if (NOT_WESTERN.matcher(raw).results().anyMatch(run -> run.group().chars().distinct().count() > 3)) {
      throw new BadInputException(name + ", line " + lineNumber + ": neither UTF-8 nor Windows-1252; save it as UTF-8");
    }
    return new String(bytes, WINDOWS_1252);
  }
}
