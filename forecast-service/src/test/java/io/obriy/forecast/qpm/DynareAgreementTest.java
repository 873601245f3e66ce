package io.obriy.forecast.qpm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * The engine against Dynare 5.3 on the same file. After a change to the model, make Dynare's numbers again with {@code
 * octave forecast-service/src/test/resources/qpm/make_dynare_results.m}.
 */
class DynareAgreementTest {

    private static final double TOLERANCE = 1e-6;

    /** The sample has no metals price, so any level of these fits it equally well. */
    private static final Set<String> UNIDENTIFIED = Set.of("l_steel", "l_steel_trend", "l_tot", "l_tot_trend");

    @Test
    void respondsToEveryShockAsDynareDoes() {
        Map<String, Map<String, Double>> dynare = Qpm.table("dynare-responses.csv");

        for (String shock : Qpm.SOLUTION.shocks()) {
            Qpm.responses(shock, 1).forEach((variable, path) -> {
                for (int quarter : new int[] {1, 4, 20}) {
                    assertThat(path.get(quarter - 1))
                            .as("%s in quarter %d after %s", variable, quarter, shock)
                            .isCloseTo(dynare.get(shock + " " + quarter).get(variable), within(TOLERANCE));
                }
            });
        }
    }

    @Test
    void smoothsTheSampleAsDynareDoes() {
        Map<String, Map<String, Double>> dynare = Qpm.table("dynare-smoothed.csv");

        Databank smoothed = Qpm.project(Qpm.START, 0, List.of());

        assertThat(dynare).containsKeys("2005-Q2", "2026-Q3");
        dynare.forEach((period, expected) -> {
            assertThat(expected).containsOnlyKeys(smoothed.names());
            expected.forEach((name, value) -> {
                if (!UNIDENTIFIED.contains(name)) {
                    assertThat(smoothed.get(name).at(Period.parse(period)))
                            .as("%s in %s", name, period)
                            .isCloseTo(value, within(TOLERANCE));
                }
            });
        });
    }
}
