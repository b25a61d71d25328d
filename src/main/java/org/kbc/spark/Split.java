package org.kbc.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.dump.EntryReader;
import org.kbc.source.dump.SiteInfo;
import org.kbc.source.dump.StreamRange;
import org.kbc.source.folder.PageCopies;

/** The share of a source that one task reads. Reading it again gives the same entries. */
sealed interface Split extends Serializable {
  EntryReader open(Configuration hadoop) throws IOException;

  /** Where it is, for a message. */
  String place();

  /** Some streams of a multistream dump. */
  record Streams(Path file, StreamRange range, SiteInfo site) implements Split {
    @Override
    public EntryReader open(Configuration hadoop) throws IOException {
      FSDataInputStream in = Storage.of(file, hadoop).open(file);
      try {
        in.seek(range.start());
        return EntryReader.ofRange(in, range, site);
      } catch (IOException e) {
        in.close();
        throw e;
      }
    }

    @Override
    public String place() {
      return file + " from byte " + range.start();
    }
  }

  /** A part of a dump that has no index, and so cannot be cut. */
  record WholeFile(Path file) implements Split {
    @Override
    public EntryReader open(Configuration hadoop) throws IOException {
      InputStream in = Storage.of(file, hadoop).open(file);
      try {
        return EntryReader.ofFile(in);
      } catch (IOException e) {
        in.close();
        throw e;
      }
    }

    @Override
    public String place() {
      return file.toString();
    }
  }

  /** Some files of a folder of saved pages. */
  record SavedPages(Path folder, List<PageCopies> pages) implements Split {
    @Override
    public EntryReader open(Configuration hadoop) {
      HadoopFolder files = new HadoopFolder(folder, hadoop);
      Iterator<PageCopies> rest = pages.iterator();
      return new EntryReader() {
        @Override
        public @Nullable Entry next() {
          return rest.hasNext() ? rest.next().read(files) : null;
        }

        @Override
        public void close() {
          // No file stays open between pages.
        }
      };
    }

    @Override
    public String place() {
      return folder.toString();
    }
  }
}
