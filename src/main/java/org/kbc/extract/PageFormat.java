package org.kbc.extract;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.kbc.article.Article;
import org.kbc.source.Corpus.Entry;

/** The forms in which a page is written. Each gives UTF-8 that ends in a line break, so pages can be joined. */
public enum PageFormat {
  /** The prose alone, a paragraph a line. */
  TEXT("txt"),
  /** The prose with its links, and the infobox, references and categories. */
  MARKDOWN("md"),
  /** One object on one line, with the prose split into sentences. */
  JSON("ndjson");

  private final String extension;

  PageFormat(String extension) {
    this.extension = extension;
  }

  /** For a file of such pages, without the dot. */
  public String extension() {
    return extension;
  }

  /** The article with its attribution, which says so if text and references are {@code illustrative}. */
  public byte[] write(Article article, boolean illustrative) {
    return switch (this) {
      case TEXT -> PageText.of(article, illustrative).getBytes(UTF_8);
      case MARKDOWN -> PageMarkdown.of(article, illustrative).getBytes(UTF_8);
      case JSON -> PageJson.of(article, illustrative);
    };
  }

  byte[] write(Entry.Redirect redirect) {
    return switch (this) {
      case TEXT -> PageText.of(redirect).getBytes(UTF_8);
      case MARKDOWN -> PageMarkdown.of(redirect).getBytes(UTF_8);
      case JSON -> PageJson.of(redirect);
    };
  }
}
