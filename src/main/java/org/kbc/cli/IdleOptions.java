package org.kbc.cli;

import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lets a script pass one set of common options to every command, by accepting those that could not change a command's
 * result. Any other stays an error: ignoring {@code --source} would make {@code cache clear} remove too much.
 */
final class IdleOptions {
  private static final String FLAG = "--offline";
  /** A command that does not declare these keeps nothing, or sends no request. */
  private static final List<String> OF_CACHE_AND_NETWORK = List.of("--cache", "--contact", "--delay", "--fetch", FLAG);
  private static final List<String> OF_SCORES = List.of("--depth", "--method", "--model");
  private static final Set<String> COMMANDS_ON_ONE_PAGE = Set.of("explain", "page");

  private IdleOptions() { }

  static void addTo(CommandSpec command) {
    if (command.subcommands().isEmpty()) {
      accept(command, OF_CACHE_AND_NETWORK);
    }
    if (COMMANDS_ON_ONE_PAGE.contains(command.name())) {
      accept(command, OF_SCORES);
    }
  }

  private static void accept(CommandSpec command, List<String> names) {
    names.stream().filter(name -> command.findOption(name) == null).forEach(name -> command.addOption(
        OptionSpec.builder(name).type(name.equals(FLAG) ? boolean.class : String.class).hidden(true).build()));
  }
}
