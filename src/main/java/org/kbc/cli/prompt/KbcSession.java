package org.kbc.cli.prompt;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.kbc.Kbc;
import org.kbc.cli.console.ProgressBar;
import org.kbc.component.Analysis;
import org.kbc.export.ExplainWriter;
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
    return withProgress(() -> kbc.score(title));
  }

  @Override
  public Reply.Explained explain(String title) {
    Analysis analysis = withProgress(() -> kbc.explain(title));
    return new Reply.Explained(
        analysis, ExplainWriter.withFrequenciesOf(List.of(analysis), kbc.settings().analysis(), kbc.provenance()));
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

  private <T> T withProgress(Supplier<T> work) {
    bar.restart();
    try {
      return work.get();
    } finally {
      bar.clear();
    }
  }
}
