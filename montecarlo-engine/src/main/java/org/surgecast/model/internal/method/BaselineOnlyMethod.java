package org.surgecast.model.internal.method;

import java.util.function.DoubleSupplier;
import org.surgecast.model.internal.fit.GivenParts;

/** The default method's fit and paths, in which the survival and shape models have no say. */
public final class BaselineOnlyMethod extends YearByYearMethod {
    @Override
    public boolean usesHazard() {
        return false;
    }

    @Override
    double shapeWeight(GivenParts given, DoubleSupplier estimate) {
        return 0;
    }
}
