package org.surgecast.model.internal.waves;

import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearlyCovariates;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.HazardUncertainty;
import org.surgecast.survival.SurvivalModel;

/** A series' own yearly covariates, year after year from a first one, until they stay as they are. Immutable. */
public final class CovariatesAhead {
    private final YearlyCovariates table;
    private final SeriesKey key;
    private final int firstYear;

    public CovariatesAhead(YearlyCovariates table, SeriesKey key, int firstYear) {
        this.table = table;
        this.key = key;
        this.firstYear = firstYear;
    }

    /** The number of years, 1 or more, of which the last stands for all later ones. */
    int years() {
        return Math.max(firstYear, table.lastYear().orElse(firstYear)) - firstYear + 1;
    }

    /** These covariates with the values of a year, counted from 0. */
    public Covariates addTo(Covariates others, int ahead) {
        Covariates x = others;
        for (String name : table.names()) {
            x = x.with(name, table.value(name, key, firstYear + ahead));
        }
        return x;
    }

    /**
     * The survival of a wave that has these covariates, and is of this age in the first year, as the values move on.
     * The result is for that wave alone.
     */
    public SurvivalModel along(SurvivalModel model, int age) {
        if (years() == 1) {
            return model;
        }
        return new SurvivalModel() {
            @Override
            public double cumulativeHazard(double time, Covariates x) {
                double hazard = model.cumulativeHazard(Math.min(time, age), x);
                for (int ahead = 1; ahead < years() && age + ahead - 1 < time && Double.isFinite(hazard); ahead++) {
                    Covariates then = addTo(x, ahead);
                    double reached =
                            model.cumulativeHazard(ahead == years() - 1 ? time : Math.min(time, age + ahead), then);
                    hazard += Double.isFinite(reached)
                            ? reached - model.cumulativeHazard(age + ahead - 1, then)
                            : reached;
                }
                return hazard;
            }

            @Override
            public HazardUncertainty uncertainty(Covariates x) {
                return model.uncertainty(x);
            }
        };
    }
}
