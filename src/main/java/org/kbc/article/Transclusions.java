package org.kbc.article;

import java.util.List;
import java.util.Objects;

/**
 * What an article takes from other pages of its wiki, and what it had to do without.
 *
 * @param dependencies every page and template that was asked for, in order of title
 * @param lacking each piece of text that could not be had, with the reason in brackets
 * @param skippedTemplates the unknown templates, in the body and the footnotes, of which nothing was read
 */
public record Transclusions(List<Dependency> dependencies, List<String> lacking, List<String> skippedTemplates) {
  /** Of an article that stands alone, as one read from HTML does. */
  public static final Transclusions NONE = new Transclusions(List.of(), List.of(), List.of());

  /** What came of asking for a page. */
  public enum Status {
    READ,
    MISSING,
    /** The source could not be asked, or its page was of no use. */
    UNAVAILABLE
  }

  /**
   * One page on which the article's text depends.
   *
   * @param title as asked for, before redirects
   * @param revision the id of what was read, or 0
   * @param page the title of what was read, or else the one asked for
   * @param revisionDate when that revision was made, or empty
   */
  public record Dependency(Title title, Status status, long revision, Title page, String revisionDate) {
    public Dependency {
      page = Objects.requireNonNullElse(page, title);
    }

    /** One that led to no other title, and whose date is not known. */
    public Dependency(Title title, Status status, long revision) {
      this(title, status, revision, title, "");
    }
  }

  public Transclusions {
    dependencies = List.copyOf(dependencies);
    lacking = List.copyOf(lacking);
    skippedTemplates = List.copyOf(skippedTemplates);
  }

  /** Whether a page that may exist could not be had, so that another try may give more text. */
  public boolean hasUnavailable() {
    return dependencies.stream().anyMatch(dependency -> dependency.status() == Status.UNAVAILABLE);
  }
}
