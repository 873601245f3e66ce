package io.obriy.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Model;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** The quick way to a solution against the plain one. */
class RuleTest {

    private static final int STABLE_SEED = 1;

    /** Twelve variables in different units with random leads and lags, and a further equation for w. */
    private static Model random(int seed, String last) {
        var random = new Random(seed);
        var names = new StringBuilder("var w");
        var equations = new StringBuilder();
        for (int i = 0; i < 12; i++) {
            names.append(" x").append(i);
            equations.append(unit(i) + "x" + i + " = 0.3 + " + (i % 3 == 0 ? "e" : "0.5*u"));
            for (int shift : new int[] {-2, 1, random.nextInt(5) - 2}) {
                int other = shift == -2 ? i : random.nextInt(12);
                equations.append(" + (" + (random.nextInt(130) - 65) / 100.0 + ")*" + unit(other));
                equations.append("x" + other + "(" + shift + ")");
            }
            equations.append(";");
        }
        return ModelReader.read(names + "; varexo e u; model(linear);" + equations + "w = " + last + "; end;");
    }

    private static String unit(int variable) {
        return List.of("", "30*", "0.05*").get(variable % 3);
    }

    private static boolean isQuick(Model model) {
        var compiled = new CompiledModel(model);
        return Rule.quickly(compiled.fill(model.values(Map.of())), compiled.lagged(), compiled.led())
                .isPresent();
    }

    private static void assertAlike(DMatrixRMaj actual, DMatrixRMaj expected) {
        double tolerance = 1e-10 * Math.max(1, CommonOps_DDRM.elementMaxAbs(expected));
        assertThat(actual.data).containsExactly(expected.data, within(tolerance));
    }

    @Test
    void randomModelsGetThePlainSolutionOrThePlainRefusal() {
        List<String> trends = List.of("w(-1) + x3", "2*w(-1) - w(-2) + x3", "w(-4) + x3", "0.99*w(+1) + x3");
        int quick = 0;
        int refused = 0;
        for (int seed = 0; seed < 120; seed++) {
            Model model = random(seed, trends.get(seed % trends.size()));
            Solver solver = Solver.of(model);
            if (solver.attempt(model.values(Map.of())) instanceof Solution plain) {
                Solution solution = solver.solve(Map.of());
                assertAlike(solution.constant(), plain.constant());
                assertAlike(solution.transition(), plain.transition());
                assertAlike(solution.shockLoading(), plain.shockLoading());
                assertAlike(solution.anticipation(), plain.anticipation());
                quick += isQuick(model) ? 1 : 0;
            } else {
                assertThatThrownBy(() -> solver.solve(Map.of())).isInstanceOf(InvalidInputException.class);
                refused++;
            }
        }
        assertThat(quick).isGreaterThan(40);
        assertThat(refused).isGreaterThan(10);
    }

    @Test
    void rootsJustOnTheWrongSideOfTheCircleAreLeftToThePlainWay() {
        assertThat(isQuick(random(STABLE_SEED, "w(-1) + x3"))).isTrue();
        assertThat(isQuick(random(STABLE_SEED, "0.5*w(-1) + 0.5*w(-2) + x3"))).isTrue();
        for (String last : List.of("1.000002*w(-1)", "0.5*w(-1) + 0.500003*w(-2)", "-1.00001*w(-2)", "w(+1)")) {
            Model model = random(STABLE_SEED, last + " + x3");
            assertThat(isQuick(model)).as(last).isFalse();
            assertThatThrownBy(() -> Solver.solve(model, Map.of())).hasMessageContaining("outside the unit circle");
        }
    }

    @Test
    void aCoefficientBelowRoundingIsKept() {
        Model model = random(STABLE_SEED, "0.5*w(-1) + 1e-20*x0(-1)");
        assertThat(isQuick(model)).isTrue();
        assertThat(Solver.solve(model, Map.of()).transition().get(0, 1)).isCloseTo(1e-20, within(1e-30));
    }
}
