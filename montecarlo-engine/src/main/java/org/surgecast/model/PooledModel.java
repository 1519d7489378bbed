package org.surgecast.model;

import java.util.List;

/**
 * The built-in model, for panels that are too small to learn from. {@code bin/fit-pooled-model} makes it from refugee
 * arrivals in US states, published by the US State Department's Refugee Processing Center.
 */
final class PooledModel {
    private static final WaveModel MODEL = ModelJson.read(String.join("\n", Resources.lines("pooled-model.json")));

    private PooledModel() {}

    static Fitted parts() {
        return MODEL.fitted();
    }

    static String note(List<String> parts, int referenceYear) {
        return "The panel is too small to learn " + String.join(", or ", parts)
                + ", so the built-in pooled model is used. It describes refugee arrivals in US states from "
                + MODEL.provenance().firstYear() + " to " + MODEL.provenance().lastYear()
                + ", and may not suit other flows."
                + (referenceYear < MODEL.provenance().lastYear()
                        ? " It has seen years later than " + referenceYear + "."
                        : "");
    }
}
