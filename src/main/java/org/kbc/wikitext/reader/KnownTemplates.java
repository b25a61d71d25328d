package org.kbc.wikitext.reader;

/** The templates that the reader understands by name, so that their own pages need not be looked up. */
public final class KnownTemplates {
  private KnownTemplates() { }

  /** {@code key} is the name in lower case. */
  public static boolean contains(String key) {
    return CitationTemplates.isListed(key) || InlineTemplates.ruleFor(key) != null || BodyReader.isWrapper(key)
        || Pictures.isFrame(key) || WikitextNote.isBundle(key);
  }

  public static boolean isFootnote(String key) {
    return Footnotes.isMark(key);
  }

  /** Whether the arguments can become prose or name further works, which those of a box or a citation cannot. */
  public static boolean showsArguments(String key) {
    return !CitationTemplates.isListed(key) && (!Furniture.is(key) || Furniture.isTagInSentence(key));
  }
}
