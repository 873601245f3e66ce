package io.obriy.data.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HodrickPrescottTest {

    private static final Period START = Period.quarter(2000, 1);

    @ParameterizedTest
    @CsvSource({"3,1600,0", "40,0.01,0.3", "60,1600,0", "60,1600,0.4", "60,129600,0.2", "60,1e14,0.2"})
    void equalsTheDenseSolution(int length, double lambda, double shareMissing) {
        var random = new Random(length);
        double[] values = new double[length];
        double level = 500;
        for (int t = 0; t < length; t++) {
            level += 1 + random.nextGaussian();
            values[t] = t > 0 && t < length - 1 && random.nextDouble() < shareMissing ? Double.NaN : level;
        }
        assertThat(trend(Series.of("x", START, values), lambda).values())
                .containsExactly(dense(values, lambda), within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"1600,Infinity,Infinity", "1600,5,Infinity", "1,Infinity,300", "129600,0.5,40"})
    void tunedTrendsEqualTheDenseSolutionOnBothSides(double lambda, double levelWeight, double growthWeight) {
        var random = new Random(1);
        Series x = Alignment.tabulate(
                "x",
                START,
                START.plus(29),
                t -> t.since(START) % 7 == 5 ? Double.NaN : t.since(START) + random.nextGaussian());
        var tunes = new TrendTunes(
                Alignment.overlay(Series.of("level", START.plus(10), 13), Series.of("level", START.plus(33), 30)),
                levelWeight,
                Series.of("growth", START.plus(28), 0.5, 0.4, 0.3),
                growthWeight);
        var filter = new HodrickPrescott(x, lambda, tunes);
        assertThat(filter.twoSided().values()).containsExactly(constrained(x, lambda, tunes, 34), within(1e-7));
        Series oneSided = filter.oneSided();
        for (int t = 0; t < 34; t++) {
            assertThat(oneSided.value(t)).isCloseTo(constrained(x, lambda, tunes, t + 1)[t], within(1e-7));
        }
    }

    /** The first-order conditions over the first n periods, with a Lagrange multiplier for each tune. */
    private static double[] constrained(Series x, double lambda, TrendTunes tunes, int n) {
        var system = new SimpleMatrix(3 * n, 3 * n);
        var right = new SimpleMatrix(3 * n, 1);
        for (int t = 0; t < n; t++) {
            Period period = START.plus(t);
            if (!Double.isNaN(x.at(period))) {
                system.set(t, t, system.get(t, t) + 1);
                right.set(t, x.at(period));
            }
            if (t >= 2) {
                var row = new SimpleMatrix(1, 3 * n);
                row.setRow(0, t - 2, 1, -2, 1);
                system = system.plus(lambda, row.transpose().mult(row));
            }
            for (int kind = 1; kind <= 2; kind++) {
                int at = kind * n + t;
                double target = kind == 1 ? tunes.levelIn(period) : tunes.growthIn(period);
                if (Double.isNaN(target)) {
                    system.set(at, at, 1);
                    continue;
                }
                for (int back = 0; back < kind; back++) {
                    system.set(at, t - back, 1 - 2 * back);
                    system.set(t - back, at, 1 - 2 * back);
                }
                system.set(at, at, -1 / (kind == 1 ? tunes.levelWeight() : tunes.growthWeight()));
                right.set(at, target);
            }
        }
        return Arrays.copyOf(system.solve(right).getDDRM().data, n);
    }

    @Test
    void theTrendBridgesAGapAndTheGapDoesNot() {
        Series line = Series.of("x", START, Double.NaN, 1, 2, Double.NaN, 4, Double.NaN);
        assertThat(trend(line, 1600).start()).isEqualTo(START.plus(1));
        assertThat(trend(line, 1600).values()).containsExactly(new double[] {1, 2, 3, 4}, within(1e-10));
        assertThat(gap(line, 1600).value(2)).isNaN();
    }

    @Test
    void keepsAStraightLineOfAMillionPoints() {
        double[] line =
                IntStream.range(0, 1_000_000).mapToDouble(t -> 3 + t * 1e-3).toArray();
        double[] gap =
                gap(Series.of("x", new Period(Frequency.DAILY, 0), line), 1600).values();
        assertThat(Arrays.stream(gap).map(Math::abs).max().orElseThrow()).isLessThan(1e-8);
    }

    private static Series trend(Series series, double lambda) {
        return new HodrickPrescott(series, lambda, TrendTunes.NONE).twoSided();
    }

    private static Series gap(Series series, double lambda) {
        var filter = new HodrickPrescott(series, lambda, TrendTunes.NONE);
        return filter.gap(filter.twoSided());
    }

    /** Solves (W + lambda D'D) trend = W y by Gaussian elimination, to 34 digits. */
    private static double[] dense(double[] y, double lambda) {
        int n = y.length;
        MathContext digits = MathContext.DECIMAL128;
        BigDecimal[][] system = new BigDecimal[n][n + 1];
        for (int i = 0; i < n; i++) {
            Arrays.fill(system[i], BigDecimal.ZERO);
            if (!Double.isNaN(y[i])) {
                system[i][i] = BigDecimal.ONE;
                system[i][n] = BigDecimal.valueOf(y[i]);
            }
        }
        int[] difference = {1, -2, 1};
        for (int t = 0; t + 2 < n; t++) {
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 3; j++) {
                    system[t + i][t + j] =
                            system[t + i][t + j].add(BigDecimal.valueOf(lambda * difference[i] * difference[j]));
                }
            }
        }
        for (int pivot = 0; pivot < n; pivot++) {
            for (int i = 0; i < n; i++) {
                BigDecimal factor = system[i][pivot].divide(system[pivot][pivot], digits);
                for (int j = pivot; i != pivot && j <= n; j++) {
                    system[i][j] = system[i][j].subtract(factor.multiply(system[pivot][j], digits), digits);
                }
            }
        }
        return IntStream.range(0, n)
                .mapToDouble(i -> system[i][n].divide(system[i][i], digits).doubleValue())
                .toArray();
    }
}
