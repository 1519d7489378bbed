package org.surgecast.model.internal.waves;

/** Lets the engine, in another package, reach a model's {@link WaveParts} though no public member gives them. */
public abstract class PartsHolder {
    final WaveParts parts;

    protected PartsHolder(WaveParts parts) {
        this.parts = parts;
    }
}
