package org.kbc.source.dump;

import org.kbc.article.Limits;
import org.kbc.common.KbcException;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.Page;

/** What holds for an entry whichever format it came from. */
final class Entries {
  /** About what the objects of an entry take, in characters. */
  private static final int OVERHEAD = 200;

  private Entries() { }

  /** The page as an entry: a damaged one if it is over the size limit. */
  static Entry content(Page page, int namespace) {
    try {
      Limits.checkPageSize(page.text().length());
      return new Entry.Content(page, namespace);
    } catch (KbcException e) {
      return new Entry.Damaged(page.title().text(), Reasons.of(e));
    }
  }

  static String title(Entry entry) {
    if (entry instanceof Entry.Content content) {
      return content.page().title().text();
    }
    return entry instanceof Entry.Redirect redirect ? redirect.from().text() : ((Entry.Damaged) entry).name();
  }

  /** Roughly how many characters the entry keeps in memory. */
  static long weight(Entry entry) {
    return OVERHEAD + (entry instanceof Entry.Content content ? content.page().text().length() : 0L);
  }
}
