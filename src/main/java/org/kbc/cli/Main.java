package org.kbc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Optional;
import org.kbc.Kbc;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.Failure;
import org.kbc.cli.console.Messages;
import org.kbc.cli.console.StandardOutput;
import org.kbc.common.Debug;
import org.kbc.common.KbcException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Starts the command line. */
public final class Main {
  private Main() { }

  public static void main(String[] args) {
    // Drawing a figure must not look for a screen.
    System.setProperty("java.awt.headless", "true");
    System.exit(run(new KbcCommand(), new FileOutputStream(FileDescriptor.out), System.err, args));
  }

  /** Runs the command with UTF-8 output, whatever the platform's own, and gives the exit status. */
  public static int run(Object command, OutputStream stdout, OutputStream stderr, String... args) {
    StandardOutput output = new StandardOutput(stdout);
    PrintWriter out = output.printer();
    PrintWriter err = new PrintWriter(stderr, true, UTF_8);
    int status;
    try {
      status = commandLine(command, out, err).execute(args);
    } catch (RuntimeException | VirtualMachineError | LinkageError thrown) {
      status = report(thrown, err);
    }
    out.flush();
    err.flush();
    Optional<String> loss = output.loss();
    if (loss.isPresent() && (status == ExitStatus.DONE || status == ExitStatus.PARTIAL)) {
      return report(new KbcException("cannot write to standard output: " + loss.get()), err);
    }
    return status;
  }

  private static CommandLine commandLine(Object command, PrintWriter out, PrintWriter err) {
    CommandLine root = new CommandLine(command);
    standardise(root);
    return root.setOut(out).setErr(err)
        // A title may start with @.
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(24)
        .setExecutionStrategy(Main::execute)
        .setParameterExceptionHandler((thrown, args) -> report(thrown, err))
        .setExecutionExceptionHandler((thrown, commandLine, parsed) -> report(thrown, err));
  }

  /** Gives every command {@code --help} and {@code --version}, and its options in the order of their declaration. */
  private static void standardise(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    if (spec.findOption("--help") == null) {
      spec.mixinStandardHelpOptions(true);
    }
    IdleOptions.addTo(spec);
    spec.version("kbc " + Kbc.version()).usageMessage().sortOptions(false).abbreviateSynopsis(true);
    command.getSubcommands().values().forEach(Main::standardise);
  }

  /** The root's options are the prompt's. Ignoring {@code --source} before a command would send it to Wikipedia. */
  private static int execute(ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    if (parsed.hasSubcommand() && !parsed.matchedOptions().isEmpty()) {
      CommandSpec subcommand = parsed.subcommand().commandSpec();
      throw new ParameterException(subcommand.commandLine(),
          "put " + parsed.matchedOptions().get(0).longestName() + " after '" + subcommand.name() + "'");
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static int report(Throwable thrown, PrintWriter err) {
    Failure failure = Failure.of(thrown);
    Messages.say(err, failure.message());
    Debug.trace(thrown, err);
    return failure.status();
  }
}
