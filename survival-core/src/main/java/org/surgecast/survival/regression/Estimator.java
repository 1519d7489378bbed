package org.surgecast.survival.regression;

import org.surgecast.survival.SurvivalData;

/** What a {@link FitCovariance} needs of a regression at its maximum. The terms' coefficients lead its parameters. */
interface Estimator {
    /** Takes a row's weighted score, or one part of it. The array may be written again afterwards. */
    interface RowScores {
        void add(int row, double[] score);
    }

    /** The inverse of the information. */
    double[][] modelCovariance();

    /** Hands over the score of each row that is at risk. */
    void scores(RowScores sink);

    /** How far a sum of scores moves the parameters. */
    double[] influence(double[] score);

    /** The parameters of the same regression on other rows, on the scale of these. */
    double[] refit(SurvivalData sample);
}
