package org.surgecast.survival.regression;

/** How a fit's covariance of β̂ was found. More methods may be added. */
public enum CovarianceMethod {
    /** The inverse of the information, with any penalty. It holds if the model does, and rows are independent. */
    MODEL,
    /** Lin and Wei's sandwich over clusters, or over rows if there are none. No small-sample correction is made. */
    ROBUST,
    /** The sample covariance of refits to clusters, or to rows if there are none, drawn with replacement. */
    BOOTSTRAP
}
