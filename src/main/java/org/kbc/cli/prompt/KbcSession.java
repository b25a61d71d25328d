package org.kbc.cli.prompt;

import java.nio.file.Path;
import org.kbc.Kbc;
import org.kbc.cli.console.ProgressBar;
import org.kbc.store.Store;
import org.kbc.tree.Result;

/** Keeps one {@link Kbc} for the whole of a prompt, so that the model loads once. */
public final class KbcSession implements Session, AutoCloseable {
  private final ProgressBar bar = ProgressBar.onStderr();
  private final Kbc.Builder builder;
  private final Path cacheDirectory;
  private Kbc kbc;

  public KbcSession(Kbc.Builder builder, Path cacheDirectory) {
    this.builder = builder.progress(bar);
    this.cacheDirectory = cacheDirectory;
    this.kbc = builder.build();
  }

  @Override
  public Result score(String title) {
    bar.restart();
    try {
      return kbc.score(title);
    } finally {
      bar.clear();
    }
  }

  @Override
  public void rememberContact(String contact) {
    try (Store store = Store.open(cacheDirectory)) {
      store.rememberContact(contact);
    }
    Kbc withContact = builder.contact(contact).build();
    kbc.close();
    kbc = withContact;
  }

  @Override
  public void close() {
    bar.close();
    kbc.close();
  }
}
