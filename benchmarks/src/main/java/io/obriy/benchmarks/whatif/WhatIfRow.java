package io.obriy.benchmarks.whatif;

import io.obriy.benchmarks.product.Product;
import io.obriy.benchmarks.table.Bench;
import io.obriy.benchmarks.table.Line;
import io.obriy.benchmarks.table.Row;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** Times {@code POST /runs} of the QPM on its own recipe, from request to stored result, never with the same tunes twice. */
public final class WhatIfRow implements Row {

    private static final int WARM_UP = 6;
    private static final int TIMED = 60;
    private static final int LATER = 200;

    private final SplittableRandom random = new SplittableRandom(1);

    @Override
    public String name() {
        return "whatif";
    }

    @Override
    public List<Line> measure(Bench bench) throws IOException, InterruptedException {
        try (Product product = Product.start(bench)) {
            double first = milliseconds(product, WARM_UP, this::withStandingJudgments)[0];
            double[] early = milliseconds(product, TIMED, this::withStandingJudgments);
            double[] same = milliseconds(
                    product, TIMED / 2, i -> DynareWhatIf.drawn(random).request());
            double[] later = milliseconds(product, LATER, this::withStandingJudgments);
            double dynare = 1000 * DynareWhatIf.drawn(random).secondsIfAgreed(bench, product);
            bench.note(String.format(
                    Locale.ROOT,
                    "Tuned forecasts: the first took %.0f ms. Of the %d after the first %d, nine in ten took under %.0f ms.",
                    first,
                    TIMED,
                    WARM_UP,
                    quantile(early, 0.9)));
            return List.of(
                    Line.time(
                            "QPM filter and tuned forecast over HTTP",
                            "ms",
                            quantile(same, 0.5),
                            dynare,
                            "Dynare",
                            20,
                            100),
                    Line.limit(
                            "with standing judgments and tunes of every kind, median",
                            "ms",
                            quantile(early, 0.5),
                            100,
                            30),
                    Line.figure("the same in the next " + LATER + " requests", "ms", quantile(later, 0.5)));
        }
    }

    /** A tune of each type. Which of them are anticipated, and their periods, values and errors, change each time. */
    private Map<String, Object> withStandingJudgments(int number) {
        List<Map<String, Object>> tunes = List.of(
                Map.of(
                        "type",
                        "fix",
                        "variable",
                        "i_pol",
                        "values",
                        Map.of(quarter(), random.nextDouble(12, 16)),
                        "anticipated",
                        (number & 1) != 0),
                Map.of(
                        "type",
                        "soft",
                        "variable",
                        "dy",
                        "values",
                        Map.of(quarter(), random.nextDouble(1, 4)),
                        "std",
                        random.nextDouble(0.3, 1),
                        "anticipated",
                        (number & 2) != 0),
                Map.of(
                        "type",
                        "shock",
                        "variable",
                        "e_food",
                        "values",
                        Map.of(quarter(), random.nextDouble(-5, 5)),
                        "anticipated",
                        (number & 4) != 0));
        return Map.of("kind", "forecast", "model", "qpm", "tunes", tunes);
    }

    private String quarter() {
        return DynareWhatIf.START.plus(random.nextInt(4)).toString();
    }

    private static double[] milliseconds(Product product, int count, IntFunction<Object> requests) throws IOException {
        double[] times = new double[count];
        for (int i = 0; i < count; i++) {
            Object request = requests.apply(i);
            long begun = System.nanoTime();
            product.run(request);
            times[i] = (System.nanoTime() - begun) / 1e6;
        }
        return times;
    }

    private static double quantile(double[] values, double share) {
        return Arrays.stream(values).sorted().toArray()[(int) (share * values.length)];
    }
}
