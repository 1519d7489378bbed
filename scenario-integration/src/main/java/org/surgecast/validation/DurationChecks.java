package org.surgecast.validation;

import java.util.ArrayList;
import java.util.List;
import org.surgecast.InvalidInputException;
import org.surgecast.model.DurationSample;
import org.surgecast.model.Method;
import org.surgecast.model.WaveCovariates;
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
        List<DurationCheck> checks = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Method method : List.of(Method.YEAR_BY_YEAR, Method.LIFECYCLE)) {
            DurationSample sample = null;
            for (String heldOut : List.of(WaveCovariates.DESTINATION, WaveCovariates.ORIGIN)) {
                try {
                    // Making the rows fits the whole panel, so both checks share them.
                    sample = sample != null ? sample : fitter.withMethod(method).durations(panel);
                    checks.add(new DurationCheck(method, heldOut, sample));
                } catch (InvalidInputException tooSmall) {
                    notes.add("The " + method.label() + " hazard is not cross-validated by " + heldOut + ": "
                            + tooSmall.getMessage() + ".");
                }
            }
        }
        return new DurationChecks(checks, notes);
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
