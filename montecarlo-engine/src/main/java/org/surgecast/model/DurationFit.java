package org.surgecast.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.surgecast.InvalidInputException;
import org.surgecast.detection.Wave;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.CoxRegression;
import org.surgecast.survival.KaplanMeier;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;

/** Fits how long confirmed waves last. */
final class DurationFit {
    private static final List<String> TERMS =
            List.of(WaveCovariates.LOG_INTENSITY, WaveCovariates.PEAK_PER_1000, WaveCovariates.EARLY_WAVE);
    private static final int ENDINGS_PER_TERM = 10;

    private record Row(int entry, int exit, boolean ended, Covariates x) {}

    private final List<Row> rows = new ArrayList<>();

    private DurationFit() {}

    /** One row a wave, with its final peak; a running wave is censored at its age. */
    static DurationFit withHindsight(List<Wave> waves, int lastEarlyYear) {
        DurationFit fit = new DurationFit();
        for (Wave wave : waves) {
            fit.rows.add(new Row(0, wave.duration(), !wave.isCensored(), knownAt(wave, wave.age(), lastEarlyYear)));
        }
        return fit;
    }

    /** One row for each age whose next year was seen, with the peak known by then. */
    static DurationFit asKnownAtEachAge(List<Wave> waves, int lastEarlyYear) {
        DurationFit fit = new DurationFit();
        for (Wave wave : waves) {
            int lastAge = wave.isCensored() ? wave.duration() - 1 : wave.duration();
            for (int age = 1; age <= lastAge; age++) {
                fit.rows.add(new Row(age - 1, age, age == wave.duration(), knownAt(wave, age, lastEarlyYear)));
            }
        }
        return fit;
    }

    /** Cox's model on as many terms as the data supports, or else Kaplan–Meier. Each term left out is noted. */
    SurvivalModel fit(Consumer<String> notes) {
        long endings = rows.stream().filter(Row::ended).count();
        if (endings == 0) {
            throw new InvalidInputException("the panel is too short to fit: none of its waves has been seen to end");
        }
        boolean[] ended = new boolean[rows.size()];
        for (int i = 0; i < ended.length; i++) {
            ended[i] = rows.get(i).ended();
        }
        SurvivalData data = SurvivalData.of(column(Row::exit), ended).withEntry(column(Row::entry));
        SurvivalModel model = KaplanMeier.fit(data);
        for (String term : TERMS) {
            if (endings < (long) ENDINGS_PER_TERM * (data.terms().size() + 1)) {
                notes.accept("The hazard leaves out " + term + ": only " + endings + " waves have ended.");
                continue;
            }
            SurvivalData wider = data.withNumeric(term, column(row -> row.x().number(term)));
            try {
                model = CoxRegression.fitter().fit(wider).model();
                data = wider;
            } catch (InvalidInputException noEstimate) {
                notes.accept("The hazard leaves out " + term + ", which these waves cannot estimate.");
            }
        }
        return model;
    }

    private double[] column(ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).toArray();
    }

    private static Covariates knownAt(Wave wave, int age, int lastEarlyYear) {
        return WaveCovariates.of(wave.key(), wave.baseline(), wave.peakAt(age), wave.startYear() <= lastEarlyYear);
    }
}
