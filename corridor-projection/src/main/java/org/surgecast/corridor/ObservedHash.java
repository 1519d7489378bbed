package org.surgecast.corridor;

import java.util.List;
import org.surgecast.internal.Digest;

/** The SHA-256 of all that a model learns from. Saved models hold it, so what enters it may not change. */
final class ObservedHash implements CorridorData.Visitor {
    private final Digest digest = new Digest();

    private ObservedHash() {}

    static String of(CorridorData data) {
        ObservedHash hash = new ObservedHash();
        data.forEachValue(hash);
        return hash.digest.hex();
    }

    @Override
    public void flow(String origin, String destination, int period, double people) {
        digest.add("flow").add(origin).add(destination).add(period).add(people);
    }

    @Override
    public void stock(String origin, String destination, int year, double people) {
        if (people > 0) {
            digest.add("stock").add(origin).add(destination).add(year).add(people);
        }
    }

    @Override
    public void pair(String origin, String destination, String column, double value) {
        digest.add("pair").add(origin).add(destination).add(column).add(value);
    }

    @Override
    public void country(String code, int period, String column, double value) {
        digest.add("country").add(code).add(period).add(column).add(value);
    }

    @Override
    public void successors(String former, List<String> successors) {
        successors.forEach(successor -> digest.add("successor").add(former).add(successor));
    }
}
