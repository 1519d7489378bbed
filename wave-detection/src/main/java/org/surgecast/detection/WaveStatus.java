package org.surgecast.detection;

/** Where a wave stands. */
public enum WaveStatus {
    /** It has reached the threshold, but not yet the rule's minimum run or minimum peak. */
    CANDIDATE,
    /** It is confirmed and has not ended. */
    ACTIVE,
    /** It is over, or was lost from sight in unknown years: see {@link Wave#isCensored()}. */
    ENDED
}
