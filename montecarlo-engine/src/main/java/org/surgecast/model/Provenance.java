package org.surgecast.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.surgecast.internal.Digest;
import org.surgecast.internal.LibraryVersion;
import org.surgecast.internal.json.Json;
import org.surgecast.internal.json.JsonValue;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.YearBasis;
import org.surgecast.panel.YearlyCovariates;

/** What a model was fitted on, and by what. It has no date, so equal fits give equal files. Immutable. */
public final class Provenance {
    private static final String THIS_VERSION = LibraryVersion.current();

    private final String inputHash;
    private final int firstYear;
    private final int lastYear;
    private final YearBasis yearBasis;
    private final String libraryVersion;

    private Provenance(String inputHash, int firstYear, int lastYear, YearBasis yearBasis, String libraryVersion) {
        this.inputHash = inputHash;
        this.firstYear = firstYear;
        this.lastYear = lastYear;
        this.yearBasis = yearBasis;
        this.libraryVersion = libraryVersion;
    }

    /** That of a model fitted on this panel by this version of the library. */
    public static Provenance of(ArrivalsPanel panel) {
        Digest digest = new Digest().add(panel.firstYear()).add(panel.lastYear());
        for (ArrivalsSeries series : panel.series()) {
            digest.add(series.key().destination()).add(series.key().origin());
            Arrays.stream(series.toArray()).forEach(digest::add);
            Arrays.stream(series.byPeriod()).forEach(digest::add);
            YearlyCovariates own = panel.covariates();
            own.names()
                    .forEach(name -> own.values(name, series.key())
                            .headMap(panel.lastYear() + 1)
                            .forEach((year, value) -> digest.add(name).add(year).add(value)));
        }
        return new Provenance(digest.hex(), panel.firstYear(), panel.lastYear(), panel.yearBasis(), THIS_VERSION);
    }

    /** The SHA-256 of the panel's years, names, counts and covariates, in hexadecimal, whatever a file's layout. */
    public String inputHash() {
        return inputHash;
    }

    /** The panel's first year. */
    public int firstYear() {
        return firstYear;
    }

    /** The panel's last year. */
    public int lastYear() {
        return lastYear;
    }

    /** The kind of year that the panel counted in. */
    public YearBasis yearBasis() {
        return yearBasis;
    }

    /** The version of Surgecast that made the fit. */
    public String libraryVersion() {
        return libraryVersion;
    }

    Map<String, Object> write() {
        return Json.object(
                "input_hash", inputHash,
                "first_year", firstYear,
                "last_year", lastYear,
                "year_basis", yearBasis.name().toLowerCase(Locale.ROOT),
                "library_version", libraryVersion);
    }

    static Provenance read(JsonValue json) {
        return new Provenance(
                json.get("input_hash").text(),
                json.get("first_year").whole(),
                json.get("last_year").whole(),
                json.get("year_basis").constant(YearBasis.class),
                json.get("library_version").text());
    }

    @Override
    public String toString() {
        return "fitted on " + firstYear + " to " + lastYear + " (" + inputHash + ") by Surgecast " + libraryVersion;
    }
}
