package org.kbc.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the completion script that picocli generates from the commands themselves. */
@Command(
    name = "completion",
    description = "Print a script that completes commands and options in bash and zsh.",
    footerHeading = "%nExamples:%n",
    footer = {"  source <(kbc completion)", "  kbc completion > ~/.local/share/bash-completion/completions/kbc"})
final class CompletionCommand extends AutoComplete.GenerateCompletion { }
