package org.surgecast.cli;

import java.util.Arrays;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.model.WaveModelFitter;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How a model is fitted. */
final class FitOptions {
    private static final String METHODS = "default, baseline-only, lifecycle or plain";

    @Option(names = "--method", paramLabel = "NAME", converter = MethodName.class, description = METHODS + ".")
    private Method method = Method.YEAR_BY_YEAR;

    @Mixin
    private RuleOptions ruleOptions = new RuleOptions();

    WaveModelFitter fitter() {
        return WaveModel.fitter().withMethod(method).withRule(ruleOptions.rule());
    }

    static final class MethodName implements ITypeConverter<Method> {
        @Override
        public Method convert(String given) {
            return Arrays.stream(Method.values())
                    .filter(method -> method.label().equalsIgnoreCase(given))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("'" + given + "' is not one of " + METHODS));
        }
    }
}
