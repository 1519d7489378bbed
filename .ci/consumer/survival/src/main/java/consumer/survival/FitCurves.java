package consumer.survival;

import org.surgecast.survival.Estimate;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.curve.KaplanMeier;

/** Fits a curve with survival-core alone. Its interval needs Commons Math, which is an automatic module. */
public final class FitCurves {
    private FitCurves() {}

    public static void main(String[] args) {
        SurvivalData data = SurvivalData.of(new double[] {1, 2, 3, 4}, new boolean[] {true, false, true, true});
        Estimate survival = KaplanMeier.fit(data).withConfidence(0.9).survivalEstimate(3);

        // One of four ends at time 1, and one of two at time 3.
        if (!(Math.abs(survival.value() - 0.75 * 0.5) < 1e-12 && survival.lower() < survival.value())) {
            throw new AssertionError("S(3) is " + survival);
        }
        System.out.println("S(3) = " + survival);
    }
}
