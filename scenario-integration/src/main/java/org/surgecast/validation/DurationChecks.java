package org.surgecast.validation;

import java.util.ArrayList;
import java.util.List;
import org.surgecast.model.WaveModelFitter;
import org.surgecast.panel.ArrivalsPanel;

/** The default and the lifecycle hazard, each cross-validated by destination and by origin. Immutable. */
public final class DurationChecks {
    private final List<DurationCheck> checks;
    private final List<String> notes;

    private DurationChecks(List<DurationCheck> checks, List<String> notes) {
        this.checks = List.copyOf(checks);
        this.notes = List.copyOf(notes);
    }

    /** Runs the checks with this fitter's rule and regions. One that the panel is too small for becomes a note. */
    public static DurationChecks of(WaveModelFitter fitter, ArrivalsPanel panel) {
        List<String> notes = new ArrayList<>();
        return new DurationChecks(DurationCheck.of(fitter, panel, notes::add), notes);
    }

    /** The checks that could be made. */
    public List<DurationCheck> checks() {
        return checks;
    }

    /** Why each of the others could not. */
    public List<String> notes() {
        return notes;
    }
}
