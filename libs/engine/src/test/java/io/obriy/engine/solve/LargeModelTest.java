package io.obriy.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Expression.Dated;
import io.obriy.engine.model.Model;
import io.obriy.engine.response.ImpulseResponses;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class LargeModelTest {

    /** Linked economies of five variables, each with a lead of 19 and a lag of 8, in units up to 10^spread apart. */
    private static Model world(int countries, double reaction, double spread) {
        var random = new Random(1);
        var names = new StringBuilder();
        var equations = new StringBuilder();
        for (int c = 0; c < countries; c++) {
            names.append(" y# pi# i# r# p#".replace("#", "" + c));
            equations.append("""
                    y#[0] = 0.5*y#[-1] + 0.05*y#[-LAG] + 0.2*y#[1] - 0.2*r#[0] + 0.05*yNEXT[-1] + SHOCK;
                    pi#[0] = 0.5*pi#[-1] + 0.49*pi#[1] + 0.1*y#[0];
                    i#[0] = 0.6*i#[-1] + 0.4*(REACTION*pi#[0] + 0.5*y#[0]);
                    r#[0] = 0.9*(i#[0] - pi#[1]) + 0.1*(i#[LEAD] - pi#[1]);
                    p#[0] = p#[-1] + pi#[0]/4 + 0.5;
                    """.replace("#", "" + c)
                    .replace("NEXT", "" + (c + 1) % countries)
                    .replace("LEAD", c % 4 == 0 ? "19" : "1")
                    .replace("LAG", c % 4 == 1 ? "8" : "1")
                    .replace("REACTION", "" + (c == 1 ? reaction : 1.5 + random.nextDouble()))
                    .replace("SHOCK", c == 0 ? "e" : "0"));
        }
        String text = equations.toString();
        for (String name : names.toString().trim().split(" ", -1)) {
            double unit = name.equals("y0") ? 1 : Math.pow(10, spread * (random.nextDouble() - 0.5));
            text = text.replaceAll("\\b" + name + "\\[(-?\\d+)]", "(" + unit + "*" + name + "($1))");
        }
        return ModelReader.read("var" + names + "; varexo e; model(linear);\n" + text + "end;");
    }

    private static Map<String, List<Double>> responses(Solution solution) {
        return ImpulseResponses.of(solution, Map.of("e", 1.0), 40).responses();
    }

    @Test
    void fourHundredVariablesSatisfyTheirEquations() {
        Model model = world(80, 2, 0);
        long start = System.nanoTime();
        Solution solution = Solver.solve(model, Map.of());
        long solved = System.nanoTime();
        assertThat(BalancedGrowthPath.of(solution, Map.of()).changes().get("p7"))
                .isCloseTo(0.5, within(1e-9));
        System.out.printf(
                "%d states: solved in %.1f s, steady state in %.1f s%n",
                solution.stateCount(), (solved - start) / 1e9, (System.nanoTime() - solved) / 1e9);
        var paths = responses(solution);
        for (var equation : model.equations()) {
            for (int period = 0; period < 20; period++) {
                int now = period;
                double residual = equation.residual().evaluate(term -> {
                    int date = now + ((Dated) term).shift();
                    if (term.name().equals("e")) {
                        return date == 0 ? 1 : 0;
                    }
                    return date < 0 ? 0 : paths.get(term.name()).get(date);
                });
                assertThat(residual).isCloseTo(equation.residual().evaluate(term -> 0), within(1e-11));
            }
        }
    }

    @Test
    void unitsChangeNoResponse() {
        for (int countries : new int[] {3, 16}) {
            List<Double> plain =
                    responses(Solver.solve(world(countries, 2, 0), Map.of())).get("y0");
            for (double spread : new double[] {4, 8, 12}) {
                List<Double> scaled = responses(Solver.solve(world(countries, 2, spread), Map.of()))
                        .get("y0");
                for (int period = 0; period < plain.size(); period++) {
                    assertThat(scaled.get(period))
                            .as("%d countries, spread %s", countries, spread)
                            .isCloseTo(plain.get(period), within(1e-9));
                }
            }
        }
    }

    @Test
    void doublingAgreesWithQz() throws IOException {
        for (Model model : List.of(
                world(8, 2, 0),
                ModelReader.read(DynareAgreementTest.resource("long_leads.mod")),
                ModelReader.read(DynareAgreementTest.resource("uip_fx.mod")),
                ModelReader.read(
                        "var k c; varexo e; model(linear); k = 1.2*k(-1) - c + e; c(+1) = c - 0.2*k + 0.1*k(-1); end;"))) {
            var compiled = new CompiledModel(model);
            LinearSystem system = compiled.fill(model.values(Map.of()));
            DMatrixRMaj expected = new SaddlePath(system, compiled.lagged(), compiled.led()).ruleByQz();
            assertThat(new Doubling(system, compiled.lagged(), compiled.led())
                            .rule()
                            .orElseThrow()
                            .data)
                    .containsExactly(expected.data, within(1e-9));
        }
    }

    @Test
    void onePassiveCentralBankIsFoundAmongMany() {
        assertThatThrownBy(() -> Solver.solve(world(16, 0.2, 0), Map.of()))
                .hasMessageContainingAll("indeterminate", "pi1");
    }
}
