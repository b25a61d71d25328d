package org.kbc.source.dump;

import java.util.Optional;
import org.kbc.article.Namespaces;
import org.kbc.source.Corpus.Entry;

/** Which pages an import copies from a part that has no index. */
sealed interface PageSelection {
  /** What the catalogue keeps of the entry, if anything. */
  Optional<CatalogueRow> row(Entry entry);

  /** Those pages, in words for the user. */
  String description();

  /** Articles, templates and all redirects. Of any other page only the title is kept. */
  record ForScoring() implements PageSelection {
    /** From this number on, each wiki defines its own namespaces. */
    private static final int FIRST_CUSTOM_NAMESPACE = 100;

    @Override
    public Optional<CatalogueRow> row(Entry entry) {
      return Optional.of(entry instanceof Entry.Content content && !isNeeded(content)
          ? CatalogueRow.leftOut(content) : CatalogueRow.imported(entry));
    }

    @Override
    public String description() {
      return "the articles and templates";
    }

    /** A link to a custom namespace that English Wikipedia lacks is followed like one to an article. */
    private static boolean isNeeded(Entry.Content content) {
      int namespace = content.namespace();
      boolean talk = namespace % 2 == 1;
      return namespace <= Namespaces.ARTICLE || namespace == Namespaces.TEMPLATE
          || (namespace >= FIRST_CUSTOM_NAMESPACE && !talk && content.page().title().isArticle());
    }
  }

  /** The pages of a namespace that {@link ForScoring} left out, for the look-up of {@code wanted}. */
  record OfNamespace(int namespace, String wanted) implements PageSelection {
    @Override
    public Optional<CatalogueRow> row(Entry entry) {
      return entry instanceof Entry.Content content && content.namespace() == namespace
          ? Optional.of(CatalogueRow.imported(entry)) : Optional.empty();
    }

    @Override
    public String description() {
      return wanted + " and the other pages of its namespace";
    }
  }
}
