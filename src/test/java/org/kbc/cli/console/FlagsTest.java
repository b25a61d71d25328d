package org.kbc.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.cli.Invocation;
import org.kbc.cli.KbcCommand;
import picocli.CommandLine;

class FlagsTest {
  private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\\\n]++|\\\\.)*+\"");
  private static final Pattern SETTING = Pattern.compile("`(\\w+)`");

  @Test
  void aSettingBecomesItsFlagAndOtherTextStays() {
    assertThat(Flags.in("raise `maxNodes` or lower `depth` for \"`Tis a `depth charge` $1`\""))
        .isEqualTo("raise --max-nodes or lower --depth for \"`Tis a `depth charge` $1`\"");
  }

  @Test
  void aUserAtTheCommandLineIsToldTheFlag(@TempDir Path cache) {
    assertThat(Invocation.onSample(cache, "score", "Bicycle", "--max-nodes", "0").refusal(2))
        .startsWith("kbc: --max-nodes must be");
  }

  @Test
  void onlyFrontEndsNameFlags() throws IOException {
    // A batch's folder keeps its settings under the flags' names, and those are no messages.
    assertThat(stringsBelowFrontEnds()).filteredOn(text -> !text.matches("\"--[a-z-]*\""))
        .noneMatch(Pattern.compile("(?<![\\w<!-])--[a-z]").asPredicate());
  }

  @Test
  void everySettingThatAMessageNamesHasAFlag() throws IOException {
    assertThat(stringsBelowFrontEnds().stream().flatMap(text -> SETTING.matcher(text).results())
        .map(setting -> setting.group(1))).contains("cache").isSubsetOf(Flags.SETTINGS);
    assertThat(Flags.SETTINGS).map(setting -> Flags.in("`" + setting + "`"))
        .isSubsetOf(flagsOf(new CommandLine(new KbcCommand())).toList());
  }

  private static Stream<String> flagsOf(CommandLine command) {
    return Stream.concat(command.getCommandSpec().optionsMap().keySet().stream(),
        command.getSubcommands().values().stream().flatMap(FlagsTest::flagsOf));
  }

  private static List<String> stringsBelowFrontEnds() throws IOException {
    Path product = Path.of("src/main/java/org/kbc");
    List<String> strings = new ArrayList<>();
    try (Stream<Path> files = Files.walk(product)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!file.startsWith(product.resolve("cli")) && !file.startsWith(product.resolve("spark"))) {
          STRING.matcher(Files.readString(file)).results().forEach(string -> strings.add(string.group()));
        }
      }
    }
    return strings;
  }
}
