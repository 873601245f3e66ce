package io.obriy.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.language.ModelReader;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class IdentitiesTest {
    private static final Period START = Period.parse("2020-Q1");
    private static final Offset<Double> EXACT = within(1e-9);

    private static Databank complete(String source, double... observed) {
        Model model = ModelReader.read(source);
        Series series = Series.of(model.observables().get(0), START, observed);
        return Identities.complete(model, model.values(Map.of()).parameters(), Databank.of(List.of(series)));
    }

    @Test
    void annualGrowthFollowsFromQuarterlyThoughTheLevelDoesNot() {
        Databank known = complete("""
                var y dy dy4 gap trend; varexo e u;
                model; dy = 4*(y - y(-1)); dy4 = y - y(-4); y = trend + gap;
                gap = 0.5*gap(-1) + e; trend = trend(-1) + u; end;
                varobs dy;
                """, 1, 2, 3, 6, 9, Double.NaN, 1, 1, 1, 5);

        assertThat(known.names()).containsExactly("dy", "dy4");
        Series annual = known.get("dy4");
        assertThat(annual.start()).isEqualTo(START.plus(3));
        assertThat(annual.value(0)).isCloseTo(3, EXACT);
        assertThat(annual.value(1)).isCloseTo(5, EXACT);
        for (int t = 2; t < 6; t++) {
            assertThat(annual.value(t)).as("a year with a gap").isNaN();
        }
        assertThat(annual.value(6)).isCloseTo(2, EXACT);
    }

    @Test
    void ratiosAreSolvedInLogsAndFeedOtherIdentities() {
        Databank known = complete("""
                var Y G G2 percent logged; varexo e;
                model; G = 1 + e; G = Y/Y(-1); G2 = Y/Y(-2); percent = 100*(G2 - 1);
                logged = 100*(log(Y) - log(Y(-2))); end;
                varobs G;
                """, 1.1, 1.2, 0.5);

        assertThat(known.names()).doesNotContain("Y");
        assertThat(known.get("percent").at(START.plus(1))).isCloseTo(32, EXACT);
        assertThat(known.get("logged").at(START.plus(2))).isCloseTo(100 * Math.log(0.6), EXACT);
    }

    @Test
    void identitiesOfOnePeriodAreSolvedTogetherButARepeatedOneAddsNothing() {
        Databank known = complete("""
                var y a b c d; varexo e;
                model; y = e; a + b = y; a = 3*b; 0.1*c + 0.7*d = y; 0.3*c + 2.1*d = 3*y; end;
                varobs y;
                """, 8);

        assertThat(known.names()).containsExactly("y", "a", "b");
        assertThat(known.get("a").value(0)).isCloseTo(6, EXACT);
    }

    @Test
    void aLogVariableIsTheRootOfANonlinearIdentityIfItHasOne() {
        Databank known = complete("""
                !transition_variables
                x, K
                !log_variables
                K
                !transition_shocks
                e
                !transition_equations
                x = 2 + e;
                K^3 + K = x;
                !measurement_variables
                seen
                !measurement_equations
                seen = x;
                """, 10, -1, 0.625, 1e9 + 1e3, 2);

        Series root = known.get("K");
        assertThat(root.value(0)).isCloseTo(2, EXACT);
        assertThat(root.value(1)).isNaN();
        assertThat(root.value(2)).isCloseTo(0.5, EXACT);
        assertThat(root.value(3)).isCloseTo(1000, within(1e-6));
        assertThat(root.value(4)).isCloseTo(1, EXACT);
    }

    @Test
    void aSquareGivesNoRoot() {
        assertThat(complete("var y x; varexo e; model; y = 4 + e; x*x = y; end; varobs y;", 4)
                        .names())
                .containsExactly("y");
    }
}
