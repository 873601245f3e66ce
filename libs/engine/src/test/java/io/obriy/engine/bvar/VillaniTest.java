package io.obriy.engine.bvar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.obriy.series.Period;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Villani's (2009) Swedish model, against the posterior means that the R package SteadyStateBVAR publishes. */
class VillaniTest {

    private static final Path FILE =
            Path.of(System.getProperty("obriy.root"), "../shared/data/villani/villani2009.csv");

    private static final BvarSpec SPEC = new BvarSpec(
            List.of(
                    variable("dy_f", 0, 4, 1, 4, 2, 3),
                    variable("pi_f", 0, 4, 3, 5, 1.5, 2.5),
                    variable("i_f", 0.9, 1, 6, 8, 4.5, 5.5),
                    variable("dy", 0, 4, 1, 3.5, 2, 2.5),
                    variable("pi", 0, 4, 6, 8, 1.7, 2.3),
                    variable("i", 0.9, 1, 7, 10, 4, 4.5),
                    variable("q", 0.9, 1, 3.4, 4.5, 3.9, 4)),
            4,
            new Minnesota(0.2, 0.5, 1, 0.001),
            List.of(new Regime("fixed", null), new Regime("target", Period.quarter(1993, 1))),
            List.of(),
            null);

    private static Variable variable(String name, double ownLag, double divisor, double... ends) {
        return new Variable(
                name,
                ownLag,
                name.endsWith("_f"),
                List.of(
                        LevelPrior.between(ends[0] / divisor, ends[1] / divisor),
                        LevelPrior.between(ends[2] / divisor, ends[3] / divisor)));
    }

    @Test
    void meetsThePublishedMeans() throws IOException {
        String absent = FILE + " is absent";
        if (Boolean.parseBoolean(System.getenv("OBRIY_REQUIRE_OUTSIDE_FILES"))) {
            assertThat(FILE).as(absent).exists();
        }
        assumeTrue(Files.exists(FILE), absent);
        double[][] rows = Files.readAllLines(FILE).stream()
                .skip(1)
                .limit(102)
                .map(line -> Arrays.stream(line.split(","))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);

        BvarDraw mean = Gibbs.draw(
                        SPEC, new BvarData(Period.quarter(1980, 1), rows), GibbsSampling.of(2, 5000, 1), Examples.QUIET)
                .mean();

        assertThat(mean.steadyState()[1])
                .containsExactly(new double[] {0.58, 0.50, 4.95, 0.58, 0.49, 4.29, 3.92}, within(0.06));
        assertThat(IntStream.range(0, 7)
                        .mapToDouble(i -> mean.coefficient(i, i, 1))
                        .toArray())
                .containsExactly(new double[] {0.18, 0.32, 0.92, 0.23, 0.08, 0.76, 0.93}, within(0.06));
        assertThat(mean.coefficient(0, 3, 1)).isCloseTo(0, within(1e-4));
    }
}
