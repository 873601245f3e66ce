package io.obriy.engine.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.condition.Observable;
import io.obriy.engine.condition.Projection;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Model;
import io.obriy.engine.solve.Solver;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LikelihoodTest {

    private static final Period FROM = Period.quarter(2005, 1);

    private static final Model ECONOMY = ModelReader.read("""
            var y (shock='e_y') pi i p real g trend level; varexo e_y e_pi e_i e_g;
            parameters rho taylor slope half;
            rho = 0.6; taylor = 1.8; slope = 0.1; half = rho/3;
            model(linear);
            y = rho*y(-1) + half*y(+1) - 0.2*(i - pi(+1) - 1) + e_y;
            pi = 0.4*pi(-1) + 0.6*pi(+2) + slope*y + e_pi;
            i = 0.5*i(-1) + 0.5*(3 + taylor*(pi(+1) - 2) + 0.5*y) + e_i;
            p = p(-1) + pi/4;
            real = i - pi;
            g = g(-1) + e_g;
            trend = trend(-1) + g;
            level = trend + y;
            end;
            shocks; var e_y; stderr rho; var e_pi; stderr 1; var e_i; stderr 0.25; var e_g; stderr 0.2;
            var e_y, e_i = 0.03; end;
            varobs level p i;
            """);

    private static ProjectionSpec history(Model model, int periods, double missing, long seed) {
        var random = new Random(seed);
        List<Series> data = new ArrayList<>();
        for (String name : model.observables()) {
            double[] values = new double[periods];
            Arrays.setAll(values, t -> random.nextDouble() < missing ? Double.NaN : 2 + 0.2 * random.nextGaussian());
            data.add(Series.of(name, FROM, values));
        }
        List<Observable> observables = model.observables().stream()
                .map(name -> new Observable(name, 0))
                .toList();
        return new ProjectionSpec(
                FROM, FROM.plus(periods), 0, Databank.of(data), observables, model.pairedShocks(), List.of());
    }

    /** Compares points around the calibration, and gives the number that needed no plain step. */
    private static int compare(Likelihood likelihood, int points, double spread) {
        var random = new Random(1);
        var fast = (FastEvaluator) likelihood.evaluator();
        int quick = 0;
        for (int k = 0; k < points; k++) {
            double[] point = Arrays.stream(likelihood.calibrated())
                    .map(value -> (value == 0 ? 0.2 : value) * (1 + spread * random.nextGaussian()))
                    .toArray();
            Outcome expected = likelihood.plainEvaluator().evaluate(point);
            Outcome actual = fast.evaluate(point);
            assertThat(actual).isEqualTo(likelihood.evaluator().evaluate(point));
            if (expected instanceof Outcome.Value value) {
                double tolerance = 1e-9 + 1e-10 * Math.abs(value.logLikelihood());
                assertThat(actual.logLikelihood()).isCloseTo(value.logLikelihood(), within(tolerance));
            } else {
                assertThat(actual).isEqualTo(expected);
            }
            quick += Double.isFinite(fast.quickly(point)) ? 1 : 0;
        }
        return quick;
    }

    @Test
    void anAutoregressionHasItsClosedForm() {
        Model model = ModelReader.read(
                "var x; varexo e; parameters rho; rho = 0.2; model(linear); x = 1 + rho*x(-1) + e; end; varobs x;");
        ProjectionSpec history = history(model, 30, 0, 1);
        double[] x = history.data().get("x").values();
        double conditional = 0;
        for (int t = 1; t < x.length; t++) {
            conditional += logDensity(x[t] - 1 - 0.6 * x[t - 1], 0.25);
        }
        double[] expected = {conditional + logDensity(x[0] - 2.5, 0.25 / 0.64), conditional};
        for (int presample = 0; presample < 2; presample++) {
            Likelihood likelihood = Likelihood.of(model, Map.of(), List.of("rho", "std_e"), history, presample);
            assertThat(likelihood.evaluator().evaluate(new double[] {0.6, 0.5}).logLikelihood())
                    .isCloseTo(expected[presample], within(1e-11));
            assertThat(likelihood.observationCount()).isEqualTo(30 - presample);
            assertThat(likelihood.calibrated()).containsExactly(0.2, 0);
        }
    }

    private static double logDensity(double error, double variance) {
        return -(Math.log(2 * Math.PI * variance) + error * error / variance) / 2;
    }

    @Test
    void theUipModelAgreesWithThePlainWay() throws IOException {
        try (var stream = getClass().getResourceAsStream("/io/obriy/engine/solve/uip_fx.mod")) {
            Model model = ModelReader.read(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
            for (double missing : new double[] {0, 0.2}) {
                Likelihood likelihood =
                        Likelihood.of(model, Map.of(), model.parameterNames(), history(model, 57, missing, 2), 0);
                assertThat(compare(likelihood, 20, 0.05)).isEqualTo(20);
            }
        }
    }

    @Test
    void unitRootsTunesSizesAndCorrelationsAgreeWithThePlainWay() {
        ProjectionSpec history = history(ECONOMY, 40, 0.15, 3)
                .withTunes(List.of(
                        new Tune.Shock("e_pi", Map.of(FROM.plus(5), 1.0), false),
                        new Tune.Soft("real", Map.of(FROM.plus(9), 0.5, Period.parse("2010"), 1.0), 0.3, false),
                        new Tune.Soft("e_g", Map.of(FROM.plus(11), 0.1), 0.1, false),
                        new Tune.Fix("y", Map.of(FROM.plus(14), -1.0), List.of(), false),
                        new Tune.Fix("pi", Map.of(FROM.plus(30), 1.0), List.of("e_pi", "e_y"), false)))
                .withShockSizes(Map.of("e_y", Map.of(Period.parse("2009"), 4.0)));
        List<String> names = List.of("rho", "taylor", "std_e_i", "std_p", "corr_e_pi__e_g");
        for (int presample : new int[] {0, 1, 6}) {
            Likelihood likelihood = Likelihood.of(ECONOMY, Map.of("slope", 0.15), names, history, presample);
            assertThat(compare(likelihood, 15, 0.05)).isEqualTo(15);
            assertThat(compare(likelihood, 40, 0.6)).isBetween(1, 39);
        }
        Map<String, Double> error = Map.of("std_p", 0.1);
        Likelihood likelihood = Likelihood.of(ECONOMY, error, names, history, 0);
        assertThat(likelihood.evaluator().evaluate(likelihood.calibrated()).logLikelihood())
                .isCloseTo(Projection.of(Solver.solve(ECONOMY, error), history).logLikelihood(), within(1e-8));
    }

    @Test
    void readingsOfUnchangingVarianceAgreeWithThePlainWayAmongFewOrManyUncertainStates() {
        for (int lag : new int[] {1, 5, 6, 7, 12}) {
            Model model = ModelReader.read("""
                    var y oil world level hidden noisy; varexo e_y e_oil e_world e_level e_hidden;
                    parameters rho; rho = 0.7;
                    model(linear);
                    oil = 1 + rho*oil(-1) + e_oil;
                    world = 0.5*world(-1) + 0.3*oil + e_world;
                    hidden = 0.4*hidden(-1) + 0.3*hidden(-%d) + e_hidden;
                    level = level(-1) + 0.1*oil + e_level;
                    y = level + hidden + world + e_y;
                    noisy = world + e_y;
                    end;
                    shocks; var e_y = 1; var e_oil = 4; var e_world = 0.5; var e_level = 0.1; var e_hidden = 1;
                    corr e_oil, e_hidden = 0.4; var noisy; stderr 0.5; end;
                    varobs y oil noisy world;
                    """.formatted(lag));
            ProjectionSpec history = history(model, 70, 0.04, lag)
                    .withTunes(List.of(
                            new Tune.Fix("hidden", Map.of(FROM.plus(14), -1.0), List.of("e_hidden"), false),
                            new Tune.Shock("e_oil", Map.of(FROM.plus(20), 1.0), false)))
                    .withShockSizes(Map.of("e_oil", Map.of(Period.parse("2012"), 4.0)));
            Likelihood likelihood = Likelihood.of(model, Map.of(), List.of("rho", "std_e_oil"), history, lag % 3);
            assertThat(compare(likelihood, 4, 0.05)).isEqualTo(4);
        }
    }

    @Test
    void aReadingWithLittleOrNoNoiseOfItsOwnAgreesWithThePlainWay() {
        Model model = ModelReader.read("""
                var x y z; varexo e_x e_y e_z; parameters rho; rho = 0.9;
                model(linear); x = rho*x(-1) + e_x; y = x(-1) + e_y; z = 0.5*z(-1) + y + e_z; end;
                shocks; var e_x = 1; var e_z = 1; end; varobs y z;
                """);
        for (double noise : new double[] {1, 0.02, 0.005, 1e-6, 0}) {
            Likelihood likelihood =
                    Likelihood.of(model, Map.of("std_e_y", noise), List.of("rho"), history(model, 40, 0, 1), 0);
            assertThat(compare(likelihood, 3, 0.02)).isEqualTo(3);
        }
    }

    @Test
    void randomModelsAgreeWithThePlainWay() {
        int quick = 0;
        for (int seed = 0; seed < 60; seed++) {
            var random = new Random(seed);
            var source =
                    new StringBuilder("var x0 x1 x2 x3 w; varexo e0 e1 e2 e3; parameters a; a = 1; model(linear);");
            for (int i = 0; i < 4; i++) {
                source.append("x" + i + " = 0.3 + e" + i);
                for (int term = 0; term < 3; term++) {
                    source.append(" + a*(" + (random.nextInt(90) - 45) / 100.0 + ")*x" + random.nextInt(4) + "("
                            + (random.nextInt(5) - 2) + ")");
                }
                source.append(";");
            }
            source.append("w = " + List.of("1", "0.9", "-1").get(seed % 3) + "*w(-1) + x3; end; shocks;");
            source.append("var e0 = 1; var e1 = 2; var e2 = 0.5; var e3 = 1; end; varobs x0 x1 w;");
            Model model = ModelReader.read(source.toString());
            ProjectionSpec history = history(model, 80, seed % 2 * 0.1, seed);
            quick += compare(Likelihood.of(model, Map.of(), List.of("a", "std_e1"), history, 0), 3, 0.3);
        }
        assertThat(quick).isGreaterThan(80);
    }

    @Test
    void aNonlinearModelIsSolvedThePlainWay() {
        Model model = ModelReader.read("""
                var x; varexo e; parameters a; a = 4;
                model; x^2 = a + 0.5*(x(-1)^2 - a) + e; end;
                initval; x = 2; end; shocks; var e = 1; end; varobs x;
                """);
        Likelihood likelihood = Likelihood.of(model, Map.of(), List.of("a"), history(model, 20, 0, 1), 0);
        assertThat(compare(likelihood, 5, 0.1)).isZero();
        assertThat(likelihood.evaluator().evaluate(new double[] {-1})).isEqualTo(Rejection.NO_STEADY_STATE);
    }

    @Test
    void eachRejectionHasItsKindAndAnExplanation() {
        Model model = ModelReader.read("""
                var x y; varexo e; parameters a b; a = 0.5; b = 0.5;
                model(linear); x = a*x(-1) + e; y = b*y(+1) + x; end; varobs y;
                """);
        Likelihood likelihood = Likelihood.of(model, Map.of(), List.of("a", "b", "std_e"), history(model, 9, 0, 1), 0);
        Evaluator evaluator = likelihood.evaluator();
        Map.of(
                        Rejection.NO_STABLE_SOLUTION, new double[] {1.1, 0.5, 1},
                        Rejection.INDETERMINATE, new double[] {0.5, 1.1, 1},
                        Rejection.IMPOSSIBLE_VALUE, new double[] {0.5, 0.5, -1},
                        Rejection.SINGULAR, new double[] {0.5, 0.5, 0})
                .forEach((rejection, point) -> {
                    assertThat(evaluator.evaluate(point)).isEqualTo(rejection);
                    assertThat(likelihood.explain(point)).isNotEmpty();
                });
        assertThat(evaluator.evaluate(new double[] {Double.NaN, 0.5, 1})).isEqualTo(Rejection.IMPOSSIBLE_VALUE);
        assertThat(likelihood.explain(new double[] {0.5, 0.5, 1})).isEmpty();
    }

    @Test
    void aKeptSolutionChangesNoBit() {
        Likelihood likelihood =
                Likelihood.of(ECONOMY, Map.of(), List.of("taylor", "std_e_i"), history(ECONOMY, 20, 0, 1), 0);
        Evaluator used = likelihood.evaluator();
        for (double[] point : new double[][] {{2, 1}, {2, 3}, {2, -1}, {2, 2}, {-3, 1}, {-3, 2}, {2, 1}}) {
            assertThat(used.evaluate(point)).isEqualTo(likelihood.evaluator().evaluate(point));
        }
    }

    @Test
    void wrongNamesAndPresamplesAreRefused() {
        ProjectionSpec history = history(ECONOMY, 8, 0, 1);
        assertThatThrownBy(() -> Likelihood.of(ECONOMY, Map.of(), List.of("e_y", "rho", "rho"), history, 0))
                .hasMessageContaining("std_e_y")
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> Likelihood.of(ECONOMY, Map.of(), List.of("rho"), history, 8))
                .hasMessageContaining("presample of 8");
    }
}
