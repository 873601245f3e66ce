package io.obriy.engine.simultaneous;

import static io.obriy.engine.simultaneous.Examples.fix;
import static io.obriy.engine.simultaneous.Examples.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.obriy.engine.regression.LeastSquares;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Klein's (1950) Model I, from a file with no marks. */
class KleinTest {

    private static final Path FILE = Path.of(System.getProperty("obriy.root"), "../shared/data/klein/klein1.csv");
    private static final SimultaneousModel KLEIN = model("""
            var cn i w1 y p k;
            varexo g t w2 time;
            parameters a0 a1 a2 a3 b0 b1 b2 b3 c0 c1 c2 c3;
            a0=0; a1=0; a2=0; a3=0; b0=0; b1=0; b2=0; b3=0; c0=0; c1=0; c2=0; c3=0;
            model;
            cn = a0 + a1*p + a2*p(-1) + a3*(w1 + w2);
            i = b0 + b1*p + b2*p(-1) + b3*k(-1);
            w1 = c0 + c1*(y + t - w2) + c2*(y(-1) + t(-1) - w2(-1)) + c3*time;
            y = cn + i + g - t;
            p = y - (w1 + w2);
            k = k(-1) + i;
            end;
            """);

    private static Databank data;
    private static Regressions estimated;
    private static SimulationSpec spec;

    @BeforeAll
    static void estimate() throws IOException {
        if (Boolean.parseBoolean(System.getenv("OBRIY_REQUIRE_OUTSIDE_FILES"))) {
            assertThat(FILE).exists();
        }
        assumeTrue(Files.exists(FILE), FILE + " is absent");
        List<String[]> rows =
                Files.readAllLines(FILE).stream().map(line -> line.split(",")).toList();
        data = Databank.of(IntStream.range(1, rows.get(0).length)
                .mapToObj(j -> Series.of(
                        rows.get(0)[j],
                        Period.year(1920),
                        rows.stream()
                                .skip(1)
                                .mapToDouble(row -> row[j].isEmpty() ? Double.NaN : Double.parseDouble(row[j]))
                                .toArray()))
                .toList());
        estimated = Regressions.estimate(KLEIN, RegressionSpec.of(data));
        spec = SimulationSpec.of(Period.year(1923), 19, data).withParameters(estimated.parameters());
    }

    /** From R: summary(lm(cn ~ p + L(p) + I(w1 + w2))) and the like, with L(x) = c(NA, head(x, -1)). */
    @Test
    void leastSquaresAgreesWithR() {
        double[][] expected = {
            {
                16.23660027,
                0.19293438,
                0.08988490,
                0.79621875,
                1.30269827,
                0.09121017,
                0.09064794,
                0.03994392,
                0.98100819,
                0.97765670,
                1.02553999,
                1.36747405
            },
            {
                10.12578854,
                0.47963564,
                0.33303871,
                -0.11179468,
                5.46554654,
                0.09711457,
                0.10085923,
                0.02672756,
                0.93134811,
                0.91923307,
                1.00944662,
                1.81018391
            },
            {
                1.49704385,
                0.43947697,
                0.14608995,
                0.13024523,
                1.27003203,
                0.03240759,
                0.03742313,
                0.03191031,
                0.98741398,
                0.98519291,
                0.76714712,
                1.95843424
            }
        };
        assertThat(estimated.fits()).hasSize(3);
        for (int e = 0; e < 3; e++) {
            EquationFit fit = estimated.fits().get(e);
            double[] found = Stream.of(
                            fit.coefficients().values().stream().map(LeastSquares.Estimate::value),
                            fit.coefficients().values().stream().map(LeastSquares.Estimate::standardError),
                            Stream.of(fit.rSquared(), fit.adjustedRSquared(), fit.standardError(), fit.durbinWatson()))
                    .flatMap(Function.identity())
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            assertThat(found).containsExactly(expected[e], within(1e-8));
            assertThat(fit.observations()).isEqualTo(21);
        }
        assertThat(estimated.fits().get(0).coefficients().get("a1").pValue()).isCloseTo(0.04947352, within(1e-8));
        assertThat(estimated.parameters().get("std_e_cn")).isCloseTo(1.02553999, within(1e-8));
    }

    @Test
    void givesThePublishedPathAndMultiplier() {
        var simulator = new Simulator(KLEIN, spec);
        Series y = simulator.run().variables().get("y");
        assertThat(y.at(Period.year(1923))).isCloseTo(56.030562, within(1e-6));
        assertThat(y.at(Period.year(1941))).isCloseTo(93.445914, within(1e-6));
        assertThat(simulator.multipliers("g", 1, false).impact("y")).isCloseTo(3.661807, within(1e-6));
        assertThat(KLEIN.blocks()).containsExactly(List.of("cn", "i", "w1", "y", "p"), List.of("k"));
        assertThat(simulator.multipliers("g", 2, true).interim().get("y").values())
                .containsExactly(
                        simulator
                                .multipliers("g", 1, false)
                                .cumulative()
                                .get("y")
                                .values(),
                        within(1e-9));
    }

    @Test
    void theResidualsAreTheAddFactorsThatReproduceHistory() {
        Simulation tracked = new Simulator(KLEIN, spec).tracking(data);
        assertThat(tracked.warnings()).isEmpty();
        assertThat(tracked.addFactors().get("e_i").values())
                .containsExactly(
                        estimated
                                .fits()
                                .get(1)
                                .residuals()
                                .between(spec.start(), null)
                                .values(),
                        within(1e-9));
        Databank again = new Simulator(KLEIN, spec.withAddFactors(tracked.addFactors()))
                .run()
                .variables();
        for (String name : KLEIN.variables()) {
            assertThat(again.get(name).values()).containsExactly(data.get(name).values(), within(1e-9));
        }
    }

    @Test
    void aStaticSimulationIsAChainOfOneYearForecasts() {
        Series y = new Simulator(KLEIN, spec.asStatic()).run().variables().get("y");
        for (Period year : List.of(Period.year(1923), Period.year(1932), Period.year(1941))) {
            var single = SimulationSpec.of(year, 1, data).withParameters(spec.parameters());
            assertThat(y.at(year))
                    .isCloseTo(
                            new Simulator(KLEIN, single)
                                    .run()
                                    .variables()
                                    .get("y")
                                    .at(year),
                            within(1e-10));
        }
    }

    @Test
    void spendingReachesATargetForIncome() {
        Simulation run = new Simulator(KLEIN, spec.withTunes(List.of(fix("y", "1923", 60, "g")))).run();
        assertThat(run.variables().get("y").at(spec.start())).isEqualTo(60);
        assertThat(run.exogenous().get("g").at(spec.start()) - data.get("g").at(spec.start()))
                .isCloseTo((60 - 56.030562) / 3.661807, within(1e-6));
    }

    @Test
    void aFixOfIncomeKeepsItsIdentity() {
        Simulation run = new Simulator(KLEIN, spec.withTunes(List.of(fix("y", "1925", 60)))).run();
        assertThat(run.variables().get("y").at(Period.year(1925))).isCloseTo(60, within(1e-10));
        assertThat(run.addFactors().names()).containsExactlyInAnyOrder("e_cn", "e_i", "e_w1");
    }
}
