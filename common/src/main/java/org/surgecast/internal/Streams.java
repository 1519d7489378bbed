package org.surgecast.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Addressed randomness: a stream is a pure function of the seed and of the names and numbers that lead to it.
 *
 * <p>No stream is shared between series, so a result cannot depend on threads, on row order or on how work is split.
 */
public final class Streams {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final long address;

    private Streams(long address) {
        this.address = address;
    }

    public static Streams seeded(long seed) {
        return new Streams(mix(seed));
    }

    public Streams at(long number) {
        return new Streams(step(address, number));
    }

    public Streams at(String name) {
        // The length keeps ("ab", "c") apart from ("a", "bc").
        long next = step(address, name.length());
        for (int i = 0; i < name.length(); i++) {
            next = step(next, name.charAt(i));
        }
        return new Streams(next);
    }

    /** A generator at the start of this address's stream. */
    public UniformRandomProvider open() {
        return new XoRoShiRo128PlusPlus(mix(address + GOLDEN_GAMMA), mix(address - GOLDEN_GAMMA));
    }

    /** Fills the array with this stream's standard normals, and returns it. */
    public double[] normals(double[] into) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(open());
        for (int i = 0; i < into.length; i++) {
            into[i] = normal.sample();
        }
        return into;
    }

    private static long step(long address, long value) {
        return mix(address + GOLDEN_GAMMA * (value + 1));
    }

    /** The SplitMix64 finaliser: a bijection in which every input bit reaches every output bit. */
    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
