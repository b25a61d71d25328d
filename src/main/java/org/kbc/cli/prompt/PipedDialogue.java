package org.kbc.cli.prompt;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.kbc.common.TextFiles;

/** Lines from a pipe or a file, in any encoding that people save. No prompt is shown. */
final class PipedDialogue implements Dialogue {
  private static final String NAME = "standard input";

  private final BufferedReader lines;

  PipedDialogue(InputStream in) {
    lines = TextFiles.open(in, NAME);
  }

  @Override
  public boolean interactive() {
    return false;
  }

  @Override
  public @Nullable String readLine(String prompt) {
    try {
      return lines.readLine();
    } catch (IOException e) {
      throw TextFiles.unreadable(NAME, e);
    }
  }
}
