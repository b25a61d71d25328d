package org.kbc.store;

/**
 * What the cache holds of one source.
 *
 * @param missing titles that the source was found to lack
 * @param analyses by all methods, settings and models together
 */
public record Holdings(String source, long pages, long redirects, long missing, long analyses) {
  boolean isEmpty() {
    return pages + redirects + missing + analyses == 0;
  }
}
