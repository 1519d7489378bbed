package org.surgecast.model.internal.waves;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets the engine, in another package, reach the parts of a {@code WaveModel}, which no public member gives. The model
 * is typed as an object since its package depends on this one.
 */
public final class ModelAccess {
    private static volatile @Nullable Function<Object, WaveParts> reader;

    private ModelAccess() {}

    /** Called as the model's class is initialised, and so before any model exists. */
    public static void grant(Function<Object, WaveParts> partsOfModel) {
        reader = partsOfModel;
    }

    public static WaveParts partsOf(Object model) {
        return Objects.requireNonNull(reader).apply(model);
    }
}
