package org.surgecast.validation;

import java.io.Serializable;

/** Which forecasts a tally covers. */
record Cell(ScoreTarget target, String method, ScoreGroup group, int ahead) implements Serializable {
    static final int ALL_HORIZONS = 0;

    Cell overAllHorizons() {
        return new Cell(target, method, group, ALL_HORIZONS);
    }

    Cell of(String otherMethod) {
        return new Cell(target, otherMethod, group, ahead);
    }
}
