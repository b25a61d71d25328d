package org.kbc.cli.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jline.utils.Levenshtein;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What to tell the user, and the shell, about anything that ends a command. */
public record Failure(String message, int status) {
  private static final int MOST_CAUSES = 20;

  public static Failure of(Throwable thrown) {
    if (thrown instanceof ParameterException usage) {
      return new Failure(usage(usage), ExitStatus.BAD_INPUT);
    }
    // The layers of threads, streams and class loading wrap what was thrown beneath them.
    return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).limit(MOST_CAUSES)
        .flatMap(cause -> foreseen(cause).stream()).findFirst().orElseGet(() -> unforeseen(thrown));
  }

  private static Optional<Failure> foreseen(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof BadInputException || thrown instanceof InvalidPathException) {
      return Optional.of(new Failure(message, ExitStatus.BAD_INPUT));
    }
    if (thrown instanceof KbcException) {
      return Optional.of(new Failure(message, ExitStatus.FAILED));
    }
    if (thrown instanceof CancellationException) {
      return Optional.of(new Failure("cancelled", ExitStatus.CANCELLED));
    }
    if (thrown instanceof OutOfMemoryError) {
      return Optional.of(new Failure("out of memory (" + message + "); give Java more, as with JAVA_OPTS=-Xmx2g,"
          + " or lower --depth or --max-nodes", ExitStatus.FAILED));
    }
    if (thrown instanceof UnsatisfiedLinkError) {
      return Optional.of(new Failure("a native library cannot be loaded (" + message + "); check that KBC was built"
          + " for this platform and that programs may run from the temporary folder", ExitStatus.FAILED));
    }
    return Optional.empty();
  }

  private static Failure unforeseen(Throwable thrown) {
    Throwable shown = thrown.getMessage() == null && thrown.getCause() != null ? thrown.getCause() : thrown;
    if (thrown instanceof LinkageError) {
      return new Failure("a part of the program cannot be loaded (" + shown + "); build or unpack KBC again",
          ExitStatus.FAILED);
    }
    if (thrown instanceof IOException || thrown instanceof UncheckedIOException) {
      return new Failure("input or output failed: " + shown.getMessage(), ExitStatus.FAILED);
    }
    return new Failure("internal error: " + shown + "; run again with KBC_DEBUG=1 for details", ExitStatus.FAILED);
  }

  private static String usage(ParameterException fault) {
    CommandSpec command = fault.getCommandLine().getCommandSpec();
    String help = "; see '" + command.qualifiedName() + " --help'";
    if (fault instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      return unknown(unmatched, command) + help;
    }
    String message = String.valueOf(fault.getMessage());
    return fault instanceof MissingParameterException || fault.getArgSpec() == null ? message + help : message;
  }

  private static String unknown(UnmatchedArgumentException fault, CommandSpec command) {
    String word = fault.getUnmatched().get(0);
    if (fault.isUnknownOption()) {
      return "unknown option '" + word + "'" + perhaps(word.split("=", 2)[0], command.optionsMap().keySet()).orElse("");
    }
    if (command.subcommands().isEmpty()) {
      return "unexpected argument '" + word + "'";
    }
    String otherwise = command.parent() == null ? " (to score a thing, put 'score' before its title)" : "";
    return "unknown command '" + word + "'" + perhaps(word, command.subcommands().keySet()).orElse(otherwise);
  }

  private static Optional<String> perhaps(String typed, Collection<String> names) {
    return names.stream().filter(name -> Levenshtein.distance(typed, name) <= Math.min(2, name.length() / 2))
        .min(Comparator.comparingInt(name -> Levenshtein.distance(typed, name)))
        .map(name -> " (perhaps '" + name + "')");
  }
}
