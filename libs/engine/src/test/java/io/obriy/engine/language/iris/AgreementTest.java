package io.obriy.engine.language.iris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Model;
import io.obriy.engine.response.ImpulseResponses;
import io.obriy.engine.solve.BalancedGrowthPath;
import io.obriy.engine.solve.Solver;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** IRIS models against the same ones in Dynare's language, and against closed forms. */
class AgreementTest {

    private static final String GROWTH = """
            !variables c = 0.4, k = 0.2, a = 1
            !log-variables !all-but
            !shocks e
            !parameters alpha = 0.3, beta = 0.95, rho = 0.8, k_bar
            !equations
              1/c = beta*alpha*a{+1}*k^(alpha - 1)/c{+1} !! 1 = beta*alpha*k^(alpha - 1);
              c + k = a*k{-1}^alpha;
              log(a) = rho*log(a{-1}) + e !! a = 1;
            !variables gap, level
            !log-variables !all-but gap
            !equations gap = 100*(k/k_bar - 1) !! gap = 0; level = k/&k;
            !steady-autovalues k_bar := k;
            !measurement-variables seen, growth
            !log-variables !all-but growth
            !measurement-equations seen = c; growth = pct(c);
            !dtrends log(seen) += log(3); growth += 2;
            """;

    private static Map<String, List<Double>> responses(Model model, String shock) {
        return ImpulseResponses.of(Solver.solve(model, Map.of()), Map.of(shock, 1.0), 12)
                .responses();
    }

    @Test
    void aGapModelRespondsAsItDoesInDynaresLanguage() {
        Model iris = ModelReader.read("""
                !transition_variables y, i, pi, pi4, !for core food !do pi_?, p_? !end
                !transition_shocks e_y, e_core, e_food
                !parameters w_core = 0.7, w_food = 1 - w_core
                !substitutions real := (i - pi[+1]);
                !transition_equations
                  y = 0.6*y{-1} + 0.2*y{+1} - 0.2*$real$ + e_y;
                  i = 0.7*i{-1} + 0.3*(2*pi4{+3} ... the rule looks a year ahead
                      + 0.5*y);
                  pi = !for ?s = core, food !do + w_?s*pi_?s !end;
                  pi4 = movavg(pi);
                  !for core, food !do
                    pi_? = 0.5*pi_?{-1} + 0.4*pi{1} + 0.1*y + e_?;
                    pi_? = 4*diff(p_?);
                  !end
                """);
        Model dynare = ModelReader.read("""
                var y i pi pi4 pi_core p_core pi_food p_food; varexo e_y e_core e_food;
                model(linear);
                  y = 0.6*y(-1) + 0.2*y(+1) - 0.2*i + 0.2*pi(+1) + e_y;
                  i = 0.7*i(-1) + 0.6*pi4(+3) + 0.15*y;
                  pi = 0.7*pi_core + 0.3*pi_food;
                  pi4 = (pi + pi(-1) + pi(-2) + pi(-3))/4;
                  pi_core = 0.5*pi_core(-1) + 0.4*pi(+1) + 0.1*y + e_core;
                  pi_food = 0.5*pi_food(-1) + 0.4*pi(+1) + 0.1*y + e_food;
                  p_core = p_core(-1) + pi_core/4;
                  p_food = p_food(-1) + pi_food/4;
                end;
                """);

        assertThat(iris.variableNames()).isEqualTo(dynare.variableNames());
        for (String shock : dynare.shockNames()) {
            Map<String, List<Double>> actual = responses(iris, shock);
            responses(dynare, shock)
                    .forEach((variable, path) -> assertThat(actual.get(variable))
                            .zipSatisfy(path, (one, other) -> assertThat(one).isCloseTo(other, within(1e-10))));
        }
    }

    /** Brock and Mirman's model, in which k = alpha*beta*a*k(-1)^alpha and c is in proportion. */
    @Test
    void aGrowthModelInLogsHasItsClosedForm() {
        Model model = ModelReader.read(GROWTH);

        double capital = Math.pow(0.3 * 0.95, 1 / 0.7);
        Map<String, Double> levels = BalancedGrowthPath.of(model, Map.of()).levels();
        assertThat(levels.get("k")).isCloseTo(capital, within(1e-9));
        assertThat(levels.get("seen")).isCloseTo(3 * (Math.pow(capital, 0.3) - capital), within(1e-9));
        assertThat(levels.get("growth")).isCloseTo(2, within(1e-9));

        Map<String, List<Double>> responses = responses(model, "e");
        double before = 0;
        for (int t = 0; t < 12; t++) {
            double now = 0.3 * before + Math.pow(0.8, t);
            for (String variable : List.of("k", "c", "seen", "level")) {
                assertThat(responses.get(variable).get(t)).isCloseTo(now, within(1e-8));
            }
            assertThat(responses.get("gap").get(t)).isCloseTo(100 * now, within(1e-6));
            assertThat(responses.get("growth").get(t)).isCloseTo(100 * (now - before), within(1e-6));
            before = now;
        }
    }
}
