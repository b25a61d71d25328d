package org.kbc.source;

/** What a source answers when asked for a title. */
public sealed interface Lookup {
  /** The page, reached directly or by redirect. {@code fragment} is the section that a redirect names, or empty. */
  record Found(Page page, String fragment) implements Lookup { }

  /** The source has no such page. */
  record Missing() implements Lookup { }

  /** The source has the page but it is of no use: damaged, over a limit, or a redirect loop. */
  record Unreadable(String reason) implements Lookup { }

  /** The source could not be asked; another try may do better. */
  record Failed(String reason) implements Lookup { }
}
