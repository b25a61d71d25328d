package org.kbc.source.dump;

import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Limits;
import org.kbc.article.Title;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.Page;

/** Turns one {@code <page>} element into an entry. Of several revisions the newest counts. */
final class XmlPage {
  private static final int MAX_FIELD_LENGTH = 2048;
  private static final Pattern REDIRECT_WORD = Pattern.compile("(?i)\\s*+#REDIRECT\\s*+:?\\s*+\\[\\[");

  /** Other languages have their own word for {@code #REDIRECT}. */
  private static final Pattern REDIRECT_LINK = Pattern.compile("\\s*+#[^\\[]*+\\[\\[([^\\[\\]|]++)");

  /** A revision is a stub where the dump gives the size of its text but not the text. */
  private record Revision(long id, String date, String text, boolean stub) { }

  private String name = "";
  private String namespace = "";
  private @Nullable String redirectTarget;
  private Revision revision = new Revision(0, "", "", false);

  private XmlPage() { }

  static Entry read(XmlCursor xml, SiteInfo site) throws IOException {
    XmlPage page = new XmlPage();
    for (String field = xml.nextChild(); field != null; field = xml.nextChild()) {
      switch (field) {
        case "title" -> page.name = field(xml);
        case "ns" -> page.namespace = field(xml);
        case "redirect" -> {
          page.redirectTarget = xml.attribute("title");
          xml.skip();
        }
        case "revision" -> {
          Revision revision = readRevision(xml);
          page.revision = revision.id() >= page.revision.id() ? revision : page.revision;
        }
        default -> xml.skip();
      }
    }
    return page.toEntry(site);
  }

  static String field(XmlCursor xml) throws IOException {
    return xml.text(MAX_FIELD_LENGTH).strip();
  }

  private static Revision readRevision(XmlCursor xml) throws IOException {
    long id = 0;
    long statedBytes = 0;
    String date = "";
    String text = "";
    for (String field = xml.nextChild(); field != null; field = xml.nextChild()) {
      switch (field) {
        case "id" -> id = number(field(xml), 0);
        case "timestamp" -> date = field(xml);
        case "text" -> {
          statedBytes = xml.attribute("deleted").isEmpty() ? number(xml.attribute("bytes"), 0) : 0;
          text = xml.text(Limits.MAX_PAGE_BYTES + 1);
        }
        default -> xml.skip();
      }
    }
    return new Revision(id, date, text, text.isEmpty() && statedBytes > 0);
  }

  private Entry toEntry(SiteInfo site) {
    Title title = site.title(name).orElse(null);
    if (title == null) {
      return new Entry.Damaged(name, "its title is not legal");
    }
    int space = (int) number(namespace, title.namespace());
    if (redirectTarget != null || REDIRECT_WORD.matcher(revision.text()).lookingAt()) {
      return toRedirect(title, space, site);
    }
    if (revision.stub()) {
      return new Entry.Damaged(title.text(), "the dump holds no text for it; use pages-articles, not a stub dump");
    }
    return Entries.content(new Page(title, revision.id(), site.url(title), Page.Markup.WIKITEXT, revision.text())
        .dated(revision.date()), space);
  }

  /** The element names the target but never its section, which only the wikitext has. */
  private Entry toRedirect(Title from, int space, SiteInfo site) {
    Matcher link = REDIRECT_LINK.matcher(revision.text());
    String linked = link.lookingAt() ? link.group(1) : "";
    return site.title(Objects.toString(redirectTarget, ""))
        .or(() -> Title.tryOf(linked))
        .<Entry>map(to -> new Entry.Redirect(from, to, Title.fragmentOf(linked), space))
        .orElseGet(() -> new Entry.Damaged(from.text(), "it redirects to no legal title"));
  }

  private static long number(String text, long otherwise) {
    try {
      return text.isEmpty() ? otherwise : Long.parseLong(text);
    } catch (NumberFormatException e) {
      return otherwise;
    }
  }
}
