package org.kbc.source.folder;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.kbc.common.KbcException;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.Page;

/**
 * The files of a folder that may hold one page, the best first.
 *
 * @param title what leads to them; empty if no title does
 */
public record PageCopies(String title, List<String> files) implements Serializable {
  public PageCopies {
    files = List.copyOf(files);
  }

  /** The page from the first file that can be read, or else what is wrong with the best. */
  public Entry read(FolderFiles folder) {
    List<Entry> faults = new ArrayList<>();
    for (String file : files) {
      try {
        Page page = new SavedFile(folder, file).load().page();
        return new Entry.Content(page, page.title().namespace());
      } catch (KbcException e) {
        faults.add(title.isEmpty() ? new Entry.Damaged(file, String.valueOf(e.getMessage()))
            : new Entry.Damaged(title, file + ": " + e.getMessage()));
      }
    }
    return faults.get(0);
  }
}
