package org.kbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the list of the API in docs/library.md to the code. Whether the API still works is for .ci/api-check. */
class ApiListTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `(org\\.kbc[a-z.]*)` \\|([^|]*)\\|");
  private static final Pattern PUBLIC_TYPE = Pattern.compile("(?m)^public ");

  @Test
  void everyPublicTypeOfAListedPackageIsListedOrSaysThatItIsInternal() throws IOException {
    Map<String, List<String>> listed = ROW.matcher(Files.readString(Path.of("docs/library.md"))).results().collect(
        Collectors.groupingBy(row -> row.group(1), Collectors.flatMapping(
            row -> Stream.of(row.group(2).replace("`", "").split(",")).map(String::strip), Collectors.toList())));

    assertThat(listed).containsKey("org.kbc");
    for (String name : listed.keySet()) {
      assertThat(listed.get(name)).as("the API of %s", name).containsExactlyInAnyOrderElementsOf(offeredIn(name));
    }
  }

  private static List<String> offeredIn(String packageName) throws IOException {
    List<String> types = new ArrayList<>();
    Path folder = Path.of("src/main/java", packageName.split("\\."));
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.java")) {
      for (Path file : files) {
        String[] aroundDeclaration = PUBLIC_TYPE.split(Files.readString(file), 2);
        if (aroundDeclaration.length == 2 && !aroundDeclaration[0].contains("Internal")) {
          types.add(file.getFileName().toString().replace(".java", ""));
        }
      }
    }
    return types;
  }
}
