package io.obriy.engine.language.dynare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Model;
import io.obriy.engine.response.ImpulseResponses;
import io.obriy.engine.solve.BalancedGrowthPath;
import io.obriy.engine.solve.Solution;
import io.obriy.engine.solve.Solver;
import io.obriy.series.fault.InvalidInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole files against Dynare 5.3. The numbers come from dynare-numbers.sh, which leaves out those that are zero. */
class DynareFilesTest {

    private static final Path EXAMPLES = Path.of("/usr/share/doc/dynare/examples");
    private static final int[] QUARTERS = {1, 2, 5, 20};

    @ParameterizedTest
    @ValueSource(
            strings = {
                "agtrend",
                "bkk",
                "example1",
                "example1_reporting",
                "example2",
                "fs2000",
                "fs2000_nonstationary",
                "Gali_2015",
                "Occbin_example",
                "ramst"
            })
    void dynaresExampleAgrees(String name) throws IOException {
        assertAgreement(example(name), resource(name + ".csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"habits", "growth"})
    void awkwardFileAgrees(String name) throws IOException {
        assertAgreement(resource(name + ".mod"), resource(name + ".csv"));
    }

    @ParameterizedTest
    @CsvSource({
        "example3, example3_steady_state_helper",
        "NK_baseline, has no value",
        "Ramsey_Example, is not supported",
        "Ramsey_steady_file, is not supported"
    })
    void exampleThatNeedsMatlabOrAPlannerIsRefused(String name, String cause) throws IOException {
        String text = example(name);
        assertThatThrownBy(() -> ModelReader.read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    private static void assertAgreement(String text, String numbers) {
        Model model = ModelReader.read(text);
        Solution solution = Solver.solve(model, Map.of());
        BalancedGrowthPath steady = BalancedGrowthPath.of(model, Map.of());
        Map<String, String[]> expected = numbers.lines()
                .map(line -> line.split(",", -1))
                .collect(Collectors.toMap(cells -> cells[0] + " " + cells[1], cells -> cells));
        for (String variable : solution.variables()) {
            String[] row = expected.remove("steady " + variable);
            if (isDeclared(variable) && (row != null || steady.level(variable).isPresent())) {
                assertClose("steady " + variable, steady.level(variable).orElse(Double.NaN), row, 0);
            }
        }
        for (int i = 0; i < solution.shocks().size(); i++) {
            String shock = solution.shocks().get(i);
            for (int j = 0; j < solution.shocks().size(); j++) {
                String key = "covariance " + shock + " " + solution.shocks().get(j);
                assertClose(key, solution.shockCovariance().get(i, j), expected.remove(key), 0);
            }
            ImpulseResponses.of(solution, Map.of(shock, 1.0), 20).responses().forEach((variable, path) -> {
                String[] row = expected.remove(shock + " " + variable);
                for (int k = 0; k < QUARTERS.length && isDeclared(variable); k++) {
                    assertClose(
                            shock + " on " + variable + " in quarter " + QUARTERS[k],
                            path.get(QUARTERS[k] - 1),
                            row,
                            k);
                }
            });
        }
        assertThat(expected).isEmpty();
    }

    private static boolean isDeclared(String variable) {
        return !variable.startsWith("AUX_EXPECT");
    }

    private static void assertClose(String what, double actual, String[] row, int index) {
        assertThat(actual).as(what).isCloseTo(row == null ? 0 : Double.parseDouble(row[index + 2]), within(1e-6));
    }

    private static String example(String name) throws IOException {
        Path file = EXAMPLES.resolve(name + ".mod");
        String absent = file + " is absent: install Debian's dynare-doc";
        if (Boolean.parseBoolean(System.getenv("OBRIY_REQUIRE_OUTSIDE_FILES"))) {
            assertThat(file).as(absent).exists();
        }
        assumeTrue(Files.exists(file), absent);
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }

    private static String resource(String name) throws IOException {
        try (var stream = DynareFilesTest.class.getResourceAsStream(name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
