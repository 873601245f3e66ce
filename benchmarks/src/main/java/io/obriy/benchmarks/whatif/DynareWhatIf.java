package io.obriy.benchmarks.whatif;

import io.obriy.benchmarks.dynare.Octave;
import io.obriy.benchmarks.product.Product;
import io.obriy.benchmarks.table.Bench;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.format.DatabankJson;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A tuned forecast that Dynare can make too, and so one without the standing judgments. {@code whatif.m} has the same
 * tunes, in the same periods.
 */
record DynareWhatIf(
        double growth, double growthError, double rate, double nextRate, double demand, double fx, double food) {

    static final Period START = Period.quarter(2026, 4);
    private static final int HORIZON = 12;
    private static final double TOLERANCE = 1e-7;

    static DynareWhatIf drawn(RandomGenerator random) {
        return new DynareWhatIf(
                random.nextDouble(1, 4),
                random.nextDouble(0.3, 1),
                random.nextDouble(13, 16),
                random.nextDouble(12, 15),
                random.nextDouble(-1, 1),
                random.nextDouble(-2, 2),
                random.nextDouble(4, 12));
    }

    Map<String, Object> request() {
        String news = quarter(2);
        List<Map<String, Object>> tunes = List.of(
                Map.of("type", "soft", "variable", "dy", "values", Map.of(quarter(1), growth), "std", growthError),
                Map.of(
                        "type",
                        "fix",
                        "variable",
                        "i_pol",
                        "values",
                        Map.of(quarter(2), rate, quarter(3), nextRate),
                        "shocks",
                        List.of("e_policy"),
                        "announced",
                        news),
                Map.of(
                        "type",
                        "shock",
                        "variable",
                        "e_demand",
                        "values",
                        Map.of(quarter(4), demand),
                        "announced",
                        news),
                Map.of("type", "shock", "variable", "e_fx", "values", Map.of(quarter(2), fx)),
                Map.of(
                        "type",
                        "fix",
                        "variable",
                        "pi_food",
                        "values",
                        Map.of(quarter(5), food),
                        "shocks",
                        List.of("e_food")));
        return Map.of("kind", "forecast", "model", "qpm", "judgments", false, "horizon", HORIZON, "tunes", tunes);
    }

    /** The time of one {@code dynare} command in an Octave that has run it before, if its paths are Obriy's. */
    double secondsIfAgreed(Bench bench, Product product) throws IOException, InterruptedException {
        String run = "/runs/" + product.run(request()).required("id").asString();
        Databank paths = databank(product.forecast().get(run + "/series"));
        Databank std = databank(product.forecast().get(run + "/series?statistic=std"));
        Databank data = databank(product.forecast().get(run + "/data"));
        Period from = paths.series().get(0).start();

        Path folder = bench.scratch("whatif");
        Path service = bench.root().resolve("forecast-service/src");
        Files.copy(service.resolve("main/resources/models/qpm/qpm.mod"), folder.resolve("source.mod"));
        Files.copy(service.resolve("test/resources/qpm/balanced-growth.csv"), folder.resolve("balanced-growth.csv"));
        Map<String, double[]> reported = Octave.run(folder, inputs(data, from) + script());

        // Where the data leave a level unidentified, each program picks its own.
        List<String> compared = paths.names().stream()
                .filter(reported::containsKey)
                .filter(name -> std.find(name)
                        .filter(spread -> Double.isFinite(spread.at(START)))
                        .isPresent())
                .toList();
        bench.agree(
                compared.size() + " variables of the tuned QPM, over history and forecast",
                compared.stream()
                        .flatMapToDouble(name -> Arrays.stream(Octave.reported(reported, name)))
                        .toArray(),
                compared.stream()
                        .flatMapToDouble(name -> Arrays.stream(paths.get(name).values()))
                        .toArray(),
                TOLERANCE);
        bench.note(String.format(
                Locale.ROOT,
                "Of Dynare's tuned forecast, the smoother and the simulation took %.0f ms.",
                1000 * Octave.reported(reported, "seconds_computing")[0]));
        return Octave.reported(reported, "seconds")[0];
    }

    private String inputs(Databank data, Period from) {
        int history = START.since(from);
        var text = new StringBuilder("history = " + history + "; horizon = " + HORIZON + ";\n");
        for (Series series : data.series()) {
            text.append("data." + series.name() + " = ")
                    .append(IntStream.range(0, history)
                            .mapToObj(t -> Double.toString(series.at(from.plus(t))))
                            .collect(Collectors.joining("; ", "[", "];\n")));
        }
        return text + "tune = struct('growth', " + growth + ", 'growth_error', " + growthError + ", 'rate', " + rate
                + ", 'next_rate', " + nextRate + ", 'demand', " + demand + ", 'fx', " + fx + ", 'food', " + food
                + ");\n";
    }

    private static String script() throws IOException {
        try (InputStream in = Objects.requireNonNull(DynareWhatIf.class.getResourceAsStream("whatif.m"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Databank databank(JsonNode reply) {
        return JsonMapper.shared().treeToValue(reply, DatabankJson.class).toDatabank();
    }

    /** The first of the forecast is 1. */
    private static String quarter(int number) {
        return START.plus(number - 1).toString();
    }
}
