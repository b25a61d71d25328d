package org.kbc.cli.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.kbc.Kbc;
import org.kbc.article.Article;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.Failure;
import org.kbc.cli.console.Messages;
import org.kbc.cli.console.ProgressBar;
import org.kbc.cli.option.SourceOptions;
import org.kbc.common.KbcException;
import org.kbc.extract.PageFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints pages as KBC reads them. */
@Command(
    name = "page",
    description = "Print an article as text, Markdown or JSON.",
    footerHeading = "%nExamples:%n",
    footer = {
        "  kbc page Toaster --source sample",
        "  kbc page \"Paper clip\" --source sample --format markdown",
        "  kbc page Alloy Axle --source enwiki-multistream.xml.bz2 --format json"})
public final class PageCommand implements Callable<Integer> {
  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "TITLE", arity = "1..*", description = "Titles or URLs. Quote a title of several words.")
  private List<String> titles;

  @Option(names = "--format", paramLabel = "FORMAT", converter = PageFormats.class,
      completionCandidates = PageFormats.class,
      description = "text, markdown, or json for one object a line. Default: text.")
  private PageFormat format = PageFormat.TEXT;

  @Mixin
  private SourceOptions source;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    List<Failure> failures = new ArrayList<>();
    try (ProgressBar bar = ProgressBar.onStderr(); Kbc kbc = source.builder().progress(bar).build()) {
      boolean illustrative = kbc.isIllustrative();
      // Once nobody reads, further titles would only cost requests.
      for (int i = 0; i < titles.size() && !out.checkError(); i++) {
        try {
          Article article = kbc.page(titles.get(i));
          bar.clear();
          out.print(new String(format.write(article, illustrative), UTF_8));
        } catch (KbcException e) {
          failures.add(Failure.of(e));
        }
      }
    }
    out.flush();
    failures.stream().distinct().forEach(failure -> Messages.say(spec.commandLine().getErr(), failure.message()));
    return failures.size() == titles.size() ? failures.get(0).status() : ExitStatus.of(failures.isEmpty());
  }
}
