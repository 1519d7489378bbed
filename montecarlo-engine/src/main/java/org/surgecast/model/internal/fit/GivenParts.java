package org.surgecast.model.internal.fit;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.surgecast.shape.ShapeModel;
import org.surgecast.survival.SurvivalModel;

/** The parts of a model that the user gave, in place of estimates. */
public record GivenParts(
        @Nullable SurvivalModel survival, @Nullable ShapeModel shape, OptionalDouble shapeWeight) {}
