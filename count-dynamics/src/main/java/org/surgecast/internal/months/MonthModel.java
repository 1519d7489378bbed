package org.surgecast.internal.months;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.surgecast.internal.Checks;
import org.surgecast.internal.counts.CountLaw;
import org.surgecast.internal.counts.CountLawJson;
import org.surgecast.internal.counts.SharedShocks;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;

/**
 * How the months ahead depend on those so far: a {@link CountLaw} for each of several leads, and how surprises are
 * shared between series and last between months. Immutable.
 */
public final class MonthModel {
    /** Beyond a year, spreads grow as this power of the lead. It is an assumption. */
    private static final double WIDENING_POWER = 0.25;

    private static final double MOST_WIDENING = 1.5;

    final int perYear;
    final List<CountLaw> laws;
    final SharedShocks shocks;
    final List<Memory> memories;
    private final double borrowedShare;

    /** For each lead of up to a year, from 1. */
    private final List<CountLaw> byLead;

    MonthModel(int perYear, List<CountLaw> laws, SharedShocks shocks, List<Memory> memories, double borrowedShare) {
        this.perYear = perYear;
        this.laws = laws;
        this.shocks = shocks;
        this.memories = memories;
        this.borrowedShare = borrowedShare;
        this.byLead =
                IntStream.rangeClosed(1, perYear).mapToObj(this::interpolated).toList();
    }

    /** What a panel is too short or too small to teach comes from the built-in model. */
    public static MonthModel fit(MonthPanel panel) {
        return new MonthFit(panel).model();
    }

    /** The model that was fitted on Frontex's and UNHCR's monthly panels. */
    static MonthModel builtIn(int perYear) {
        return BuiltInMonths.of(perYear);
    }

    public static MonthModel read(JsonValue json) {
        int perYear = json.get("periods_a_year").whole();
        if (perYear != 12 && perYear != 4 && perYear != 2) {
            throw json.get("periods_a_year").error("must be 12, 4 or 2");
        }
        List<CountLaw> laws = json.get("leads").items(leads(perYear).length).stream()
                .map(law -> CountLawJson.read(law, MonthPredictor.NAMES))
                .toList();
        List<Memory> memories = Arrays.stream(json.get("memory").matrix(SharedShocks.BANDS, 2))
                .map(pair -> new Memory(Checks.positive("memory", pair[0]), Checks.positive("memory", pair[1])))
                .toList();
        return new MonthModel(
                perYear,
                laws,
                SharedShocks.read(json.get("shared_shocks")),
                memories,
                Checks.probability("borrowed_share", json.get("borrowed_share").number()));
    }

    public Map<String, Object> write() {
        return Json.object(
                "periods_a_year",
                perYear,
                "borrowed_share",
                borrowedShare,
                "shared_shocks",
                shocks.sharesUnsafe(),
                "memory",
                memories.stream()
                        .map(memory -> new double[] {memory.doubt(), memory.noise()})
                        .toList(),
                "leads",
                laws.stream()
                        .map(law -> CountLawJson.write(law, MonthPredictor.NAMES))
                        .toList());
    }

    /** The mean of this model and another of the same periods. */
    public MonthModel meanWith(MonthModel other) {
        return new MonthModel(
                perYear,
                IntStream.range(0, laws.size())
                        .mapToObj(i -> laws.get(i).towards(other.laws.get(i), 0.5))
                        .toList(),
                shocks.towards(other.shocks, 0.5),
                IntStream.range(0, memories.size())
                        .mapToObj(i -> memories.get(i).meanWith(other.memories.get(i)))
                        .toList(),
                Math.max(borrowedShare, other.borrowedShare));
    }

    public int perYear() {
        return perYear;
    }

    /** The largest share that the built-in model has in any of its laws. */
    public double borrowedShare() {
        return borrowedShare;
    }

    /** The leads that have a law of their own. */
    static int[] leads(int perYear) {
        return perYear == 12 ? new int[] {1, 2, 3, 6, 12} : perYear == 4 ? new int[] {1, 2, 4} : new int[] {1, 2};
    }

    MonthAhead ahead(Standing now, int lead, double recordCount) {
        double widening =
                lead <= perYear ? 1 : Math.min(MOST_WIDENING, StrictMath.pow((double) lead / perYear, WIDENING_POWER));
        return new MonthAhead(byLead.get(Math.min(lead, perYear) - 1), now, lead, widening, recordCount);
    }

    private CountLaw interpolated(int lead) {
        int[] leads = leads(perYear);
        int found = Arrays.binarySearch(leads, lead);
        if (found >= 0) {
            return laws.get(found);
        }
        int before = -found - 2;
        double share = StrictMath.log((double) lead / leads[before])
                / StrictMath.log((double) leads[before + 1] / leads[before]);
        return laws.get(before).towards(laws.get(before + 1), share);
    }
}
