package org.surgecast.detection;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Checks;
import org.surgecast.panel.ArrivalsPanel;

/**
 * What counts as a wave. A year is <em>high</em> if its count is at least (1 + δ) × baseline.
 *
 * <ul>
 *   <li>A high year starts a candidate, and fixes the baseline for as long as it runs.
 *   <li>The candidate becomes active once it has the minimum run of high years in a row, and the minimum peak.
 *   <li>It ends, at its last high year, once more years than the gap tolerance follow that are not high. Before it has
 *       its minimum run no gap is tolerated. A candidate that ends is no wave. The year that closes one spell may
 *       start the next, if the baseline has fallen.
 * </ul>
 *
 * <p><b>Unknown years</b> are neither high nor low. One of them after a high year or within a gap is passed over: it
 * neither adds to the minimum run nor uses up the tolerance. Further ones do use it up, so that no wave is carried
 * through a long silence. A spell that closes with an unknown year since its last high one was not seen to end, and is
 * {@linkplain Wave#isCensored() censored}. So by default <i>high, high, unknown, high</i> is one wave of four years,
 * and <i>high, high, unknown, low</i> is a wave of at least two.
 *
 * <p>Immutable and safe to share between threads.
 */
public final class WaveRule {
    private static final double ROUNDING_ULPS = 4;
    private static final double LARGEST_WITH_DECIMALS = 1e8; // Beyond it, millionths drown in rounding error.

    private final double threshold;
    private final int minRun;
    private final int gapTolerance;
    private final double minPeak;
    private final Baseline baseline;

    private WaveRule(double threshold, int minRun, int gapTolerance, double minPeak, Baseline baseline) {
        this.threshold = Checks.positive("threshold", threshold);
        this.minRun = Checks.between("minimum run", minRun, 1, ArrivalsPanel.MAX_YEARS);
        this.gapTolerance = Checks.between("gap tolerance", gapTolerance, 0, ArrivalsPanel.MAX_YEARS);
        this.minPeak = Checks.notNegative("minimum peak", minPeak);
        this.baseline = Objects.requireNonNull(baseline, "baseline");
    }

    /**
     * A rule with no gap tolerance, no minimum peak and {@link Baseline#firstHalf()}.
     *
     * @param threshold δ, above 0: 0.5 asks for 50% more than the baseline
     * @param minRun the high years in a row that confirm a wave, at least 1
     * @throws org.surgecast.InvalidInputException unless the threshold is finite and above 0, and the minimum run is
     *     from 1 to 300
     */
    public static WaveRule of(double threshold, int minRun) {
        return new WaveRule(threshold, minRun, 0, 0, Baseline.firstHalf());
    }

    /**
     * 50% above the baseline for two years, with no gap tolerance, no minimum peak and {@link Baseline#firstHalf()}.
     */
    public static WaveRule defaults() {
        return of(0.5, 2);
    }

    /**
     * Sets δ, above 0.
     *
     * @throws org.surgecast.InvalidInputException unless {@code delta} is finite and above 0
     */
    public WaveRule withThreshold(double delta) {
        return new WaveRule(delta, minRun, gapTolerance, minPeak, baseline);
    }

    /**
     * Sets the high years in a row that confirm a wave.
     *
     * @throws org.surgecast.InvalidInputException unless {@code years} is from 1 to 300
     */
    public WaveRule withMinRun(int years) {
        return new WaveRule(threshold, years, gapTolerance, minPeak, baseline);
    }

    /**
     * Lets a wave outlast that many low years in a row.
     *
     * @throws org.surgecast.InvalidInputException unless {@code years} is from 0 to 300
     */
    public WaveRule withGapTolerance(int years) {
        return new WaveRule(threshold, minRun, years, minPeak, baseline);
    }

    /**
     * Keeps a spell a candidate until one of its years has that many arrivals.
     *
     * @throws org.surgecast.InvalidInputException if {@code arrivals} is negative or not finite
     */
    public WaveRule withMinPeak(double arrivals) {
        return new WaveRule(threshold, minRun, gapTolerance, arrivals, baseline);
    }

    public WaveRule withBaseline(Baseline newBaseline) {
        return new WaveRule(threshold, minRun, gapTolerance, minPeak, newBaseline);
    }

    public double threshold() {
        return threshold;
    }

    public int minRun() {
        return minRun;
    }

    public int gapTolerance() {
        return gapTolerance;
    }

    public double minPeak() {
        return minPeak;
    }

    public Baseline baseline() {
        return baseline;
    }

    /**
     * The lowest count that is high: (1 + δ) × baseline. A product within rounding error of a number with up to six
     * decimals is that number, so that 55 is high for δ = 0.1 and a baseline of 50, though 1.1 × 50 &gt; 55 in doubles.
     */
    public double levelFor(double baseline) {
        double level = (1 + threshold) * baseline;
        double scale = level < LARGEST_WITH_DECIMALS ? 1e6 : 1;
        double decimal = Math.rint(level * scale) / scale;
        return Math.abs(level - decimal) <= ROUNDING_ULPS * Math.ulp(level) ? decimal : level;
    }

    /** The panel's waves and live candidates, sorted by key and start. */
    public List<Wave> detect(ArrivalsPanel panel) {
        return WaveRegistry.of(this, panel).waves();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WaveRule that
                && threshold == that.threshold
                && minRun == that.minRun
                && gapTolerance == that.gapTolerance
                && Double.compare(minPeak, that.minPeak) == 0
                && baseline.equals(that.baseline);
    }

    @Override
    public int hashCode() {
        return Objects.hash(threshold, minRun, gapTolerance, minPeak, baseline);
    }

    @Override
    public String toString() {
        return "WaveRule[threshold " + Checks.show(threshold) + ", minimum run " + minRun + ", gap tolerance "
                + gapTolerance + ", minimum peak " + Checks.show(minPeak) + ", baseline " + baseline + "]";
    }
}
