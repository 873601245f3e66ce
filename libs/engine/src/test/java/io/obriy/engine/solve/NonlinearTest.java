package io.obriy.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Expression;
import io.obriy.engine.model.Model;
import io.obriy.engine.response.ImpulseResponses;
import io.obriy.series.fault.InvalidInputException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NonlinearTest {

    /** Brock and Mirman (1972): k = alpha beta a k(-1)^alpha exactly. */
    private static final String GROWTH = """
            var c k a; varexo e; parameters alpha beta;
            alpha = 0.3; beta = 0.95;
            model;
            1/c = beta*alpha*a(+1)*k^(alpha - 1)/c(+1);
            c + k = a*k(-1)^alpha;
            log(a) = 0.8*log(a(-1)) + e;
            end;
            """;

    private static List<Double> response(Solution solution, String variable, double size) {
        return ImpulseResponses.of(solution, Map.of("e", size), 3).responses().get(variable);
    }

    private static Model inLogs(String source, String... variables) {
        return ModelReader.read(source).toBuilder()
                .logVariables(List.of(variables))
                .build();
    }

    /** The numbers are those of Dynare 5.3's stoch_simul(order=1). */
    @Test
    void roundedSteadyStateIsKeptAsInDynare() {
        Solution solution = Solver.solve(ModelReader.read("""
                var c d y; varexo e;
                model; 1/c = 0.961538*1.04/c(+1); d = 1.04*d(-1) + c - y; log(y) = 0.5*log(y(-1)) + e; end;
                initval; y = 1; d = 0.5; c = 0.98; end;
                """), Map.of());
        assertThat(response(solution, "c", 1).get(2)).isCloseTo(0.07407325629506786, within(1e-12));
        assertThat(response(solution, "d", 1).get(2)).isCloseTo(-1.6203730370395961, within(1e-12));
    }

    @Test
    void guessThatMeetsAnEquationOnlyBecauseItsTermsAreTinyIsMended() {
        Solution solution = Solver.solve(ModelReader.read("""
                var c y; varexo e;
                model; 1/c = 1e-8*y; y = exp(e); end;
                initval; y = 1; c = 5e7; end;
                """), Map.of());
        assertThat(response(solution, "c", 1).get(0)).isCloseTo(-1e8, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "initval; c = 1; k = 1; a = 1; end;",
                "initval; c = 300; k = 0.001; end;",
                "steady_state_model; a = 1; s = alpha*beta; k = s^(1/(1 - alpha)); c = k/s - k; end;",
                "steady_state_model; k = (alpha*beta)^(1/(1 - alpha)); end;"
            })
    void brockMirmanMeetsItsClosedFormUnderOverrides(String steadyState) {
        Solver solver = Solver.of(ModelReader.read(GROWTH + steadyState));
        for (double alpha : new double[] {0.3, 0.6}) {
            Solution solution = solver.solve(Map.of("alpha", alpha));
            double capital = Math.pow(alpha * 0.95, 1 / (1 - alpha));
            assertThat(BalancedGrowthPath.of(solution, Map.of()).levels().get("k"))
                    .isCloseTo(capital, within(1e-12));
            assertThat(response(solution, "k", 1).get(1)).isCloseTo(capital * (alpha + 0.8), within(1e-12));
        }
    }

    @Test
    void growingLogVariablesFollowTheExactRule() {
        Model model = inLogs(GROWTH.replace("log(a) = 0.8*log(a(-1)) + e", "a = 1.02*a(-1)*exp(e)"), "c", "k", "a");
        Solution solution = Solver.solve(model, Map.of());
        assertThat(solution.constant().get(1)).isCloseTo(Math.log(0.3 * 0.95 * 1.02), within(1e-10));
        assertThat(response(solution, "k", 1).get(1)).isCloseTo(1.3, within(1e-10));
        assertThat(BalancedGrowthPath.of(model, Map.of()).changes().get("c"))
                .isCloseTo(Math.pow(1.02, 1 / 0.7), within(1e-10));
    }

    @Test
    void agreesWithDynare() throws IOException {
        Solution solution = Solver.solve(ModelReader.read(DynareAgreementTest.resource("habit_rbc.mod")), Map.of());
        Map<String, Double> levels = BalancedGrowthPath.of(solution, Map.of()).levels();
        assertThat(levels.get("k")).isCloseTo(111.310366897, withinPercentage(1e-6));
        assertThat(levels.get("lambda")).isCloseTo(0.0902528049208, withinPercentage(1e-6));
        assertThat(response(solution, "c", 0.01).get(2)).isCloseTo(0.00728228962999, withinPercentage(1e-6));
        assertThat(response(solution, "gap", 0.01).get(2)).isCloseTo(1.13016412766, withinPercentage(1e-6));
    }

    @Test
    void tinyMarginalUtilityIsNotTakenForZero() {
        Model model = ModelReader.read("""
                var c k m; varexo e;
                model; m = c^(-3); m = 0.95*m(+1)*300*k^(-0.7); c + k = 1000*exp(e)*k(-1)^0.3; end;
                initval; c = 7000; k = 2000; m = 1e-12; end;
                """);
        Solution solution = Solver.solve(model, Map.of());
        // The response of m must be -3 m/c times that of c.
        double slope = -3 * solution.anchors().get("m") / solution.anchors().get("c");
        assertThat(response(solution, "m", 1).get(1))
                .isCloseTo(slope * response(solution, "c", 1).get(1), withinPercentage(1e-8));
        assertThat(solution.anchors().get("k")).isCloseTo(Math.pow(285, 1 / 0.7), withinPercentage(1e-8));
    }

    @Test
    void vanishingEconomyIsNoSteadyState() {
        Model model = ModelReader.read("""
                var y c k h; varexo e;
                model;
                2.95*c*h = 0.64*y;
                k = 0.99*c/c(+1)*(0.36*y(+1) + 0.975*k);
                y = exp(e)*k(-1)^0.36*h^0.64;
                k = y - c + 0.975*k(-1);
                end;
                """);
        Map<String, Double> levels = Solver.solve(model, Map.of()).anchors();
        assertThat(levels.get("y") / levels.get("k")).isCloseTo((1 / 0.99 - 0.975) / 0.36, within(1e-12));
    }

    @Test
    void unitRootKeepsItsGuessAndALevelMayDrift() {
        Model model = ModelReader.read(
                "var x y p; varexo e; model; x = x(-1) + e; y = x^2; p = p(-1) + log(x); end; initval; x = 3; y = 9; end;");
        assertThat(response(Solver.solve(model, Map.of()), "y", 1).get(0))
                .as("a flat path, at x = 1, is preferred")
                .isCloseTo(2, within(1e-9));
        Model open = ModelReader.read(
                "var x y p; varexo e; model; x = x(-1) + e; y = x^2; p = p(-1) + 2; end; initval; x = 3; end;");
        var path = BalancedGrowthPath.of(open, Map.of());
        assertThat(path.levels().get("y")).isCloseTo(9, within(1e-9));
        assertThat(path.changes().get("p")).isCloseTo(2, within(1e-9));
    }

    @Test
    void steadyVersionSettlesAnOpenLevel() {
        for (String second : List.of("y = 8*x", "y = x^2")) {
            Model model = ModelReader.read("var x y; varexo e; model; x = x(-1) + e; " + second + "; end;");
            Model pinned = model.toBuilder()
                    .equations(List.of(
                            model.equations()
                                    .get(0)
                                    .withSteadyVersion(new Expression.Variable("x", 0), new Expression.Constant(8)),
                            model.equations().get(1)))
                    .build();
            assertThat(BalancedGrowthPath.of(pinned, Map.of()).levels().get("y"))
                    .isCloseTo(64, within(1e-9));
        }
    }

    @Test
    void closedFormMaySetAParameter() {
        Solver solver = Solver.of(
                ModelReader.read(
                        "var x; varexo e; parameters b t; t = 2; model; x^2 = b + e; end; steady_state_model; x = -t; b = t^2; end;"));
        assertThat(response(solver.solve(Map.of("t", 5.0)), "x", 1).get(0)).isCloseTo(-0.1, within(1e-14));
        assertThatThrownBy(() -> solver.solve(Map.of("b", 1.0))).hasMessageContaining("'b' cannot be overridden");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x = 0.5*x(-1) + e; [name='square'] y^2 + 1 = x; end;                   | residuals: 'square' (line 1) is off by 1
            x = e; log(y) = log(x - 1); end;                                       | takes the log
            x = e; y^2 = 4 + x; end; steady_state_model; x = 0; y = 3; end;        | closed form does not solve
            x = x(-1) + 1 + e; y = exp(x); end;                                    | No steady state
            x = x(-1) + 1 + e; y = x - STEADY_STATE(x); end;                       | of 'x', which grows
            """)
    void saysWhyThereIsNoSteadyState(String rest, String cause) {
        assertThatThrownBy(() -> Solver.solve(ModelReader.read("var x y; varexo e; model; " + rest), Map.of()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
