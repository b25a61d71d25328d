package org.kbc;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real pages, dumps and labels that lie beside the checkout, not in it. */
public final class SharedData {
  private static final Path ROOT = Path.of("..", "shared", "data");

  private SharedData() { }

  /** The file or folder; where it is absent the calling test is skipped, and says why. */
  public static Path path(String name) {
    Path path = ROOT.resolve(name);
    assumeTrue(Files.exists(path), "needs " + path);
    return path;
  }
}
