package org.kbc.source.dump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.kbc.article.Title;
import org.kbc.common.Progress;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.Lookup;

/** Writes small dumps for tests. */
public final class TestDumps {
  public static final String HEADER = """
      <mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/" version="0.11">
        <siteinfo>
          <dbname>millwiki</dbname>
          <base>https://mill.example/wiki/Main_Page</base>
          <case>first-letter</case>
          <namespaces><namespace key="0" case="first-letter" /></namespaces>
        </siteinfo>
      """;
  public static final String FOOTER = "</mediawiki>\n";

  private static final Pattern TITLE = Pattern.compile("<title>(.*?)</title>");

  private TestDumps() { }

  public static String page(String title, String wikitext) {
    return page(title, 0, "", wikitext);
  }

  public static String page(String title, int namespace, String extra, String wikitext) {
    return "<page><title>" + escape(title) + "</title><ns>" + namespace + "</ns><id>5</id>" + extra
        + "<revision><id>70</id><contributor><id>900</id></contributor><text>" + escape(wikitext)
        + "</text></revision></page>\n";
  }

  public static String redirect(String from, String link) {
    return page(from, 0, "<redirect title=\"" + link.replaceFirst("#.*", "") + "\"/>", "#REDIRECT [[" + link + "]]");
  }

  /** The pages "Page 0", "Page 1" and so on. */
  public static List<String> numberedPages(int count) {
    return IntStream.range(0, count).mapToObj(i -> page("Page " + i, "Text " + i + ".")).toList();
  }

  public static String xml(String... pages) {
    return xml(List.of(pages));
  }

  public static String xml(List<String> pages) {
    return HEADER + String.join("", pages) + FOOTER;
  }

  /** Writes a multistream dump and, beside it, its index. */
  public static Path multistream(Path file, int pagesPerStream, List<String> pages) throws IOException {
    ByteArrayOutputStream dump = new ByteArrayOutputStream();
    StringBuilder index = new StringBuilder();
    dump.write(bzip2(HEADER));
    for (int first = 0; first < pages.size(); first += pagesPerStream) {
      String stream = String.join("", pages.subList(first, Math.min(pages.size(), first + pagesPerStream)));
      TITLE.matcher(stream).results()
          .forEach(title -> index.append(dump.size()).append(":5:").append(title.group(1)).append('\n'));
      dump.write(bzip2(stream));
    }
    dump.write(bzip2(FOOTER));
    Files.write(indexOf(file), bzip2(index.toString()));
    return Files.write(file, dump.toByteArray());
  }

  public static Path indexOf(Path dump) {
    return dump.resolveSibling(DumpNames.indexNames(dump.getFileName().toString()).get(0));
  }

  public static byte[] bzip2(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(packed, 1)) {
      out.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** An archive of the given names and texts, in turn. */
  static byte[] tar(String... namesAndTexts) throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(archive)) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        byte[] bytes = namesAndTexts[i + 1].getBytes(UTF_8);
        TarArchiveEntry member = new TarArchiveEntry(namesAndTexts[i]);
        member.setSize(bytes.length);
        out.putArchiveEntry(member);
        out.write(bytes);
        out.closeArchiveEntry();
      }
    }
    return archive.toByteArray();
  }

  /** Opens the dump with a cache beside it. */
  static Dump open(Path dump) {
    return Dumps.open(dump, dump.resolveSibling("cache"), Progress.NONE);
  }

  static List<Entry> scan(Path dump) {
    List<Entry> entries = new ArrayList<>();
    try (Dump source = open(dump)) {
      source.scan(3, Function.identity(), entries::add, Progress.NONE);
    }
    return entries;
  }

  static List<String> titles(Path dump) {
    return scan(dump).stream().map(Entries::title).toList();
  }

  static Lookup find(Path dump, String title) {
    try (Dump source = open(dump)) {
      return source.find(Title.of(title));
    }
  }

  static String text(Lookup lookup) {
    assertThat(lookup).isInstanceOf(Lookup.Found.class);
    return ((Lookup.Found) lookup).page().text();
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
