package org.kbc.cli.model;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.option.ClassifierOptions;
import org.kbc.common.BadInputException;
import org.kbc.common.TextFiles;
import org.kbc.method.BertClassifier;
import org.kbc.model.MarkedSentence;
import org.kbc.model.bert.Passage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code kbc model classify}: the relation in each marked sentence on stdin. */
@Command(
    name = "classify",
    mixinStandardHelpOptions = true,
    description = "Read marked sentences from stdin, one a line, and print the SemEval-2010 Task 8 label of each.",
    footerHeading = "%nExample:%n",
    footer = "  echo 'A [E1]bicycle[/E1] has a [E2]chain[/E2].' | kbc model classify")
final class ClassifyCommand implements Callable<Integer> {
  private static final int MAX_WAITING = 512;

  @Spec
  private CommandSpec spec;

  @Mixin
  private ClassifierOptions model;

  private final List<String> waiting = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    try (BertClassifier classifier = model.open()) {
      BufferedReader in = TextFiles.open(System.in, "standard input");
      int number = 0;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        number++;
        if (!line.isBlank()) {
          accept(line, number, classifier);
        }
        // Someone typing gets each answer at once; a file is classified in batches.
        if (waiting.size() >= MAX_WAITING || !in.ready()) {
          answer(classifier);
        }
      }
      answer(classifier);
    }
    return ExitStatus.DONE;
  }

  private void accept(String line, int number, BertClassifier classifier) {
    MarkedSentence sentence;
    try {
      sentence = MarkedSentence.parse(line);
    } catch (BadInputException e) {
      throw refuse(number, String.valueOf(e.getMessage()), classifier);
    }
    if (!classifier.fits(sentence)) {
      throw refuse(number, "the [E1] and [E2] markers are too far apart for the model, which reads "
          + Passage.MAX_TOKENS + " word pieces at a time", classifier);
    }
    waiting.add(line);
  }

  /** The lines before a bad one still get their answers. */
  private BadInputException refuse(int number, String reason, BertClassifier classifier) {
    answer(classifier);
    return new BadInputException("line " + number + ": " + reason);
  }

  private void answer(BertClassifier classifier) {
    if (!waiting.isEmpty()) {
      PrintWriter out = spec.commandLine().getOut();
      classifier.relations(waiting).forEach(out::println);
      out.flush();
      waiting.clear();
    }
  }
}
