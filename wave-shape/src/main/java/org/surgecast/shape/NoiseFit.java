package org.surgecast.shape;

/** One Fisher scoring step for the noise's two variances, that of small counts and that of large ones. */
final class NoiseFit {
    private final ShapeNoise noise;
    private double smallScore;
    private double largeScore;
    private double smallInformation;
    private double largeInformation;
    private double crossInformation;

    /** Starts from {@code defaultWeight} years at each end of the scale that show just the default noise. */
    NoiseFit(ShapeNoise noise, double defaultWeight) {
        this.noise = noise;
        for (int smallness = 0; smallness <= 1; smallness++) {
            double variance = ShapeNoise.defaults().variance(smallness);
            double mean = (noise.variance(smallness) - variance) / 2;
            add(smallness, mean, variance + mean * mean, defaultWeight);
        }
    }

    /** Adds a year by the first two moments of its residual, which the present noise expects to be 0 and v. */
    void add(double smallness, double mean, double meanSquare) {
        add(smallness, mean, meanSquare, 1);
    }

    private void add(double smallness, double mean, double meanSquare, double weight) {
        // The variance v also sets the noise's log mean, −v / 2: hence the second terms.
        double precision = 1 / noise.variance(smallness);
        double score = weight * precision * (meanSquare * precision - 1 - mean) / 2;
        double information = weight * precision * (precision / 2 + 0.25);
        double largeness = 1 - smallness;
        smallScore += smallness * score;
        largeScore += largeness * score;
        smallInformation += smallness * smallness * information;
        largeInformation += largeness * largeness * information;
        crossInformation += smallness * largeness * information;
    }

    ShapeNoise improved() {
        double determinant = smallInformation * largeInformation - crossInformation * crossInformation;
        return ShapeNoise.of(
                step(noise.variance(1), (largeInformation * smallScore - crossInformation * largeScore) / determinant),
                step(noise.variance(0), (smallInformation * largeScore - crossInformation * smallScore) / determinant));
    }

    private static double step(double variance, double change) {
        return boundedSd(Math.max(variance / 2, Math.min(2 * variance, variance + change)));
    }

    static double boundedSd(double variance) {
        return Math.max(ShapeNoise.MIN_SD, Math.min(ShapeNoise.MAX_SD, Math.sqrt(variance)));
    }
}
