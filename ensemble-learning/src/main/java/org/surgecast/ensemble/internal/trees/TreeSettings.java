package org.surgecast.ensemble.internal.trees;

/** When growth stops (a depth of 0 is no limit), and a leaf's value: {@code shrinkage * sum / (rows + ridge)}. */
public record TreeSettings(int maxDepth, int minSplitRows, int minLeafRows, double ridge, double shrinkage) {}
