package org.kbc.component;

/** A sentence of the article, and what the classifier read in it: a role, {@code none}, or a SemEval relation. */
public record Evidence(String sentence, String relation) { }
