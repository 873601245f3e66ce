package io.obriy.engine.chains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixingTest {

    /** The figures are those that chains/mixing.py prints for the same skewed chains, which have ties. */
    @ParameterizedTest
    @CsvSource({
        "4, 1000, 0.5, 0, 1.0043310072094296, 1326.3461750432089, 2097.2324789329878, 0.19172956457513413",
        "2, 2001, 0.9, 0, 1.0164552816920511, 212.0664332670777, 413.7949430933861, 1.3140210134971653",
        "3, 500, 0.3, 0.2, 1.1175500474563858, 19.063519150428263, 59.25579561384289, 2.663762636608058",
        "1, 800, -0.3, 0, 0.9987652169470217, 1254.021963271184, 830.6019449825001, 0.18685789802308664",
    })
    void agreesWithNumpy(
            int count, int length, double memory, double drift, double rHat, double bulk, double tail, double error) {
        double[][] chains = new double[count][length];
        long state = 1;
        for (int c = 0; c < count; c++) {
            double x = 0;
            for (int t = 0; t < length; t++) {
                state = state * 48271 % 2147483647;
                x = memory * x + state / 2147483647.0 - 0.5;
                chains[c][t] = Math.floor(20 * Math.exp(x * (1 + drift * c) + drift * c));
            }
        }
        Summary summary = Summary.of(chains);
        assertThat(new double[] {summary.rHat(), summary.bulkEss(), summary.tailEss(), summary.monteCarloError()})
                .containsExactly(new double[] {rHat, bulk, tail, error}, within(1e-7));
        assertThat(Summary.warnings(Map.of("x", summary)).toString().contains("R-hat"))
                .isEqualTo(rHat > 1.01);
    }

    /** Odd and even lengths, too short for diagnostics, with ties, and so persistent as to need the transform. */
    @ParameterizedTest
    @CsvSource({
        "2, 1, 0, 0",
        "1, 2, 0, 0",
        "2, 3, 0, 0",
        "2, 5, 0, 0",
        "1, 9, 0.5, 0",
        "3, 41, -0.6, 2",
        "2, 500, 0.3, 0",
        "2, 501, 0.8, 1",
        "4, 300, 0.95, 0.2",
        "2, 1501, 0.999, 0",
        "1, 258, 1, 0",
    })
    void agreesWithTheDefinitions(int count, int length, double memory, double stepsPerUnit) {
        var random = new Random(length);
        double[][] chains = new double[count][length];
        for (double[] chain : chains) {
            double x = 0;
            for (int t = 0; t < length; t++) {
                x = memory * x + random.nextGaussian();
                chain[t] = stepsPerUnit > 0 ? Math.rint(x * stepsPerUnit) : x;
            }
        }
        assertThat(Summary.of(chains))
                .usingRecursiveComparison()
                .withEqualsForType(
                        (Double one, Double other) -> (one == null || other == null)
                                ? Objects.equals(one, other)
                                : Math.abs(one - other) <= 1e-9 * (1 + Math.abs(other)),
                        Double.class)
                .isEqualTo(PlainSummary.of(chains));
    }

    @Test
    void anAutoregressionHasItsKnownEffectiveSize() {
        var random = new Random(1);
        double[][] chains = new double[4][50_000];
        for (double[] chain : chains) {
            for (int t = 1; t < chain.length; t++) {
                chain[t] = 0.8 * chain[t - 1] + 0.6 * random.nextGaussian();
            }
        }
        Summary summary = Summary.of(chains);
        assertThat(summary.bulkEss()).isCloseTo(200_000 * 0.2 / 1.8, withinPercentage(8));
        assertThat(new double[] {summary.lower(), summary.hpdLower(), summary.upper(), summary.hpdUpper()})
                .containsExactly(new double[] {-1.645, -1.645, 1.645, 1.645}, within(0.06));
    }

    @Test
    void chainsThatNeverMoveHaveNoDiagnostics() {
        Summary summary = Summary.of(new double[][] {{1, 1, 1, 1, 1, 1, 1, 1}, {2, 2, 2, 2, 2, 2, 2, 2}});
        assertThat(summary.rHat()).isNull();
        assertThat(summary.bulkEss()).isNull();
        assertThat(Summary.warnings(Map.of("x", summary))).hasSize(2);
    }
}
