package org.surgecast.testkit;

import java.util.Arrays;
import net.jqwik.api.Group;
import org.surgecast.model.Method;
import org.surgecast.shape.LifecycleModel;
import org.surgecast.shape.ShapeModel;
import org.surgecast.shape.TriangularShape;

class OurShapeModelsTest {
    @Group
    class DefaultLifecycle extends ShapeModelContract {
        @Override
        protected ShapeModel model() {
            return LifecycleModel.defaults();
        }
    }

    @Group
    class FittedLifecycle extends ShapeModelContract {
        @Override
        protected ShapeModel model() {
            return Demo.model(Method.YEAR_BY_YEAR).shape();
        }
    }

    @Group
    class Triangle extends ShapeModelContract {
        @Override
        protected ShapeModel model() {
            return TriangularShape.defaults();
        }
    }

    @Group
    class TriangleThatPeaksFirst extends ShapeModelContract {
        @Override
        protected ShapeModel model() {
            return TriangularShape.of(0);
        }
    }

    @Group
    class TriangleThatPeaksLast extends ShapeModelContract {
        @Override
        protected ShapeModel model() {
            return TriangularShape.of(1);
        }
    }

    @Group
    class SkewedDrawsWithTheDefaultMean extends ShapeModelContract {
        @Override
        protected ShapeModel model() {
            return seen -> (duration, rng, ahead) -> {
                double excess = rng.nextDouble() < 0.002 ? 1000 * seen.peak() : seen.peak() * rng.nextDouble();
                Arrays.setAll(ahead, k -> seen.age() + k < duration ? excess : 0);
            };
        }
    }
}
