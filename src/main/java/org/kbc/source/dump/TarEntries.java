package org.kbc.source.dump;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.kbc.source.Corpus.Entry;

/** The entries of every NDJSON file in a tar archive, which is read as it streams and never unpacked. */
final class TarEntries implements EntryReader {
  private static final Pattern NDJSON_MEMBER = Pattern.compile("(?i)(.*/)?[^./][^/]*\\.(ndjson|jsonl?)");
  private static final int RECORD_BYTES = 512;

  private final ByteFeed archive;
  private final TarArchiveInputStream tar;
  private @Nullable EntryReader member;

  TarEntries(ByteFeed archive) throws IOException {
    this.archive = archive;
    this.tar = new TarArchiveInputStream(archive, UTF_8.name());
    this.member = nextMember();
    if (member == null) {
      throw new NotADumpException("the archive holds no .ndjson file");
    }
  }

  @Override
  public @Nullable Entry next() throws IOException {
    while (member != null) {
      Entry entry = member.next();
      if (entry != null) {
        return entry;
      }
      member = nextMember();
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    tar.close();
  }

  private @Nullable EntryReader nextMember() throws IOException {
    long before = archive.position();
    for (ArchiveEntry file = tar.getNextEntry(); file != null; file = tar.getNextEntry()) {
      if (!file.isDirectory() && NDJSON_MEMBER.matcher(file.getName()).matches()) {
        return new EnterpriseEntries(tar);
      }
      before = archive.position() + file.getSize();
    }
    // The library takes a missing end mark for the end; and gzip checks its sum only after the last byte.
    archive.transferTo(OutputStream.nullOutputStream());
    if (archive.position() - before < 2 * RECORD_BYTES) {
      throw new IOException("the archive ends too early");
    }
    return null;
  }
}
