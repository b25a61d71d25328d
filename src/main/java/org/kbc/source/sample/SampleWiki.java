package org.kbc.source.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.kbc.article.Title;
import org.kbc.common.KbcException;
import org.kbc.source.Page;

/**
 * The contents of data/sample. The files are listed in an index because a folder inside a jar cannot be listed.
 *
 * @param digest changes whenever a page or a redirect does
 */
record SampleWiki(SortedMap<Title, Page> pages, SortedMap<Title, Title> redirects, String digest) {
  private static final String FOLDER = "/org/kbc/bundled/sample/";

  static SampleWiki load() {
    CRC32C digest = new CRC32C();
    SortedMap<Title, Page> pages = new TreeMap<>();
    table("index.tsv", digest)
        .forEach((title, file) -> pages.put(title, new Page(title, 0, "", Page.Markup.HTML, read(file, digest))));
    SortedMap<Title, Title> redirects = new TreeMap<>();
    table("redirects.tsv", digest).forEach((from, to) -> redirects.put(from, Title.of(to)));
    return new SampleWiki(pages, redirects, Long.toHexString(digest.getValue()));
  }

  private static SortedMap<Title, String> table(String file, CRC32C digest) {
    SortedMap<Title, String> rows = new TreeMap<>();
    read(file, digest).lines().filter(line -> !line.isBlank()).map(line -> line.split("\t", 2))
        .forEach(cells -> rows.put(Title.of(cells[0]), cells[1]));
    return rows;
  }

  private static String read(String file, CRC32C digest) {
    try (InputStream in = SampleWiki.class.getResourceAsStream(FOLDER + file)) {
      if (in == null) {
        throw new KbcException("the sample's " + file + " is missing from this build; build or unpack KBC again");
      }
      byte[] bytes = in.readAllBytes();
      digest.update(bytes);
      return new String(bytes, UTF_8);
    } catch (IOException e) {
      throw new KbcException("cannot read the sample's " + file + ": " + e.getMessage(), e);
    }
  }
}
