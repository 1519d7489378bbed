package org.surgecast.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surgecast.InvalidInputException;
import org.surgecast.Job;
import org.surgecast.cli.LocalCommand;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.ensemble.GradientBoosting;
import org.surgecast.ensemble.RandomForest;
import org.surgecast.io.Corridors;
import org.surgecast.io.Models;
import org.surgecast.io.PanelReader;
import org.surgecast.io.Panels;
import org.surgecast.io.Results;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;
import org.surgecast.validation.Backtest;
import org.surgecast.validation.BacktestResult;
import org.surgecast.validation.Sensitivity;
import org.surgecast.validation.UncertaintyShare;

/** All that needs a session, which is slow to start. */
class SparkTest {
    private static final ArrivalsPanel PANEL = SimulatedPanels.demo();
    private static final AtomicInteger BUILDS = new AtomicInteger();

    @TempDir
    static Path shared;

    private static SparkSession spark;

    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();

    @BeforeAll
    static void start() throws IOException {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.sql.warehouse.dir", shared.resolve("warehouse").toString())
                // The cluster check has the default serialiser.
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .getOrCreate();
        Panels.write(PANEL, shared.resolve("panel.csv"));
        spark.read()
                .schema("destination string, origin string, year int, arrivals long")
                .option("header", true)
                .csv(shared.resolve("panel.csv").toString())
                .write()
                .parquet(shared.resolve("panel.parquet").toString());
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void aForecastEqualsTheLocalOne() throws IOException {
        succeed("forecast", shared.resolve("panel.parquet"), "--horizon", 2, "--draws", 100, "--seed", 7);

        Results.write(engine(PANEL).forecast(PANEL, 2), folder);
        Parquet.assertSame(out(), folder, "quantiles");
        assertThat(spark.read().parquet(out() + "/quantiles.parquet").schema().simpleString())
                .isEqualTo("struct<reference_year:bigint,scenario:string,destination:string,origin:string,"
                        + "horizon:bigint,year:bigint,output_type:string,output_type_id:double,value:double>");
    }

    @Test
    void aBacktestEqualsTheLocalOne() throws IOException {
        succeed("backtest", shared.resolve("panel.csv"), "--since", 2022, "--draws", 100, "--seed", 7);

        Backtest backtest = Backtest.standard(WaveModel.fitter(), SparkTest::quick);
        Results.write(backtest.withFirstReferenceYear(2022).run(PANEL), folder);
        Parquet.assertSame(out(), folder, "scores", "calibration");
    }

    @Test
    void sensitivityAndSharesEqualTheLocalOnes() throws IOException {
        succeed(
                "sensitivity",
                shared.resolve("panel.csv"),
                "--thresholds",
                "0.4,1",
                "--min-runs",
                2,
                "--draws",
                100,
                "--seed",
                7);
        Portable<ArrivalsPanel> panel = Portable.of(PANEL);
        JobRecipe<List<UncertaintyShare>> shares = threads ->
                UncertaintyShare.job(engine(panel.get()).withThreads(threads), panel.get(), 2, Forecast::total);
        SparkResults.ofShares(SparkRunner.on(spark).run(shares)).write(spark, folder + "/shares");

        Sensitivity grid = Sensitivity.of(WaveModel.fitter(), SparkTest::quick);
        Results.write(
                grid.withThresholds(0.4, 1).withMinRuns(2).run(PANEL),
                shares.build(2).run(),
                folder);
        Parquet.assertSame(out(), folder, "sensitivity");
        Parquet.assertSame(folder.resolve("shares"), folder, "uncertainty");
    }

    @Test
    void projectionsEqualTheLocalOnes() throws IOException {
        Path world = folder.resolve("world");
        Corridors.writeSimulated(world);
        CorridorData data = Corridors.read(world);
        CorridorModel model = CorridorModel.fitter()
                .withMember("forest", RandomForest.defaults().withTrees(2).withMaxDepth(3))
                .withMember(
                        "boosting", GradientBoosting.defaults().withRounds(2).withMaxDepth(2))
                .fit(data);
        Corridors.save(model, folder.resolve("model"));
        Files.writeString(
                folder.resolve("scenarios.json"),
                "{\"scenarios\": [{\"name\": \"dry\", \"drought\": 1.5}, {\"name\": \"poor\", \"income\": 0.8}]}");

        String options = " --model @model --scenarios @scenarios.json --until 2025 --min-flow 500 --separator comma"
                + " --cross-border-share 0.6 --avoidance 0 --pathways "
                + String.join(",", data.pathways()).toLowerCase(Locale.ROOT);

        assertSameAsLocal("corridors @world" + options, "world", "country_totals", "corridor_flows");
    }

    @ParameterizedTest
    @CsvSource({"forecast,forecast", "backtest,backtest", "sensitivity,sensitivity", "corridors,corridors project"})
    void aCommandHasTheOptionsOfTheLocalOne(String command, String local) {
        assertThat(LocalCommand.optionsOf(new Main(() -> spark), command))
                .contains("--threads [Changes no result. Default: one for each core.]")
                // Spark's own settings rule its log.
                .containsExactlyInAnyOrderElementsOf(LocalCommand.optionsOf(local).stream()
                        .filter(option -> !option.startsWith("--verbose"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            forecast    | --scenarios @s.json --levels 0.2,0.7 --regions @regions.csv --keep-years 2005-2022 | quantiles
            forecast    | --method LIFECYCLE --published-survival --threshold 0.8 --threads 2                | quantiles
            forecast    | --model @model.json --year-basis fiscal                                            | quantiles
            backtest    | --since 2022 --destination Ashford --regions @regions.csv --trailing-baseline 4    | scores
            sensitivity | --thresholds 0.4 --min-runs 2 --gap-tolerance 1 --backtest --since 2023 | backtest/scores
            sensitivity | --thresholds 0.4 --min-runs 2 --scenarios @s.json --destination Ashford | uncertainty
            """)
    void optionsGiveWhatTheyGiveLocally(String command, String options, String table) throws IOException {
        Panels.write(PANEL, folder.resolve("panel.csv"));
        Models.save(WaveModel.fitter().withMethod(Method.PLAIN).fit(PANEL), folder.resolve("model.json"));
        Files.writeString(
                folder.resolve("regions.csv"),
                "origin,region\n" + PANEL.series().get(0).key().origin() + ",North\n");
        Files.writeString(
                folder.resolve("s.json"),
                "{\"scenarios\": [{\"name\": \"calm\"},"
                        + " {\"name\": \"capped\", \"admissions_cap\": [{\"arrivals\": 900}]}]}");

        assertSameAsLocal(command + " @panel.csv --horizon 2 --draws 50 --seed 3 " + options, table);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            forecast @panel.csv --horizon 0                  | --horizon
            forecast @panel.csv --scenarios @absent.json     | there is no such file
            forecast @panel.csv --model @m.json --min-run 3  | --min-run cannot be given with --model
            backtest @panel.csv --regions @absent.csv        | there is no such file
            backtest @panel.csv --max-rows 3                 | --max-rows
            sensitivity @panel.csv --since 2020              | --since has no effect
            corridors @world --model @m --preset published   | --preset cannot be given with --model
            """)
    void refusalsAreWordedAsTheyAreLocally(String line, String message) {
        Panels.write(PANEL, folder.resolve("panel.csv"));
        StringWriter localErr = new StringWriter();

        assertThat(run((Object[]) words(line))).isEqualTo(2);
        assertThat(runLocally(line, localErr)).isEqualTo(2);
        assertThat(err.toString()).contains(message).endsWith(localErr.toString());
    }

    @Test
    void parquetTakesTheOptionsThatApplyAndRefusesTheRest() throws IOException {
        Path gappy = folder.resolve("gappy.parquet");
        Dataset<Row> rows = spark.read().parquet(shared.resolve("panel.parquet").toString());
        rows.where("year != 2020 or destination != 'Ashford'").write().parquet(gappy.toString());

        assertThat(run("forecast", gappy, "--separator", "tab")).isEqualTo(2);
        assertThat(err.toString()).contains("--separator cannot be given with a Parquet panel");
        assertThat(run("forecast", gappy, "--where", "absent=1")).isEqualTo(2);
        assertThat(err.toString()).contains("absent");
        succeed("forecast", "file://" + gappy, "--absent-as-unknown", "--horizon", 1, "--draws", 100, "--seed", 7);

        ArrivalsPanel panel = SparkPanels.read(
                spark.read().parquet(gappy.toString()), ArrivalsPanel.builder().absentAsUnknown());
        Results.write(engine(panel).forecast(panel, 1), folder);
        Parquet.assertSame(out(), folder, "quantiles");
    }

    @Test
    void aModelIsNotSavedWhereResultsGo() {
        assertThat(run("corridors", folder, "--save-model", out().resolve("model")))
                .isEqualTo(2);
        assertThat(err.toString()).contains("where results go");
    }

    private void assertSameAsLocal(String line, String... tables) throws IOException {
        succeed((Object[]) words(line));
        assertThat(runLocally(line, err)).as(err::toString).isZero();
        Parquet.assertSame(out(), folder.resolve("local"), tables);
    }

    private int runLocally(String line, StringWriter messages) {
        return LocalCommand.run(
                messages, words(line.replaceFirst("^corridors", "corridors project") + " --out @local"));
    }

    /** A word that starts with {@code @} is a file in the test's folder. */
    private String[] words(String line) {
        return Arrays.stream(line.split(" +"))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
    }

    @Test
    void anExecutorBuildsTheJobOnceAndGivesEachUnitItsTasksCores() {
        List<String> parts = SparkRunner.on(spark).run(threads -> {
            BUILDS.incrementAndGet();
            return Job.of("count", 4, String.class, unit -> unit + " on " + threads, all -> all);
        });

        assertThat(parts).containsExactly("0 on 1", "1 on 1", "2 on 1", "3 on 1");
        assertThat(BUILDS).as("the driver's and the executor's").hasValue(2);
    }

    @Test
    void theManualsExampleRuns() throws IOException {
        spark.read().parquet(shared.resolve("panel.parquet").toString()).createOrReplaceTempView("arrivals");

        Dataset<Row> scores = example(out().toString());

        assertThat(scores.where("method = 'persistence' and relative_wis = 1").count())
                .isPositive();
        assertThat(out().resolve("scores.parquet")).isDirectory();
        String example = between(Path.of("src/test/java/org/surgecast/spark/SparkTest.java"), "// Begin", "// End");
        assertThat(between(Path.of("../docs/spark.md"), "```java", "```")).isEqualToIgnoringWhitespace(example);
    }

    private static Dataset<Row> example(String folder) {
        // Begin
        Portable<ArrivalsPanel> panel = Portable.of(SparkPanels.read(spark.table("arrivals")));
        JobRecipe<BacktestResult> recipe = threads -> Backtest.standard(
                        WaveModel.fitter(), engine -> engine.withDraws(200).withThreads(threads))
                .withFirstReferenceYear(2023)
                .job(panel.get());
        SparkResults results = SparkResults.of(SparkRunner.on(spark).run(recipe));
        results.write(spark, folder);
        Dataset<Row> scores = results.table(spark, "scores");
        // End
        return scores;
    }

    private static String between(Path file, String firstLine, String lastLine) throws IOException {
        return Files.readAllLines(file).stream()
                .map(String::strip)
                .dropWhile(line -> !line.equals(firstLine))
                .skip(1)
                .takeWhile(line -> !line.equals(lastLine))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void aJobMayHaveNoUnits() {
        int parts = SparkRunner.on(spark).run(threads -> Job.of("none", 0, String.class, unit -> "", List::size));
        assertThat(parts).isZero();
    }

    @Test
    void aUnitsRefusalReachesTheCaller() {
        assertRefused(
                threads -> Job.of(
                        "bad",
                        1,
                        Integer.class,
                        unit -> ArrivalsPanel.builder().build().firstYear(),
                        List::size),
                "the panel has no rows");
    }

    @Test
    void aRecipeThatCannotTravelIsRefused() {
        ArrivalsPanel panel = PANEL;
        assertRefused(threads -> Backtest.standard().job(panel), "ArrivalsPanel cannot be sent");
    }

    @Test
    void aRecipeThatDependsOnTheMachineIsRefused() {
        long driver = Thread.currentThread().getId();
        assertRefused(
                threads -> Job.of(
                        "odd", Thread.currentThread().getId() == driver ? 1 : 2, String.class, unit -> "", List::size),
                "odd in 1 units on the driver, but odd in 2 units on an executor");
    }

    @Test
    void aNullCountIsUnknownAndColumnsAreFoundByName() {
        Dataset<Row> rows = spark.sql("select * from values (2001L, 'B', 1.5, 'A', 0), (2003L, 'B', null, 'A', 0)"
                + " as t(Year, origin, ARRIVALS, destination, other)");

        assertThat(SparkPanels.read(rows).series().get(0)).hasToString("B to A from 2001: [1.5, 0.0, NaN]");
        assertThat(SparkPanels.read(rows, ArrivalsPanel.builder().absentAsUnknown())
                        .series()
                        .get(0)
                        .toArray())
                .containsExactly(1.5, Double.NaN, Double.NaN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ('A', 'B', 2001, -1)                      | the table, line 2:
            ('A', 'B', 2001, double('Infinity'))      | Infinity
            ('A', 'B', 2001, 1), ('A', 'B', 2001, 2)  | 2001
            ('A', 'B', 2001, 1), ('A', null, 2002, 2) | the row (A, null, 2002, 2): the origin is null
            ('A', 'B', 2001.5, 1)                     | 2001.5
            ('A', 'B', 4294969297L, 1)                | 4294969297
            ('A', 'B', 2001, 'many')                  | many
            """)
    void badRowsAreNamed(String values, String message) {
        Dataset<Row> rows = spark.sql("select * from values " + values + " as t(destination, origin, year, arrivals)");
        assertThatThrownBy(() -> SparkPanels.read(rows))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void totalsAndRegionsAreSkippedAsInAFile() {
        Path file = folder.resolve("regions.parquet");
        Dataset<Row> rows = spark.sql("select 'A' destination, origin, year, arrivals from values ('Nepal', 10),"
                + " ('Bhutan', 5), ('Asia', 15), ('Total', 15) as t(origin, arrivals), range(2010, 2016) as y(year)");
        rows.write().parquet(file.toString());

        assertThat(SparkPanels.read(rows).origins()).containsExactly("Bhutan", "Nepal");
        assertThat(SparkPanels.read(rows, ArrivalsPanel.builder())).isEqualTo(SparkPanels.read(rows));
        succeed("forecast", file, "--horizon", 1, "--draws", 10);
        assertThat(err.toString()).contains("Asia");
        assertThat(spark.read()
                        .parquet(out() + "/quantiles.parquet")
                        .where("origin = 'Asia'")
                        .count())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"1.234d,1.234", "1.234000,1.234", "1e11d,1e11", "1e-7d,1e-7", "1.1f,1.100000023841858", "12345L,12345"})
    void countsAreExact(String literal, double count) {
        Dataset<Row> rows =
                spark.sql("select 'A, \"a\"' destination, 'B' origin, 2001d year, " + literal + " arrivals");

        assertThat(SparkPanels.read(rows).countsIn(2001)).containsExactly(entry(new SeriesKey("A, \"a\"", "B"), count));
    }

    @ParameterizedTest
    @CsvSource({"date", "timestamp", "timestamp_ntz"})
    void anyLayoutIsReadAsItsCsvIsWithTheReadersOptions(String type) throws IOException {
        Dataset<Row> rows =
                spark.sql("select 'Ashford' `geo.name`, 'Aravia' citizen, unit, cast(make_date(2020, m, 1) as " + type
                        + ") date, 10 value, array(1) nested"
                        + " from values ('PER'), ('PC') as u(unit), range(1, 13) as t(m)");
        StringBuilder csv = new StringBuilder("geo.name,citizen,unit,date,value\n");
        for (int month = 1; month <= 12; month++) {
            csv.append(String.format(Locale.ROOT, "Ashford,Aravia,PER,2020-%02d-01,10%n", month));
        }
        PanelReader reader =
                PanelReader.defaults().withDestinationColumn("geo.name").where("unit", "PER");

        ArrivalsPanel panel = SparkPanels.inspect(rows, reader).panel();

        assertThat(panel).isEqualTo(reader.read(Files.writeString(folder.resolve("same.csv"), csv)));
        assertThat(panel.countsIn(2020).values()).containsExactly(120.0);
    }

    @ParameterizedTest
    @CsvSource({"empty", "text", "cut", "overwritten"})
    void damagedParquetIsRefusedInOneLine(String damage) throws IOException {
        byte[] bytes;
        try (Stream<Path> parts = Files.list(shared.resolve("panel.parquet"))) {
            bytes = Files.readAllBytes(parts.filter(part -> part.toString().endsWith(".parquet"))
                    .findFirst()
                    .orElseThrow());
        }
        switch (damage) {
            case "empty" -> bytes = new byte[0];
            case "text" -> bytes = Files.readAllBytes(shared.resolve("panel.csv"));
            case "cut" -> bytes = Arrays.copyOf(bytes, bytes.length / 2);
            default -> Arrays.fill(bytes, 4, bytes.length / 2, (byte) 7);
        }

        assertThat(run("forecast", Files.write(folder.resolve("bad.parquet"), bytes)))
                .isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).contains("bad.parquet: it cannot be read as Parquet");
    }

    @Test
    void aMissingColumnIsNamed() {
        assertThatThrownBy(() -> SparkPanels.read(spark.range(1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("the panel needs one column 'destination', but has [id]");
    }

    @Test
    void badInputExitsWithTwoAndWritesNothing() throws IOException {
        assertThat(run("backtest", folder.resolve("absent.parquet"))).isEqualTo(2);
        assertThat(err.toString()).contains("absent.parquet");
        assertThat(folder).isEmptyDirectory();

        Files.createDirectory(out());
        assertThat(run("backtest", shared.resolve("panel.csv"))).isEqualTo(2);
        assertThat(err.toString()).contains("is there already");
        assertThat(out()).isEmptyDirectory();
    }

    private static MonteCarloEngine engine(ArrivalsPanel panel) {
        return quick(ForecastEngine.of(WaveModel.fitter().fit(panel)));
    }

    private static MonteCarloEngine quick(MonteCarloEngine engine) {
        return engine.withDraws(100).withSeed(7);
    }

    private static <R> void assertRefused(JobRecipe<R> recipe, String message) {
        assertThatThrownBy(() -> SparkRunner.on(spark).run(recipe))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private Path out() {
        return folder.resolve("out");
    }

    private void succeed(Object... args) {
        assertThat(run(args)).as(err::toString).isZero();
    }

    private int run(Object... args) {
        Object[] all = Arrays.copyOf(args, args.length + 1);
        all[args.length] = "--out=" + out();
        return Main.run(
                () -> spark,
                new PrintWriter(err, true),
                Arrays.stream(all).map(String::valueOf).toArray(String[]::new));
    }
}
