package org.kbc.cli.dump;

import picocli.CommandLine.Command;

/** {@code kbc dump}: the commands that work through a whole dump. */
@Command(
    name = "dump",
    description = "Work through every page of a Wikipedia dump.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {DumpExtractCommand.class, DumpAnalyzeCommand.class},
    footerHeading = "%nExamples:%n",
    footer = {"  kbc dump extract enwiki-multistream.xml.bz2 --out articles", "  kbc dump analyze --help"})
public final class DumpCommand { }
