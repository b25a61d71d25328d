package org.kbc.cli.dump;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.terminal.spi.SystemStream;
import org.jspecify.annotations.Nullable;
import org.kbc.cli.console.ClosedPipe;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.Messages;
import org.kbc.cli.console.ProgressBar;
import org.kbc.cli.console.SkippedPages;
import org.kbc.cli.console.Terminals;
import org.kbc.cli.option.ThreadOptions;
import org.kbc.cli.page.PageFormats;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;
import org.kbc.common.Progress;
import org.kbc.extract.Extraction;
import org.kbc.extract.PageFormat;
import org.kbc.extract.SplitFiles;
import org.kbc.source.Corpus;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.dump.Dumps;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code kbc dump extract}: every article of a dump, on stdout or in files. */
@Command(
    name = "extract",
    description = "Write every article of a dump as NDJSON, text or Markdown, in the dump's order.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  kbc dump extract enwiki-multistream.xml.bz2 | head -1",
      "  kbc dump extract enwiki-multistream.xml.bz2 --format text --out corpus",
      "  kbc dump extract parts/ --category 'Machine tools' --min-length 2000"
    })
public final class DumpExtractCommand implements Callable<Integer> {
  private static final long DEFAULT_FILE_BYTES = 100 << 20;
  private static final int BUFFER_BYTES = 1 << 16;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "An XML or Enterprise dump, packed or not, or a folder of its parts.")
  private Path dump;

  @Option(names = "--format", paramLabel = "FORMAT", converter = PageFormats.class,
      completionCandidates = PageFormats.class, description = "text, markdown, or json (NDJSON). Default: json.")
  private PageFormat format = PageFormat.JSON;

  @Option(names = "--out", paramLabel = "DIR", description = "Write numbered files there instead of to stdout.")
  private @Nullable Path folder;

  @Option(names = "--max-file-size", paramLabel = "SIZE", converter = ByteCount.class,
      description = "The size of those files, such as 500K or 2G. Default: 100M.")
  private @Nullable Long maxFileBytes;

  @Mixin private PageFilterOptions filter;

  @Mixin private ThreadOptions threads;

  /** Accepted because scripts pass it to every command; a scan writes nothing there. */
  @Option(names = "--cache", hidden = true)
  private Path cache = Path.of("cache");

  private final OutputStream stdout;

  /** Not picocli's writer, which would hide whether a write failed for a closed pipe or a full disk. */
  public DumpExtractCommand() {
    this(new FileOutputStream(FileDescriptor.out));
  }

  public DumpExtractCommand(OutputStream stdout) {
    this.stdout = stdout;
  }

  @Override
  public Integer call() {
    if (maxFileBytes != null && folder == null) {
      throw new BadInputException("--max-file-size needs --out DIR");
    }
    Extraction extraction = new Extraction(format, filter.toFilter(), threads.count());
    try (ProgressBar bar = ProgressBar.onStderr(); Corpus corpus = Dumps.open(dump, cache, bar)) {
      Extraction.Counts counts =
          folder == null ? toStdout(extraction, corpus, bar) : toFiles(extraction, corpus, bar, folder);
      bar.clear();
      say(String.format(Locale.ROOT, "%,d written, %,d filtered out, %,d unreadable",
          counts.written(), counts.filtered(), counts.unreadable()));
      return ExitStatus.of(counts.unreadable() == 0);
    } catch (IOException e) {
      if (folder == null && ClosedPipe.caused(e)) {
        return ExitStatus.DONE;
      }
      throw new KbcException("cannot write to " + Objects.toString(folder, "stdout") + ": " + e.getMessage(), e);
    }
  }

  private Extraction.Counts toStdout(Extraction extraction, Corpus corpus, ProgressBar bar) throws IOException {
    OutputStream out = new BufferedOutputStream(stdout, BUFFER_BYTES);
    // With stdout on the terminal too, a bar would be drawn among the pages.
    Progress progress = Terminals.isTerminal(SystemStream.Output) ? Progress.NONE : bar;
    try {
      return extraction.run(corpus, out::write, warner(bar), progress);
    } finally {
      out.flush();
    }
  }

  private Extraction.Counts toFiles(Extraction extraction, Corpus corpus, ProgressBar bar, Path folder)
      throws IOException {
    try (SplitFiles files =
        SplitFiles.in(folder, format, Objects.requireNonNullElse(maxFileBytes, DEFAULT_FILE_BYTES))) {
      Extraction.Counts counts = extraction.run(corpus, files, warner(bar), bar);
      files.finish();
      return counts;
    }
  }

  private Consumer<Entry.Damaged> warner(ProgressBar bar) {
    SkippedPages skipped = new SkippedPages(spec.commandLine().getErr(), bar);
    return damage -> skipped.warn(damage.name(), damage.reason());
  }

  private void say(String message) {
    Messages.say(spec.commandLine().getErr(), message);
  }

  /** A size in bytes, with an optional unit of a power of 1024. */
  static final class ByteCount implements ITypeConverter<Long> {
    private static final Pattern SIZE = Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:([KMGT])I?)?B?");

    @Override
    public Long convert(String text) {
      Matcher size = SIZE.matcher(text.strip().toUpperCase(Locale.ROOT));
      if (size.matches()) {
        int power = size.group(2) == null ? 0 : "KMGT".indexOf(size.group(2)) + 1;
        long bytes = (long) (Double.parseDouble(size.group(1)) * Math.pow(1024, power));
        if (bytes > 0) {
          return bytes;
        }
      }
      throw new TypeConversionException("expected a size such as 500K, 100M or 1.5G, not '" + text + "'");
    }
  }
}
