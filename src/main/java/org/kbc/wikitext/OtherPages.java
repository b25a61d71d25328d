package org.kbc.wikitext;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.kbc.article.Title;
import org.kbc.article.Transclusions;

/** Gives the reader the templates that a page uses, and the pages from which it takes text. */
@FunctionalInterface
public interface OtherPages {
  /** For a page that is read by itself, as in a stream. */
  OtherPages NONE = titles -> titles.stream().collect(Collectors.toMap(
      title -> title, title -> new Answer.Unavailable("other pages could not be looked up")));

  /**
   * An answer for each title; one that is left out is missing. The reader asks for all that it can at once, and again
   * only for what those pages use in their turn.
   */
  Map<Title, Answer> find(Set<Title> titles);

  /** What is known of one title. */
  sealed interface Answer {
    /** The page, under its own title if the one asked for is a redirect. */
    record Found(Title title, long revision, String wikitext, String revisionDate) implements Answer {
      /** A page whose date is not known. */
      public Found(Title title, long revision, String wikitext) {
        this(title, revision, wikitext, "");
      }
    }

    /** There is no such page. */
    record Missing() implements Answer { }

    /** The page may exist, but its wikitext cannot be had. */
    record Unavailable(String reason) implements Answer { }

    /** How an article records that it asked for this. */
    default Transclusions.Dependency asDependency(Title asked) {
      if (this instanceof Found found) {
        return new Transclusions.Dependency(
            asked, Transclusions.Status.READ, found.revision(), found.title(), found.revisionDate());
      }
      return new Transclusions.Dependency(
          asked, this instanceof Missing ? Transclusions.Status.MISSING : Transclusions.Status.UNAVAILABLE, 0);
    }
  }
}
