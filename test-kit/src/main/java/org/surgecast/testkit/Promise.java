package org.surgecast.testkit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import net.jqwik.api.FixedSeedMode;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.surgecast.InvalidInputException;

/** A property of a contract: seeded and quick, unless the user asks for more. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Property(whenFixedSeed = FixedSeedMode.ALLOW)
@AddLifecycleHook(Promise.Effort.class)
@interface Promise {
    /** Sets the seed and the tries. Written into {@code @Property}, they could not be changed. */
    final class Effort implements AroundPropertyHook {
        private static final int DEFAULT_TRIES = 50;

        @Override
        public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
                throws Throwable {
            PropertyAttributes attributes = context.attributes();
            attributes.setSeed(String.valueOf(setting("surgecast.testkit.seed", 1)));
            attributes.setTries(
                    setting("surgecast.testkit.tries", attributes.tries().orElse(DEFAULT_TRIES)));
            PropertyExecutionResult result = property.execute();
            if (result.status() == PropertyExecutionResult.Status.FAILED
                    && result.throwable().isPresent()
                    && !Boolean.getBoolean("surgecast.testkit.verbose")) {
                // Thrown from here, it takes the place of jqwik's long report.
                throw BriefFailure.of(
                        result.throwable().get(), result.falsifiedParameters().orElse(List.of()));
            }
            return result;
        }

        private static int setting(String name, int otherwise) {
            String value = System.getProperty(name);
            if (value != null && !value.matches("[1-9][0-9]{0,8}")) {
                throw new InvalidInputException(
                        name + " must be a whole number from 1 to 999999999, but is '" + value + "'");
            }
            return value == null ? otherwise : Integer.parseInt(value);
        }
    }
}
