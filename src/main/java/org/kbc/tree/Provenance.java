package org.kbc.tree;

/**
 * What, beside its settings and its nodes' revisions, it takes to repeat a result. It holds no time and no path, so
 * that the same input gives the same bytes.
 *
 * @param version of KBC
 * @param illustrative whether the source's text and references are made up
 * @param model a digest of the weights
 * @param engine what ran the model
 */
public record Provenance(String version, String source, boolean illustrative, String model, String engine) { }
