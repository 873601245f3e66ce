package io.obriy.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.response.ImpulseResponses;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers come from dynare-responses.sh, which leaves out the responses that are zero. */
class DynareAgreementTest {

    private static final int[] QUARTERS = {1, 2, 5, 20};

    static String resource(String name) throws IOException {
        try (var stream = DynareAgreementTest.class.getResourceAsStream(name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"qpm_gaps", "uip_fx", "long_leads"})
    void everyResponseEqualsDynares(String name) throws IOException {
        Solution solution = Solver.solve(ModelReader.read(resource(name + ".mod")), Map.of());
        Map<String, String[]> expected = resource(name + ".csv")
                .lines()
                .map(line -> line.split(",", -1))
                .collect(Collectors.toMap(cells -> cells[0] + " on " + cells[1], cells -> cells));
        for (String shock : solution.shocks()) {
            ImpulseResponses.of(solution, Map.of(shock, 1.0), 20).responses().forEach((variable, path) -> {
                String[] row = expected.remove(shock + " on " + variable);
                for (int i = 0; i < QUARTERS.length; i++) {
                    assertThat(path.get(QUARTERS[i] - 1))
                            .as("%s on %s in quarter %d", shock, variable, QUARTERS[i])
                            .isCloseTo(row == null ? 0 : Double.parseDouble(row[i + 2]), within(1e-8));
                }
            });
        }
        assertThat(expected).isEmpty();
    }
}
