package org.kbc.tree;

/**
 * How far a score may be off: from the 10th to the 90th percentile of the scores that the model's doubts about shares
 * and kinds, and the components that it may have missed, allow. It is widened if need be to hold the score itself.
 */
public record Interval(double low, double high) { }
