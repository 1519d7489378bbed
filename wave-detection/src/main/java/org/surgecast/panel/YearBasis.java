package org.surgecast.panel;

/** The twelve months that a year's number stands for. Counts on different bases cannot be joined as they are. */
public enum YearBasis {
    /** January to December. */
    CALENDAR,
    /** The publisher's fiscal year; in the United States, October to September, named for the year of its end. */
    FISCAL,
    /** July to June, named for the year of its end. */
    JULY_TO_JUNE
}
