package org.kbc.source.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.kbc.article.Limits;

/** Reads a file as a browser, a crawler or a spreadsheet saved it: perhaps gzipped, and in any encoding. */
final class SavedText {
  /** The encodings that a byte-order mark announces. UTF-32LE comes first: its mark begins like UTF-16LE's. */
  private static final List<Charset> MARKED =
      Stream.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE").map(Charset::forName).toList();
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Pattern DECLARED = Pattern.compile("(?i)<meta[^<>]{0,200}?charset\\s*=\\s*[\"']?([\\w:.-]+)");
  private static final int DECLARATION_WINDOW = 4096;
  private static final int BUFFER_SIZE = 1 << 13;

  private SavedText() { }

  /** The whole text. Stops reading, and throws, as soon as the file passes the limit on a page's size. */
  static String read(SavedFile file) throws IOException {
    byte[] bytes = bytes(file, Limits.MAX_PAGE_BYTES + 1);
    Limits.checkPageSize(bytes.length);
    return decode(bytes);
  }

  /** The text of about the first {@code length} bytes. */
  static String readBeginning(SavedFile file, int length) throws IOException {
    return decode(bytes(file, length));
  }

  private static byte[] bytes(SavedFile file, int limit) throws IOException {
    try (InputStream in = new BufferedInputStream(file.open(), BUFFER_SIZE)) {
      in.mark(2);
      boolean gzipped = (in.read() | in.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
      in.reset();
      try (InputStream content = gzipped ? new GZIPInputStream(in, BUFFER_SIZE) : in) {
        return content.readNBytes(limit);
      }
    }
  }

  /** Bytes that are valid UTF-8 are taken as that whatever they declare, since saving often recodes a page. */
  private static String decode(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = Character.toString(0xFEFF).getBytes(charset);
      if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return new String(bytes, mark.length, bytes.length - mark.length, charset);
      }
    }
    if (bytes.length > 1 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    String utf8 = new String(bytes, UTF_8);
    return isMostlyIntact(utf8) ? utf8 : new String(bytes, declaredCharset(utf8));
  }

  /** A stray byte, or a last character cut in half, does not make a UTF-8 file anything else. */
  private static boolean isMostlyIntact(String utf8) {
    int firstLost = utf8.indexOf(0xFFFD);
    if (firstLost < 0 || firstLost == utf8.length() - 1) {
      return true;
    }
    long lost = utf8.chars().filter(c -> c == 0xFFFD).count();
    return utf8.chars().filter(c -> c > 0x7F).count() > 2 * lost;
  }

  private static Charset declaredCharset(String text) {
    Matcher declaration = DECLARED.matcher(text).region(0, Math.min(text.length(), DECLARATION_WINDOW));
    try {
      Charset declared = declaration.find() ? Charset.forName(declaration.group(1)) : WINDOWS_1252;
      // Browsers read Latin-1 and ASCII as Windows-1252, and the bytes have already shown that they are not Unicode.
      return WINDOWS_1252.contains(declared) || declared.equals(StandardCharsets.ISO_8859_1)
          || declared.name().startsWith("UTF") ? WINDOWS_1252 : declared;
    } catch (IllegalArgumentException unknownCharset) {
      return WINDOWS_1252;
    }
  }
}
