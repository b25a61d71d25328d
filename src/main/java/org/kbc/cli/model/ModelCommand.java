package org.kbc.cli.model;

import picocli.CommandLine.Command;

/** {@code kbc model}: the commands that use, measure and make the classifier. */
@Command(
    name = "model",
    mixinStandardHelpOptions = true,
    description = "Use, measure or train the classifier.",
    subcommands = {ClassifyCommand.class, EvaluateCommand.class, PretrainCommand.class, TrainCommand.class},
    footerHeading = "%nExamples:%n",
    footer = {"  kbc model evaluate", "  kbc model train --help"})
public final class ModelCommand { }
