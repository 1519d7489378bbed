package org.surgecast.model;

import java.util.List;

/** What a model was fitted on, and what the fit had to say. */
record Training(int firstYear, int lastYear, boolean usedPooledModel, List<String> notes) {
    int lastEarlyYear() {
        return (firstYear + lastYear) / 2;
    }
}
