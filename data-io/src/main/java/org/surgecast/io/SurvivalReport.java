package org.surgecast.io;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.JavaHint;
import org.surgecast.io.internal.report.SurvivalPage;
import org.surgecast.io.internal.result.SurvivalFindings;
import org.surgecast.io.internal.result.SurvivalTables;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.regression.RegressionFit;

/**
 * The folder of the {@code survival} command: Kaplan–Meier curves by group, and a regression with its checks.
 *
 * <pre>{@code
 * SurvivalReport.of(data).withGroups("site", sites).withFit(CoxRegression.fitter().fit(data)).write(folder);
 * }</pre>
 *
 * <p>Immutable.
 *
 * @since 0.2.0
 */
public final class SurvivalReport {
    private final SurvivalData data;

    /** The same rows with the groups as their strata. */
    private final @Nullable SurvivalData groups;

    private final @Nullable RegressionFit fit;
    private final List<String> readingNotes;

    private SurvivalReport(
            SurvivalData data, @Nullable SurvivalData groups, @Nullable RegressionFit fit, List<String> readingNotes) {
        this.data = data;
        this.groups = groups;
        this.fit = fit;
        this.readingNotes = readingNotes;
    }

    /** A report of one curve, without a regression. */
    public static SurvivalReport of(SurvivalData data) {
        return new SurvivalReport(data, null, null, List.of());
    }

    /** A copy with a curve for each group, from a label for each row, and the log-rank test within any strata. */
    public SurvivalReport withGroups(String name, String[] labels) {
        return new SurvivalReport(data, data.withStrata(name, labels), fit, readingNotes);
    }

    /**
     * A copy with a regression.
     *
     * @throws InvalidInputException if it has other rows or terms than the data
     */
    public SurvivalReport withFit(RegressionFit regression) {
        if (regression.rows() != data.size() || !regression.terms().equals(data.terms())) {
            throw new InvalidInputException("the fit has " + regression.rows() + " rows and the terms "
                    + regression.terms() + ", but the report's data have " + data.size() + " and " + data.terms());
        }
        return new SurvivalReport(data, groups, regression, readingNotes);
    }

    SurvivalReport withReadingNotes(List<ReadingNote> notes) {
        return new SurvivalReport(
                data,
                groups,
                fit,
                notes.stream()
                        .map(note -> "In reading the file, " + JavaHint.removeFrom(note.toString()))
                        .toList());
    }

    /** The rows, to fit a regression to. */
    public SurvivalData data() {
        return data;
    }

    /**
     * Writes {@code coefficients.csv}, {@code curves.csv} and {@code report.html}, whole and together or not at all.
     * The folder is made if it is missing.
     *
     * @return the fit's cautions, and the reason for each check that could not be made
     */
    public List<String> write(Path folder) {
        SurvivalFindings findings = new SurvivalFindings(data, groups, fit);
        List<String> notes =
                Stream.concat(readingNotes.stream(), findings.notes().stream()).toList();
        ResultFolder.write(
                folder,
                out -> SurvivalPage.write(findings, notes, out),
                SurvivalTables.coefficients(findings),
                SurvivalTables.curves(findings));
        return findings.notes();
    }
}
