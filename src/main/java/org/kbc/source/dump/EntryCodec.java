package org.kbc.source.dump;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.kbc.article.Title;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.Page;

/** An entry as a catalogue stores it: deflated, with zlib's checksum. A change here is a new catalogue format. */
final class EntryCodec {
  private static final int WIKITEXT = 0;
  private static final int HTML = 1;
  private static final int REDIRECT = 2;
  private static final int DAMAGED = 3;

  private EntryCodec() { }

  static byte[] encode(Entry entry) {
    ByteArrayOutputStream fields = new ByteArrayOutputStream();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, 8192)) {
      write(entry, new DataOutputStream(fields));
      fields.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  static Entry decode(String title, long revision, byte[] packed) throws IOException {
    DataInputStream in;
    try (InputStream fields = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      in = new DataInputStream(new ByteArrayInputStream(fields.readAllBytes()));
    }
    int type = in.readByte();
    int namespace = in.readInt();
    String first = new String(in.readNBytes(in.readInt()), UTF_8);
    String second = new String(in.readAllBytes(), UTF_8);
    return switch (type) {
      case WIKITEXT, HTML -> {
        Page.Markup markup = type == HTML ? Page.Markup.HTML : Page.Markup.WIKITEXT;
        String[] urlAndDate = first.split(" ", 2);
        yield new Entry.Content(new Page(new Title(title), revision, urlAndDate[0], markup, second)
            .dated(urlAndDate.length > 1 ? urlAndDate[1] : ""), namespace);
      }
      case REDIRECT -> new Entry.Redirect(new Title(title), new Title(first), second, namespace);
      case DAMAGED -> new Entry.Damaged(title, first);
      default -> throw new IOException("unknown type of entry: " + type);
    };
  }

  private static void write(Entry entry, DataOutputStream out) throws IOException {
    if (entry instanceof Entry.Content content) {
      Page page = content.page();
      // No URL holds a space. Catalogues of format 1 have no date.
      String urlAndDate = page.url() + " " + page.revisionDate();
      write(page.markup() == Page.Markup.HTML ? HTML : WIKITEXT, content.namespace(), urlAndDate, page.text(), out);
    } else if (entry instanceof Entry.Redirect redirect) {
      write(REDIRECT, redirect.namespace(), redirect.to().text(), redirect.fragment(), out);
    } else {
      write(DAMAGED, 0, ((Entry.Damaged) entry).reason(), "", out);
    }
  }

  private static void write(int type, int namespace, String first, String second, DataOutputStream out)
      throws IOException {
    byte[] firstBytes = first.getBytes(UTF_8);
    out.writeByte(type);
    out.writeInt(namespace);
    out.writeInt(firstBytes.length);
    out.write(firstBytes);
    out.write(second.getBytes(UTF_8));
  }
}
