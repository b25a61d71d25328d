package org.kbc.article;

/** A picture: its file name without the namespace, and its caption or the empty string. */
public record Image(String file, String caption) { }
