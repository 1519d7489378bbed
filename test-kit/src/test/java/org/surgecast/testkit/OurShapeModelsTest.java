package org.surgecast.testkit;

import java.util.Arrays;
import net.jqwik.api.Group;
import net.jqwik.api.PropertyDefaults;
import org.surgecast.model.Method;
import org.surgecast.shape.LifecycleModel;
import org.surgecast.shape.ShapeModel;
import org.surgecast.shape.TriangularShape;

class OurShapeModelsTest {
    @PropertyDefaults(tries = 25)
    abstract static class Quick extends ShapeModelContract {}

    @Group
    class DefaultLifecycle extends Quick {
        @Override
        protected ShapeModel model() {
            return LifecycleModel.defaults();
        }
    }

    @Group
    class FittedLifecycle extends Quick {
        @Override
        protected ShapeModel model() {
            return Demo.model(Method.YEAR_BY_YEAR).shape();
        }
    }

    @Group
    class Triangle extends Quick {
        @Override
        protected ShapeModel model() {
            return TriangularShape.defaults();
        }
    }

    @Group
    class TriangleThatPeaksFirst extends Quick {
        @Override
        protected ShapeModel model() {
            return TriangularShape.of(0);
        }
    }

    @Group
    class TriangleThatPeaksLast extends Quick {
        @Override
        protected ShapeModel model() {
            return TriangularShape.of(1);
        }
    }

    @Group
    class SkewedDrawsWithTheDefaultMean extends Quick {
        @Override
        protected ShapeModel model() {
            return seen -> (duration, rng, ahead) -> {
                double excess = rng.nextDouble() < 0.002 ? 1000 * seen.peak() : seen.peak() * rng.nextDouble();
                Arrays.setAll(ahead, k -> seen.age() + k < duration ? excess : 0);
            };
        }
    }
}
