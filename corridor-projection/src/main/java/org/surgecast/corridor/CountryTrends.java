package org.surgecast.corridor;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.surgecast.internal.Checks;

/** What the last training periods say of each country: its rates of leaving and arriving, and the bias there. */
final class CountryTrends {
    /** Rates are people a period for each inhabitant, or 0 if unknown. A bias is observed over predicted. */
    record Trend(double outRate, double inRate, double outBias, double inBias) {}

    private static final Trend UNKNOWN = new Trend(0, 0, 1, 1);

    private final Map<String, Trend> byCode;

    private CountryTrends(Map<String, Trend> byCode) {
        this.byCode = byCode;
    }

    /** From periods and the model's flows for each. Unknown flows count on neither side of a bias. */
    static CountryTrends of(CorridorData data, List<Period> periods, List<Matrix> predicted) {
        Map<String, Sums> sums = new TreeMap<>();
        for (int p = 0; p < periods.size(); p++) {
            Period period = periods.get(p);
            Matrix comparable = predicted.get(p).whereKnownIn(period.flows());
            double[] out = period.flows().outflows();
            double[] in = period.flows().inflows();
            double[] modelOut = comparable.outflows();
            double[] modelIn = comparable.inflows();
            for (int i = 0; i < period.size(); i++) {
                sums.merge(
                        data.codes.get(period.countries()[i]),
                        new Sums(period.populations()[i], out[i], in[i], modelOut[i], modelIn[i]),
                        Sums::plus);
            }
        }
        Map<String, Trend> trends = new TreeMap<>();
        double typical =
                1 + sums.values().stream().mapToDouble(Sums::out).average().orElse(0);
        sums.forEach((code, sum) -> trends.put(code, sum.trend(typical)));
        return new CountryTrends(trends);
    }

    Trend of(String code) {
        return byCode.getOrDefault(code, UNKNOWN);
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(byCode.size());
        for (Map.Entry<String, Trend> country : byCode.entrySet()) {
            Trend trend = country.getValue();
            out.writeUTF(country.getKey());
            for (double value : new double[] {trend.outRate(), trend.inRate(), trend.outBias(), trend.inBias()}) {
                out.writeDouble(value);
            }
        }
    }

    static CountryTrends read(DataInput in) throws IOException {
        Map<String, Trend> trends = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            trends.put(in.readUTF(), new Trend(number(in), number(in), number(in), number(in)));
        }
        return new CountryTrends(trends);
    }

    private static double number(DataInput in) throws IOException {
        return Checks.notNegative("a country's trend", in.readDouble());
    }

    private record Sums(double people, double out, double in, double modelOut, double modelIn) {
        Sums plus(Sums other) {
            return new Sums(
                    people + other.people,
                    out + other.out,
                    in + other.in,
                    modelOut + other.modelOut,
                    modelIn + other.modelIn);
        }

        /** A small country's errors are mostly chance, so a typical total on both sides draws its bias towards 1. */
        Trend trend(double typical) {
            return new Trend(
                    out / people,
                    in / people,
                    (out + typical) / (modelOut + typical),
                    (in + typical) / (modelIn + typical));
        }
    }
}
