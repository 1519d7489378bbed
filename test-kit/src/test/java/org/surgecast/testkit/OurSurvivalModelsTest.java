package org.surgecast.testkit;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Group;
import net.jqwik.api.PropertyDefaults;
import org.surgecast.model.Method;
import org.surgecast.model.PublishedStudy;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.TailRule;
import org.surgecast.survival.curve.KaplanMeier;
import org.surgecast.survival.curve.NelsonAalen;
import org.surgecast.survival.regression.CoxRegression;
import org.surgecast.survival.regression.GroupedTimeRegression;
import org.surgecast.survival.regression.WeibullRegression;

class OurSurvivalModelsTest {
    private static final SurvivalData DATA = Generators.survivalData()
            .withRows(120, 120)
            .withWholeYears()
            .withEntry()
            .withWeights()
            .withCovariates()
            .generator(1)
            .next(new Random(1))
            .value();
    private static final SurvivalModel KAPLAN_MEIER = KaplanMeier.fit(DATA);
    private static final SurvivalModel NELSON_AALEN = NelsonAalen.fit(DATA);
    private static final SurvivalModel CUT_OFF = NelsonAalen.fit(DATA).withTail(TailRule.immediateEnd());
    private static final SurvivalModel COX = CoxRegression.fitter().fit(DATA).model();
    private static final SurvivalModel GROUPED_TIME =
            GroupedTimeRegression.fitter().fit(DATA).model();
    private static final SurvivalModel WEIBULL =
            WeibullRegression.fitter().fit(DATA).model();
    private static final SurvivalModel PUBLISHED = PublishedStudy.survival();

    @PropertyDefaults(tries = 10)
    abstract static class OfWaves extends SurvivalModelContract {}

    abstract static class OfRows extends OfWaves {
        @Override
        protected Arbitrary<Covariates> covariates() {
            return Arbitraries.of(
                    IntStream.range(0, DATA.size()).mapToObj(DATA::covariates).toList());
        }
    }

    @Group
    class KaplanMeierCurve extends OfWaves {
        @Override
        protected SurvivalModel model() {
            return KAPLAN_MEIER;
        }
    }

    @Group
    class NelsonAalenCurve extends OfWaves {
        @Override
        protected SurvivalModel model() {
            return NELSON_AALEN;
        }
    }

    @Group
    class CurveThatEndsAtOnce extends OfWaves {
        @Override
        protected SurvivalModel model() {
            return CUT_OFF;
        }
    }

    @Group
    class Cox extends OfRows {
        @Override
        protected SurvivalModel model() {
            return COX;
        }
    }

    @Group
    class GroupedTime extends OfRows {
        @Override
        protected SurvivalModel model() {
            return GROUPED_TIME;
        }
    }

    @Group
    class Weibull extends OfRows {
        @Override
        protected SurvivalModel model() {
            return WEIBULL;
        }
    }

    @Group
    class Published extends OfWaves {
        @Override
        protected SurvivalModel model() {
            return PUBLISHED;
        }
    }

    @Group
    class YearByYearHazard extends OfWaves {
        @Override
        protected SurvivalModel model() {
            return Demo.model(Method.YEAR_BY_YEAR).survival();
        }
    }

    @Group
    class LifecycleHazard extends OfWaves {
        @Override
        protected SurvivalModel model() {
            return Demo.model(Method.LIFECYCLE).survival();
        }
    }

    @Group
    class PlainHazard extends OfWaves {
        @Override
        protected SurvivalModel model() {
            return Demo.model(Method.PLAIN).survival();
        }
    }
}
