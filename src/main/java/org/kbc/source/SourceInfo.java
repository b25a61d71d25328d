package org.kbc.source;

/**
 * Which source a page came from.
 *
 * @param id keeps the stored entries of different sources apart
 * @param name what a result calls the source: a URL, a file or folder name without its path, or {@code sample}
 * @param fixed whether the id changes whenever any page does, so that what is stored under it never goes stale
 * @param illustrative whether text and references are made up, which every output must say
 */
public record SourceInfo(String id, String name, boolean fixed, boolean illustrative) { }
