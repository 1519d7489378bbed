package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.internal.input.Terms;
import org.surgecast.survival.internal.math.Covariance;
import org.surgecast.survival.internal.math.Vectors;

/**
 * A parametric model as u = b′(x − reference) + a + k (log t − centre), where u has a standard {@link TimeLaw}. An
 * offset adds to a Weibull's log hazard, and to the others' log time.
 *
 * @param parameters b, a and then k
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record ParametricForm(TimeLaw law, Terms terms, double[] reference, double centre, double[] parameters) {
    /** The gradient of u in the parameters, which is linear in them. */
    double[] gradient(double logTime, Covariates x, double offset) {
        double[] gradient = Arrays.copyOf(terms.centred(x::level, x::number, reference), parameters.length);
        gradient[reference.length] = 1;
        gradient[reference.length + 1] = logTime - centre - (law == TimeLaw.WEIBULL ? 0 : offset);
        return gradient;
    }

    double at(double logTime, Covariates x, double offset) {
        return Vectors.dot(parameters, gradient(logTime, x, offset)) + (law == TimeLaw.WEIBULL ? offset : 0);
    }

    double steepness() {
        return parameters[parameters.length - 1];
    }

    /** The covariance of b and a. */
    Covariance withoutSteepness(double[][] covariance) {
        return new Covariance(
                Vectors.leading(covariance, reference.length + 1),
                Stream.concat(terms.names().stream(), Stream.of("the level")).toList());
    }

    /** Its parameters, had it the other's reference and centre. */
    double[] parametersAbout(ParametricForm other) {
        double[] moved = parameters.clone();
        moved[reference.length] += Vectors.dot(MathArrays.ebeSubtract(other.reference, reference), parameters)
                + steepness() * (other.centre - centre);
        return moved;
    }
}
