package org.kbc.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kbc.Kbc;
import org.kbc.tree.Settings;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How a tree is grown, and the researcher's controls. */
final class TreeOptions {
  @Option(names = "--depth", paramLabel = "N", description = "Levels below the root. Default: ${DEFAULT-VALUE}.")
  private int depth = Settings.DEFAULT.depth();

  @Option(names = "--no-baseline", description = "Count and expand natural and preindustrial things too.")
  private boolean noBaseline;

  @Option(names = "--no-shares", description = "Count every accepted link in full, however few specimens have it.")
  private boolean noShares;

  @Option(names = "--aspects", paramLabel = "WHICH", converter = Choice.Aspects.class,
      completionCandidates = Choice.Aspects.class,
      description = "components, or all to add assembly and research with subtotals. Default: components.")
  private String aspects = "components";

  @Option(names = "--max-nodes", paramLabel = "N", description = "Stop at N nodes. Default: ${DEFAULT-VALUE}.")
  private int maxNodes = Settings.DEFAULT.maxNodes();

  @Option(names = "--exclude", paramLabel = "TITLE", description = "Occlude a subtree. May be repeated.")
  private List<String> excluded = new ArrayList<>();

  @Option(names = "--weight", paramLabel = "TITLE=FACTOR", converter = WeightConverter.class,
      description = "Scale a subtree. May be repeated.")
  private List<Weight> weights = new ArrayList<>();

  @Option(names = "--overrides", paramLabel = "FILE",
      description = "A CSV file of from,to,role,share,kind that corrects edges and kinds.")
  private List<Path> overrides = new ArrayList<>();

  record Weight(String title, double factor) { }

  static final class WeightConverter implements ITypeConverter<Weight> {
    @Override
    public Weight convert(String text) {
      // The last one, since a title may hold an equals sign too.
      int equals = text.lastIndexOf('=');
      if (equals <= 0) {
        throw new TypeConversionException("'" + text + "' is not of the form Steel=0.5");
      }
      return new Weight(text.substring(0, equals), new Decimal().convert(text.substring(equals + 1)));
    }
  }

  Kbc.Builder applyTo(Kbc.Builder builder) {
    excluded.forEach(builder::exclude);
    weights.forEach(weight -> builder.weight(weight.title(), weight.factor()));
    overrides.forEach(builder::overrides);
    return builder.depth(depth).baseline(!noBaseline).shares(!noShares).allAspects(aspects.equals("all"))
        .maxNodes(maxNodes);
  }
}
