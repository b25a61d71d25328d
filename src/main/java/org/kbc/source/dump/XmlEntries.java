package org.kbc.source.dump;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kbc.source.Corpus.Entry;

/** The entries of MediaWiki's export XML, schema 0.10 and 0.11. Elements that it does not know are passed over. */
final class XmlEntries implements EntryReader {
  private static final String ROOT = "mediawiki";

  /** Appended to an excerpt, to tell its end between two pages from one inside a page. */
  private static final String EXCERPT_END = "kbc-excerpt-end";

  private final InputStream in;
  private final XmlCursor xml;
  private SiteInfo site;
  private boolean documentClosed;
  private boolean atPage;
  private boolean ended;

  private XmlEntries(InputStream in, SiteInfo site) throws IOException {
    this.in = in;
    this.xml = new XmlCursor(in);
    this.site = site;
    String root = xml.nextChild();
    if (!ROOT.equals(root)) {
      throw new NotADumpException("its root element is <" + root + ">, not <" + ROOT + ">");
    }
  }

  static XmlEntries ofDocument(InputStream xml) throws IOException {
    XmlEntries entries = new XmlEntries(xml, SiteInfo.UNSTATED);
    // The header and no more: a look-up must not depend on the first stream of pages.
    entries.advance();
    return entries;
  }

  /** Reads whole pages cut from a document, with its opening tag only if they come from its start. */
  static XmlEntries ofExcerpt(InputStream xml, boolean fromStart, SiteInfo site) throws IOException {
    InputStream opened = fromStart ? xml : new SequenceInputStream(bytes("<" + ROOT + ">"), xml);
    return new XmlEntries(new SequenceInputStream(opened, bytes("<" + EXCERPT_END + "/>")), site);
  }

  @Override
  public @Nullable Entry next() throws IOException {
    while (!atPage && !ended) {
      advance();
    }
    if (!atPage) {
      return null;
    }
    atPage = false;
    return XmlPage.read(xml, site);
  }

  @Override
  public Optional<SiteInfo> site() {
    return Optional.of(site);
  }

  /** Whether the closing tag of the root was read. */
  boolean documentClosed() {
    return documentClosed;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void advance() throws IOException {
    String element = xml.nextChild();
    if (element == null) {
      ended = documentClosed;
      documentClosed = true;
      return;
    }
    switch (element) {
      case "page" -> atPage = true;
      case "siteinfo" -> site = readSite();
      case ROOT -> documentClosed = false;
      case EXCERPT_END -> ended = true;
      default -> xml.skip();
    }
  }

  private SiteInfo readSite() throws IOException {
    String database = "";
    String base = "";
    String letterCase = "";
    for (String field = xml.nextChild(); field != null; field = xml.nextChild()) {
      switch (field) {
        case "dbname" -> database = XmlPage.field(xml);
        case "base" -> base = XmlPage.field(xml);
        case "case" -> letterCase = XmlPage.field(xml);
        default -> xml.skip();
      }
    }
    return SiteInfo.of(database, base, letterCase);
  }

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
