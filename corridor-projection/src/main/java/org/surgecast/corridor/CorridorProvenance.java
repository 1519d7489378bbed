package org.surgecast.corridor;

import org.surgecast.corridor.CorridorFitter.Preset;
import org.surgecast.internal.LibraryVersion;

/** What a corridor model was fitted on, and by what. It has no date, so equal fits give equal files. Immutable. */
public final class CorridorProvenance {
    private final String inputHash;
    private final int firstPeriod;
    private final int lastPeriod;
    private final Preset preset;
    private final long seed;
    private final String libraryVersion;

    CorridorProvenance(
            String inputHash, int firstPeriod, int lastPeriod, Preset preset, long seed, String libraryVersion) {
        this.inputHash = inputHash;
        this.firstPeriod = firstPeriod;
        this.lastPeriod = lastPeriod;
        this.preset = preset;
        this.seed = seed;
        this.libraryVersion = libraryVersion;
    }

    static CorridorProvenance of(CorridorData data, Preset preset, long seed) {
        return new CorridorProvenance(
                ObservedHash.of(data),
                data.periods().get(0),
                data.tables.last().start(),
                preset,
                seed,
                LibraryVersion.current());
    }

    /** The SHA-256 of the observed data, in hexadecimal. Futures, names and the layout of files do not enter. */
    public String inputHash() {
        return inputHash;
    }

    /** The first period of training. */
    public int firstPeriod() {
        return firstPeriod;
    }

    /** The last period of training. */
    public int lastPeriod() {
        return lastPeriod;
    }

    /** The preset of all members but those given to {@link CorridorFitter#withMember}. */
    public Preset preset() {
        return preset;
    }

    /** The seed of the preset's members. */
    public long seed() {
        return seed;
    }

    /** The version of Surgecast that made the fit. */
    public String libraryVersion() {
        return libraryVersion;
    }

    @Override
    public String toString() {
        return "fitted on " + firstPeriod + " to " + lastPeriod + " (" + inputHash + ") by Surgecast " + libraryVersion
                + ", with preset " + preset + " and seed " + seed;
    }
}
