package org.kbc.source.dump;

import org.jspecify.annotations.Nullable;
import org.kbc.source.Corpus.Entry;

/** What a catalogue holds for a title: where its page is, or with {@code body} the page itself. */
final class CatalogueRow {
  final String title;
  /** The offset of the page's stream. For a page that the import left out, minus its namespace. */
  final long stream;
  final long revision;
  final byte @Nullable [] body;

  private CatalogueRow(String title, long stream, long revision, byte @Nullable [] body) {
    this.title = title;
    this.stream = stream;
    this.revision = revision;
    this.body = body;
  }

  static CatalogueRow inStream(String title, long offset) {
    return new CatalogueRow(title, offset, 0, null);
  }

  /** Redirects and damaged entries rank below any page of the same title. */
  static CatalogueRow imported(Entry entry) {
    long revision = entry instanceof Entry.Content content ? content.page().revision() : -1;
    return new CatalogueRow(Entries.title(entry), 0, revision, EntryCodec.encode(entry));
  }

  /** The title alone, so that a page that does not exist is known to be missing without a search. */
  static CatalogueRow leftOut(Entry.Content content) {
    return new CatalogueRow(Entries.title(content), -content.namespace(), content.page().revision(), null);
  }
}
