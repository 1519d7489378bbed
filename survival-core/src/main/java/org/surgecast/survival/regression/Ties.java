package org.surgecast.survival.regression;

/** How a Cox fit treats events at the same time. Without ties the two agree. */
public enum Ties {
    /** Tied rows leave the risk set by equal shares. The default here and in R, and the less biased of the two. */
    EFRON,
    /** Tied rows all stay in the risk set. It pulls β towards 0 when ties are many. */
    BRESLOW
}
