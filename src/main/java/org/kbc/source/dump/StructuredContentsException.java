package org.kbc.source.dump;

/** The input is Wikimedia Enterprise's other product, whose records look like articles but hold no page. */
public final class StructuredContentsException extends NotADumpException {
  private static final long serialVersionUID = 1L;

  StructuredContentsException() {
    super("it is an Enterprise Structured Contents file, whose records have no article_body with the page's HTML or "
        + "wikitext. Download an ordinary Enterprise snapshot, or an XML dump");
  }
}
