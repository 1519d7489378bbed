package org.surgecast.corridor.internal.fitting;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Samples;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Quantiles;

/** What the last training periods say of each country: its rates of leaving and arriving, and the bias there. */
public final class CountryTrends {
    /** Rates are people a period for each inhabitant, or 0 if unknown. A bias is observed over predicted. */
    public record Trend(double outRate, double inRate, double outBias, double inBias) {}

    private static final Trend UNKNOWN = new Trend(0, 0, 1, 1);

    private final Map<String, Trend> byCode;

    private CountryTrends(Map<String, Trend> byCode) {
        this.byCode = byCode;
    }

    /** From periods and the model's flows for each. Unknown flows count on neither side of a bias. */
    public static CountryTrends of(Tables data, List<Period> periods, List<Matrix> predicted) {
        Map<String, List<Totals>> totals = new TreeMap<>();
        for (int p = 0; p < periods.size(); p++) {
            Period period = periods.get(p);
            Matrix comparable = predicted.get(p).whereKnownIn(period.flows());
            double[] out = period.flows().outflows();
            double[] in = period.flows().inflows();
            double[] modelOut = comparable.outflows();
            double[] modelIn = comparable.inflows();
            for (int i = 0; i < period.size(); i++) {
                totals.computeIfAbsent(data.codes().get(period.countries()[i]), code -> new ArrayList<>())
                        .add(new Totals(period.populations()[i], out[i], in[i], modelOut[i], modelIn[i]));
            }
        }
        // A small country's errors are mostly chance, so a typical total on both sides draws its bias towards 1.
        double typical = 1
                + totals.values().stream()
                        .mapToDouble(past -> sum(past, Totals::out))
                        .average()
                        .orElse(0);
        Map<String, Trend> trends = new TreeMap<>();
        totals.forEach((code, past) -> trends.put(
                code,
                new Trend(
                        medianRate(past, Totals::out),
                        medianRate(past, Totals::in),
                        (sum(past, Totals::out) + typical) / (sum(past, Totals::modelOut) + typical),
                        (sum(past, Totals::in) + typical) / (sum(past, Totals::modelIn) + typical))));
        return new CountryTrends(trends);
    }

    public Trend of(String code) {
        return byCode.getOrDefault(code, UNKNOWN);
    }

    public boolean knows(String code) {
        return byCode.containsKey(code);
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(byCode.size());
        for (Map.Entry<String, Trend> country : byCode.entrySet()) {
            Trend trend = country.getValue();
            out.writeUTF(country.getKey());
            for (double value : new double[] {trend.outRate(), trend.inRate(), trend.outBias(), trend.inBias()}) {
                out.writeDouble(value);
            }
        }
    }

    public static CountryTrends read(DataInput in) throws IOException {
        Map<String, Trend> trends = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            trends.put(in.readUTF(), new Trend(number(in), number(in), number(in), number(in)));
        }
        return new CountryTrends(trends);
    }

    private static double number(DataInput in) throws IOException {
        return Checks.notNegative("a country's trend", in.readDouble());
    }

    /** The median, so that one war does not set a country's course for the century. */
    private static double medianRate(List<Totals> past, ToDoubleFunction<Totals> flow) {
        return Quantiles.interpolated(
                Samples.sortedKnown(past.stream().mapToDouble(period -> flow.applyAsDouble(period) / period.people())),
                0.5);
    }

    private static double sum(List<Totals> past, ToDoubleFunction<Totals> flow) {
        return past.stream().mapToDouble(flow).sum();
    }

    private record Totals(double people, double out, double in, double modelOut, double modelIn) {}
}
