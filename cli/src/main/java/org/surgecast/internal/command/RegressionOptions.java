package org.surgecast.internal.command;

import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.regression.CoxRegression;
import org.surgecast.survival.regression.GroupedTimeRegression;
import org.surgecast.survival.regression.LogTimeRegression;
import org.surgecast.survival.regression.RegressionFit;
import org.surgecast.survival.regression.WeibullRegression;
import picocli.CommandLine.Option;

/** Which survival regression to fit, and how to find its errors. */
public final class RegressionOptions extends OptionGroup {
    private enum Model {
        COX,
        GROUPED,
        WEIBULL,
        LOGNORMAL,
        LOGLOGISTIC
    }

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "cox (the default), grouped, weibull, lognormal or loglogistic.")
    private Model model = Model.COX;

    @Option(names = "--whole-years", description = "An event at t lies between t - 1 and t. Not for Cox's model.")
    private boolean wholeYears;

    @Option(
            names = "--bootstrap",
            paramLabel = "N",
            description = "Give errors from N refits to resampled clusters, or rows.")
    private @Nullable Integer replicates;

    @Option(names = "--seed", paramLabel = "N", description = "Of the bootstrap. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    /** Refuses what would have no effect. */
    public void check() {
        if (wholeYears && model == Model.COX) {
            throw new InvalidInputException("--whole-years does not apply to Cox's model; use --model grouped");
        }
    }

    /** The bootstrap, if it was asked for, takes the place of robust errors. */
    public RegressionFit fit(SurvivalData data, boolean robust) {
        return switch (model) {
            case COX -> cox(robust).fit(data);
            case GROUPED -> grouped(robust).fit(data);
            case WEIBULL -> weibull(robust).fit(data);
            case LOGNORMAL -> logTime(LogTimeRegression.logNormal(), robust).fit(data);
            case LOGLOGISTIC -> logTime(LogTimeRegression.logLogistic(), robust).fit(data);
        };
    }

    private CoxRegression cox(boolean robust) {
        CoxRegression fitter = CoxRegression.fitter();
        fitter = robust ? fitter.withRobustCovariance() : fitter;
        return replicates == null ? fitter : fitter.withBootstrapCovariance(replicates, seed);
    }

    private GroupedTimeRegression grouped(boolean robust) {
        GroupedTimeRegression fitter = GroupedTimeRegression.fitter();
        fitter = robust ? fitter.withRobustCovariance() : fitter;
        return replicates == null ? fitter : fitter.withBootstrapCovariance(replicates, seed);
    }

    private WeibullRegression weibull(boolean robust) {
        WeibullRegression fitter = WeibullRegression.fitter();
        fitter = wholeYears ? fitter.withWholeYears() : fitter;
        fitter = robust ? fitter.withRobustCovariance() : fitter;
        return replicates == null ? fitter : fitter.withBootstrapCovariance(replicates, seed);
    }

    private LogTimeRegression logTime(LogTimeRegression exact, boolean robust) {
        LogTimeRegression fitter = wholeYears ? exact.withWholeYears() : exact;
        fitter = robust ? fitter.withRobustCovariance() : fitter;
        return replicates == null ? fitter : fitter.withBootstrapCovariance(replicates, seed);
    }
}
