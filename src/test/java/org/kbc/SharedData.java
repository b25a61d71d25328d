package org.kbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real pages, dumps and labels that lie beside the checkout, not in it. */
public final class SharedData {
  private static final Path ROOT = Path.of("..", "shared", "data");

  private SharedData() { }

  /** The file or folder. Where it is absent the calling test is skipped, and says why; under .ci/run it fails. */
  public static Path path(String name) {
    Path path = ROOT.resolve(name);
    assumeTrue(Files.exists(path) || isRequired(), "needs " + path);
    assertThat(path).as("real data, which KBC_TEST_NEEDS_DATA requires").exists();
    return path;
  }

  private static boolean isRequired() {
    return System.getenv("KBC_TEST_NEEDS_DATA") != null;
  }
}
