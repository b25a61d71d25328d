package org.kbc.cli.score;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kbc.Kbc;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.Failure;
import org.kbc.cli.console.Messages;
import org.kbc.cli.console.ProgressBar;
import org.kbc.cli.option.AnalysisOptions;
import org.kbc.cli.option.Choice;
import org.kbc.cli.option.SourceOptions;
import org.kbc.common.KbcException;
import org.kbc.component.Analysis;
import org.kbc.component.AnalysisSettings;
import org.kbc.export.ExplainWriter;
import org.kbc.export.Format;
import org.kbc.tree.Provenance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows the analyses of single articles. */
@Command(
    name = "explain",
    description = "Say why an article's links are accepted or rejected, and list the works behind its knowledge value.",
    footerHeading = "%nExamples:%n",
    footer = {
        "  kbc explain Toaster --source sample",
        "  kbc explain Toaster \"Paper clip\" --source sample --format json",
        "  kbc explain Bicycle --source sample --method paper --min-frequency 2"})
public final class ExplainCommand implements Callable<Integer> {
  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "TITLE", arity = "1..*", description = "Titles or URLs. Quote a title of several words.")
  private List<String> titles;

  @Option(names = "--format", paramLabel = "FORMAT", converter = Choice.TextOrJson.class,
      completionCandidates = Choice.TextOrJson.class,
      description = "text, or json for one object a line. Default: text.")
  private Format format = Format.TEXT;

  @Option(names = "--all", description = "List every rejected link in the text, not only the nearest misses.")
  private boolean all;

  @Option(names = "--word-frequencies", paramLabel = "FILE",
      description = "A word,count file of general English, for word lift. Default: the articles given.")
  private @Nullable Path frequencies;

  @Mixin
  private SourceOptions source;

  @Mixin
  private AnalysisOptions analysis;

  @Override
  public Integer call() {
    List<Analysis> analyses = new ArrayList<>();
    List<KbcException> failures = new ArrayList<>();
    try (ProgressBar bar = ProgressBar.onStderr(); Kbc kbc = analysis.applyTo(source.builder()).progress(bar).build()) {
      AnalysisSettings settings = kbc.settings().analysis();
      // Read before the analyses, so that a bad file wastes no work.
      ExplainWriter fromFile =
          frequencies == null ? null : ExplainWriter.withFrequenciesFrom(frequencies, settings, kbc.provenance());
      for (String title : titles) {
        bar.update("Analysing", analyses.size() + (long) failures.size(), titles.size());
        try {
          analyses.add(kbc.explain(title));
        } catch (KbcException e) {
          failures.add(e);
        }
      }
      bar.clear();
      if (!analyses.isEmpty()) {
        // Only now is it known by which route the pages came.
        Provenance provenance = kbc.provenance();
        print(analyses, fromFile != null ? fromFile.with(provenance)
            : ExplainWriter.withFrequenciesOf(analyses, settings, provenance));
      }
    }
    // A fault of the contact, cache or model is the same for every title.
    failures.stream().map(KbcException::getMessage).distinct()
        .forEach(message -> Messages.say(spec.commandLine().getErr(), message));
    return analyses.isEmpty() ? Failure.of(failures.get(0)).status() : ExitStatus.of(failures.isEmpty());
  }

  private void print(List<Analysis> analyses, ExplainWriter writer) {
    PrintWriter out = spec.commandLine().getOut();
    for (int i = 0; i < analyses.size(); i++) {
      if (format == Format.JSON) {
        out.print(writer.json(analyses.get(i)));
      } else {
        out.print(i == 0 ? "" : "\n");
        out.print(all ? writer.text(analyses.get(i)) : writer.briefText(analyses.get(i), "--all lists them"));
      }
    }
    out.flush();
  }
}
