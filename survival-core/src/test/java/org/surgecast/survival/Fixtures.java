package org.surgecast.survival;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.surgecast.InvalidInputException;

/** Small data sets, and the simulated data and figures that reference.R writes. */
public final class Fixtures {
    public static final Covariates NONE = Covariates.none();
    public static final double[] X = {2, 0, 1, 1, 3, 0, 1, 0};

    /** Eight rows with ties and censoring. Its Kaplan-Meier curve is 3/4, 5/8, 5/16, 5/32, 5/32. */
    public static final SurvivalData EIGHT = rows("11101110", 1, 1, 2, 2, 3, 3, 4, 5);

    private static final List<String> SIMULATED = lines("simulated.csv");
    private static final List<String> REFERENCE = lines("reference.properties");

    private Fixtures() {}

    /** Each character is 1 for an event or 0 for a censored row. */
    public static SurvivalData rows(String events, double... times) {
        boolean[] flags = new boolean[events.length()];
        for (int row = 0; row < flags.length; row++) {
            flags[row] = events.charAt(row) == '1';
        }
        return SurvivalData.of(times, flags);
    }

    public static SurvivalData eventsAtOneTo(int last) {
        return rows(
                "1".repeat(last),
                IntStream.rangeClosed(1, last).asDoubleStream().toArray());
    }

    public static double[] values(double... values) {
        return values;
    }

    public static SurvivalData simulated(String clock) {
        return rows(String.join("", labels("event")), numbers(clock));
    }

    public static String[] labels(String column) {
        int index = List.of(SIMULATED.get(0).split(",")).indexOf(column);
        return SIMULATED.stream().skip(1).map(line -> line.split(",")[index]).toArray(String[]::new);
    }

    public static double[] numbers(String column) {
        return Arrays.stream(labels(column)).mapToDouble(Double::parseDouble).toArray();
    }

    public static void assertMatchesR(String key, double... actual) {
        assertNearR(key, 1e-7, actual);
    }

    public static void assertNearR(String key, double relative, double... actual) {
        String[] expected = REFERENCE.stream()
                .filter(line -> line.startsWith(key + "="))
                .findFirst()
                .orElseThrow()
                .substring(key.length() + 1)
                .split(" ");
        assertThat(actual).as(key).hasSameSizeAs(expected);
        for (int i = 0; i < actual.length; i++) {
            double value = Double.parseDouble(expected[i]);
            assertThat(actual[i]).as("%s[%d]", key, i).isCloseTo(value, within(relative * Math.abs(value)));
        }
    }

    public static void assertRefused(ThrowingCallable call, String... words) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContainingAll(words);
    }

    private static List<String> lines(String resource) {
        try (InputStream in = Fixtures.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
