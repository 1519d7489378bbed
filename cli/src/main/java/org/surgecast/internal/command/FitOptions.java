package org.surgecast.internal.command;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.RegionTables;
import org.surgecast.model.Method;
import org.surgecast.model.PublishedStudy;
import org.surgecast.model.WaveModel;
import org.surgecast.model.WaveModelFitter;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How a model is fitted. */
public final class FitOptions extends OptionGroup {
    private static final String METHODS = "default (year-by-year), baseline-only, lifecycle or plain";

    @Option(
            names = "--method",
            paramLabel = "NAME",
            converter = MethodName.class,
            description = "How to forecast: " + METHODS + ".")
    private Method method = Method.YEAR_BY_YEAR;

    @Option(
            names = "--regions",
            paramLabel = "FILE",
            description = "A table of origin,region to replace the built-in one.")
    private @Nullable Path regionFile;

    @Option(
            names = "--published-survival",
            description = "Take waves' durations from the cohort_projections study of US states.")
    private boolean publishedSurvival;

    @Mixin
    private RuleOptions ruleOptions = new RuleOptions();

    public WaveModelFitter fitter() {
        WaveModelFitter fitter = WaveModel.fitter().withMethod(method).withRule(ruleOptions.rule());
        fitter = regionFile == null ? fitter : fitter.withRegions(RegionTables.read(regionFile));
        return publishedSurvival ? fitter.withSurvival(PublishedStudy.survival()) : fitter;
    }

    static final class MethodName implements ITypeConverter<Method> {
        @Override
        public Method convert(String given) {
            return Arrays.stream(Method.values())
                    .filter(method -> method.label().equalsIgnoreCase(given)
                            || method.name().replace('_', '-').equalsIgnoreCase(given))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("'" + given + "' is not one of " + METHODS));
        }
    }
}
