package org.surgecast.io;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.surgecast.detection.Wave;
import org.surgecast.model.DurationSample;
import org.surgecast.model.WaveCovariates;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalData;

/** The rows that a hazard is fitted on, as CSV that R's {@code survival} and {@code glm} take as it is. */
final class HazardRowsCsv {
    private HazardRowsCsv() {}

    static void write(DurationSample sample, Writer out) {
        List<Wave> waves = sample.waves();
        List<Covariates> covariates = sample.covariates();
        List<String> names = Stream.concat(
                        Stream.of(WaveCovariates.DESTINATION, WaveCovariates.ORIGIN),
                        covariates.get(0).names().stream())
                .distinct()
                .toList();
        SurvivalData data = sample.data();
        CsvTable.write(
                out,
                Stream.concat(Stream.of("wave", "year", "entry", "age", "ended"), names.stream())
                        .toList(),
                table -> {
                    for (int row = 0; row < data.size(); row++) {
                        Wave wave = waves.get(row);
                        Covariates x = covariates.get(row);
                        List<Object> cells = new ArrayList<>(List.of(
                                wave.id(),
                                wave.startYear() + data.time(row) - 1,
                                data.entry(row),
                                data.time(row),
                                data.event(row) ? 1 : 0));
                        names.forEach(name -> cells.add(x.hasLevel(name) ? x.level(name) : (Object) x.number(name)));
                        table.row(cells.toArray());
                    }
                });
    }
}
