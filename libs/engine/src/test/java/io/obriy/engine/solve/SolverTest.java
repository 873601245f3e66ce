package io.obriy.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Expression.Shock;
import io.obriy.engine.model.Model;
import io.obriy.engine.response.ImpulseResponses;
import io.obriy.series.fault.InvalidInputException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverTest {

    private static Model model(String variables, String equations) {
        return ModelReader.read("var " + variables + "; varexo e;\nmodel(linear);\n" + equations + "\nend;");
    }

    private static List<Double> response(Model model, String variable, int periods, int delay) {
        return ImpulseResponses.of(Solver.solve(model, Map.of()), Map.of("e", 1.0), periods, delay)
                .responses()
                .get(variable);
    }

    private static void assertPath(List<Double> path, double... expected) {
        assertThat(path.stream().mapToDouble(Double::doubleValue).toArray()).containsExactly(expected, within(1e-10));
    }

    @Test
    void hybridEquationTakesTheStableRoot() {
        // The roots of 0.4 z^2 - z + 0.4 are 0.5 and 2.
        Model model = model("x", "x = 0.4*x(-1) + 0.4*x(+1) + 1 + e;");
        assertPath(response(model, "x", 3, 0), 1.25, 0.625, 0.3125);
        assertPath(response(model, "x", 3, 1), 0.625, 1.5625, 0.78125);
        assertThat(BalancedGrowthPath.of(model, Map.of()).levels().get("x")).isCloseTo(5, within(1e-12));
    }

    @Test
    void solvesStaticBackwardAndForwardModels() {
        assertPath(response(model("x y", "x + y = e; x - y = 0;"), "x", 2, 0), 0.5, 0);
        assertPath(response(model("x", "x = 0.5*x(-3) + e(-1);"), "x", 5, 0), 0, 1, 0, 0, 0.5);
        assertPath(response(model("x", "x = 0.5*x(+2) + e;"), "x", 6, 4), 0.25, 0, 0.5, 0, 1, 0);
        assertThat(Solver.solve(ModelReader.read("var x; model; x = 0.5*x(-1) + 1; end;"), Map.of())
                        .constant()
                        .get(0))
                .isEqualTo(1);
    }

    @Test
    void leadOfAShockActsOnlyWhenAnticipated() {
        Model model = model("x", "x = e(+2);");
        assertPath(response(model, "x", 3, 0), 0, 0, 0);
        assertPath(response(model, "x", 4, 3), 0, 1, 0, 0);
    }

    @Test
    void anticipatedPathSatisfiesTheEquationsAsWritten() throws IOException {
        Model model = ModelReader.read(DynareAgreementTest.resource("long_leads.mod"));
        Map<String, Double> parameters = model.values(Map.of()).parameters();
        Map<String, Double> shocks = Map.of("e_y", 1.0, "e_pi", -2.0, "e_i", 0.5, "e_target", 1.0);
        var paths = ImpulseResponses.of(Solver.solve(model, Map.of()), shocks, 30, 6)
                .responses();
        for (Equation equation : model.equations()) {
            double constant = equation.residual().evaluate(symbol -> parameters.getOrDefault(symbol.name(), 0.0));
            IntStream.range(0, 24)
                    .forEach(period -> assertThat(equation.residual().evaluate(symbol -> {
                                if (!(symbol instanceof Dated dated)) {
                                    return parameters.get(symbol.name());
                                }
                                int date = period + dated.shift();
                                if (dated instanceof Shock) {
                                    return date == 6 ? shocks.getOrDefault(dated.name(), 0.0) : 0;
                                }
                                return date < 0 ? 0 : paths.get(dated.name()).get(date);
                            }))
                            .isCloseTo(constant, within(1e-10)));
        }
    }

    @Test
    void driftReachesForwardLookingVariables() {
        // q is the discounted mean of a trend that grows by 2: the trend plus 2.
        Model model = model("x q", "x = x(-1) + 2 + e; q = 0.5*q(+1) + 0.5*x;");
        assertThat(Solver.solve(model, Map.of()).constant().data).containsExactly(new double[] {2, 4}, within(1e-12));
        var path = BalancedGrowthPath.of(model, Map.of());
        assertThat(path.level("q")).isEmpty();
        assertThat(path.change("q").orElseThrow()).isCloseTo(2, within(1e-12));
    }

    @Test
    void initialValuesChooseAmongOpenSteadyStates() throws IOException {
        String source = DynareAgreementTest.resource("long_leads.mod");
        var open = BalancedGrowthPath.of(ModelReader.read(source), Map.of());
        assertThat(open.levels()).containsOnlyKeys("y", "news");
        assertThat(open.changes()).doesNotContainKeys("p", "p_sum").containsEntry("pi", 0.0);
        assertThat(open.changes().get("output")).isCloseTo(0.5, within(1e-10));

        var pinned = BalancedGrowthPath.of(
                ModelReader.read(source + "initval; y = 9; target = 10*drift; pi = 1; end;"), Map.of("drift", 0.4));
        assertThat(pinned.levels().get("y")).isZero();
        assertThat(pinned.levels().get("pi")).isCloseTo(4, within(1e-9));
        assertThat(pinned.levels().get("i")).isCloseTo(5, within(1e-9));
        assertThat(pinned.changes().get("p")).isCloseTo(1, within(1e-9));
        assertThat(pinned.level("p")).isEmpty();
        assertThat(pinned.change("p_sum")).isEmpty();
    }

    @Test
    void acceleratingLevelHasNoSteadyChange() {
        assertThat(BalancedGrowthPath.of(model("g p", "g = g(-1) + 1 + e; p = p(-1) + g;"), Map.of())
                        .changes())
                .containsOnlyKeys("g");
    }

    @Test
    void repeatedUnitRootsAreStableHoweverTheyAreMixed() {
        var random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            double discount = 0.1 + 0.8 * random.nextDouble();
            Model model = model("a b c q", """
                    a = 4*a(-1) - 6*a(-2) + 4*a(-3) - a(-4) + e;
                    b = 3*b(-1) - 3*b(-2) + b(-3) + %s*e;
                    c = c(-4) + e;
                    q = %s*q(+1) + a + b + c;
                    """.formatted(random.nextDouble(), discount));
            assertPath(response(model, "a", 4, 0), 1, 4, 10, 20);
        }
    }

    @Test
    void solvesPureCyclesOfAnyLength() {
        for (int length = 2; length <= 24; length++) {
            for (double weight : new double[] {1, -1, 0.5}) {
                Model model = model("x q", "x = %s*x(-%d) + e; q = 0.5*q(+1) + x;".formatted(weight, length));
                assertPath(response(model, "q", 1, 0), 1 / (1 - weight * Math.pow(0.5, length)));
            }
        }
    }

    @Test
    void unitsDoNotMatter() {
        Model model = model("x y", "1e-9*x = 1e-9*(0.4*x(-1) + 0.4*x(+1) + 1 + e); y = 1e12*x;");
        assertPath(
                response(model, "y", 2, 0).stream().map(value -> value / 1e12).toList(), 1.25, 0.625);
        assertThat(BalancedGrowthPath.of(model, Map.of()).levels().get("y")).isCloseTo(5e12, within(1e3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x     | x = 2*x(+1) + e;                                        | indeterminate
            x     | x = 1.1*x(-1) + e;                                      | no stable solution
            x y   | x = 1.0005*x(-1) + e; y = 0.9995*y(-1);                 | no stable solution
            x y   | x = 1.00001*x(-1) + e; y = y(-1);                       | no stable solution
            x y   | x = 2*x(-1) + e; y = 2*y(+1);                           | rank condition
            x y z | z = e; x + y = z; 2*x + 2*y = z;                        | nothing determines x, y
            x y   | x = 0.5*x(-1) + y(+1); 3*x = 1.5*x(-1) + 3*y(+1) + e;   | singular
            x y   | x = 0.5*x(-1) + e; 2*y - y - y = 0;                     | nothing determines y
            x     | x = x(-1)/0;                                            | not a finite number
            x     | x = x(-99999);                                          | more than 2000 states
            """)
    void saysWhyThereIsNoSolution(String variables, String equations, String cause) {
        Model model = model(variables, equations);
        assertThatThrownBy(() -> Solver.solve(model, Map.of()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void oneCompiledModelGivesTheSameBitsOnManyThreads() throws IOException {
        Model model = ModelReader.read(DynareAgreementTest.resource("uip_fx.mod"));
        Solver solver = Solver.of(model);
        List<Solution> parallel = IntStream.range(0, 40)
                .parallel()
                .mapToObj(i -> solver.solve(Map.of("fx_management", i / 40.0)))
                .toList();
        for (int i = 0; i < 40; i++) {
            assertThat(parallel.get(i).transition().data)
                    .isEqualTo(Solver.solve(model, Map.of("fx_management", i / 40.0))
                            .transition()
                            .data);
        }
    }

    @Test
    void responsesRefuseABadRequestWithAllItsFaults() {
        Solution solution = Solver.solve(model("x", "x = e;"), Map.of());
        assertThatThrownBy(() -> ImpulseResponses.of(solution, Map.of("ee", 1.0), 0, -1))
                .hasMessageContainingAll("Did you mean 'e'", "periods:", "delay:");
    }
}
