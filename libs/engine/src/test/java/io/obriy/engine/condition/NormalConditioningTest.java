package io.obriy.engine.condition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The smoother against the textbook formula for a conditional normal distribution. */
class NormalConditioningTest {

    private static final Period FROM = Period.quarter(2020, 1);
    private static final int HISTORY = 10;
    private static final int HORIZON = 6;

    @Property(tries = 150, seed = "20261220")
    void pathBandsAndLikelihoodEqualBruteForce(
            @ForAll long seed,
            @ForAll @IntRange(min = 3, max = 5) int size,
            @ForAll @IntRange(max = 2) int unitRoots,
            @ForAll boolean tuned) {
        Random random = new Random(seed);
        BruteForce brute = new BruteForce(random, size, unitRoots, HISTORY + HORIZON);
        List<Observable> observables = new ArrayList<>();
        List<Series> data = new ArrayList<>();
        for (int variable = 0; variable < size - 1; variable++) {
            double errorStd = random.nextBoolean() ? 0 : random.nextDouble();
            double[] values = new double[HISTORY];
            for (int t = 0; t < HISTORY; t++) {
                values[t] = t % 3 != 1 && random.nextDouble() < 0.35 ? Double.NaN : 3 * random.nextGaussian();
                if (!Double.isNaN(values[t])) {
                    brute.observe(variable, t, values[t], errorStd, 1);
                }
            }
            observables.add(new Observable("x" + variable, errorStd));
            data.add(Series.of("x" + variable, FROM, values));
        }
        List<Tune> tunes = tuned ? tunes(brute) : List.of();

        ProjectionResult result = Projection.of(
                brute.solution,
                new ProjectionSpec(FROM, FROM.plus(HISTORY), HORIZON, Databank.of(data), observables, Map.of(), tunes));

        BruteForce.Posterior expected = brute.condition();
        assertThat(result.logLikelihood()).isCloseTo(expected.logLikelihood(), within(1e-7));
        for (int output = 0; output < 2 * size; output++) {
            for (int t = 0; t < HISTORY + HORIZON; t++) {
                int cell = brute.cell(output, t);
                double variance = expected.covariance().get(cell, cell);
                assertThat(result.series().series().get(output).value(t))
                        .isCloseTo(expected.mean().get(cell), within(1e-7));
                assertThat(Math.pow(result.std().series().get(output).value(t), 2))
                        .isCloseTo(variance, within(1e-7 * (1 + variance)));
            }
        }
    }

    /** One of each kind of observation: on history, ahead, soft, of a shock, an annual average and a yearly change. */
    private static List<Tune> tunes(BruteForce brute) {
        int hidden = brute.size - 1;
        brute.observe(hidden, 3, 1.5, 0, 1);
        brute.observe(0, 11, 2, 0, 1);
        brute.observe(1, 13, -1, 0.5, 1);
        brute.observe(brute.size, 12, 0.3, 0.2, 1);
        brute.observe(hidden, 8, 0.7, 0, 0.25, 0.25, 0.25, 0.25);
        brute.observe(0, 10, 4, 0, -1, 0, 0, 0, 1);
        return List.of(
                new Tune.Fix("x" + hidden, Map.of(FROM.plus(3), 1.5, Period.year(2022), 0.7), List.of(), false),
                new Tune.Fix("x0", Map.of(FROM.plus(11), 2.0), List.of(), false),
                new Tune.Soft("x1", Map.of(FROM.plus(13), -1.0), 0.5, false),
                new Tune.Soft("e0", Map.of(FROM.plus(12), 0.3), 0.2, false),
                new Tune.Fix("x0", Map.of(FROM.plus(14), 4.0), List.of(), false, null, Tune.Transform.YEAR_ON_YEAR));
    }
}
