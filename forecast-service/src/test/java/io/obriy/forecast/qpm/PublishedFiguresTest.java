package io.obriy.forecast.qpm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.solve.BalancedGrowthPath;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of Grui and Vdovychenko (2019): the responses of section 6 and the steady state of Table 6. */
class PublishedFiguresTest {

    // The paper prints -2.2 for the output gap after e_target, which its own sacrifice ratio rules out.
    @ParameterizedTest(name = "{0} of {1}: {2} at {3} is {4}")
    @CsvSource(textBlock = """
            e_demand,  1, pi4,   3,          0.06
            e_demand,  1, i_pol, peak,       0.3
            e_demand,  1, s,     4,         -0.7
            e_core,    2, i_pol, 1,          0.4
            e_core,    2, s,     4,         -1.3
            e_core,    2, y_gap, 4,         -0.3
            e_prem,    2, y_gap, trough,    -0.2
            e_prem,    2, s,     1,          1.0
            e_prem,    2, pi4,   4,          0.4
            e_prem,    2, i_pol, 4,          0.7
            e_steel,  10, y_gap, peak,       0.4
            e_steel,  10, s,     4,         -1.0
            e_steel,  10, i_pol, 4,         -0.3
            e_steel,  10, pi4,   trough,    -0.25
            e_policy,  1, s,     1,         -0.4
            e_policy,  1, y_gap, trough,    -0.1
            e_target, -1, i_pol, 1,          0.4
            e_target, -1, s,     4,         -2.2
            e_target, -1, y_gap, 4,         -0.22
            e_target, -1, y_gap, sacrifice,  0.4
            """)
    void meetsThePublishedResponse(String shock, double size, String variable, String measure, double published) {
        List<Double> path = Qpm.responses(shock, size).get(variable);

        double measured = switch (measure) {
            case "peak" -> Collections.max(path);
            case "trough" -> Collections.min(path);
            case "sacrifice" -> -path.stream().mapToDouble(Double::doubleValue).sum() / 4;
            default -> path.get(Integer.parseInt(measure) - 1);
        };

        assertThat(measured).isCloseTo(published, within(Math.max(0.05, 0.15 * Math.abs(published))));
    }

    /** The file holds Table 6 and what follows from it by arithmetic, for every variable. */
    @Test
    void hasThePublishedSteadyState() {
        Map<String, Map<String, Double>> expected = Qpm.table("balanced-growth.csv");

        BalancedGrowthPath path = BalancedGrowthPath.of(Qpm.MODEL, Map.of());

        assertThat(expected.get("level"))
                .containsAllEntriesOf(
                        Map.of("pi", 5.0, "dy_trend", 4.0, "dz_trend", -1.0, "prem", 4.0, "r_neutral", 3.0));
        for (String name : Qpm.MODEL.variableNames()) {
            assertThat(path.change(name))
                    .as("quarterly change of " + name)
                    .hasValueCloseTo(expected.get("growth").get(name) / 4, within(1e-8));
            boolean hasUnitRoot = name.matches("l_.*|s|z|z_trend");
            if (!hasUnitRoot) {
                assertThat(path.level(name))
                        .as(name)
                        .hasValueCloseTo(expected.get("level").get(name), within(1e-8));
            }
        }
    }

    /** The published figures alone allow a closure in which these two gaps offset each other for centuries. */
    @ParameterizedTest
    @ValueSource(strings = {"w_gap", "z_gap"})
    void closesTheGapsThatAWageShockOpens(String gap) {
        List<Double> sizes =
                Qpm.responses("e_wage", 1).get(gap).stream().map(Math::abs).toList();

        assertThat(sizes.get(39)).isLessThan(0.1 * Collections.max(sizes));
    }
}
