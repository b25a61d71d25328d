package org.kbc.export;

/** Text for XML and HTML. */
final class Markup {
  private Markup() { }

  /** Safe as an element's text and between double quotes. What XML 1.0 cannot hold is replaced. */
  static String escape(String text) {
    return TerminalText.inert(text)
        .replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\"", "&quot;");
  }
}
