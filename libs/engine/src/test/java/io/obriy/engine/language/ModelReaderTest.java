package io.obriy.engine.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.obriy.engine.model.Equation;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.Position;
import io.obriy.engine.solve.Solver;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelReaderTest {

    private static final String FILE = """
            // Розрив випуску; a comment
            var y $\\hat{y}$ (long_name='Output; % gap', shock='e'), pi; % another
            VAREXO e; /* and a
            third */ parameters a, b;
            a = 5d-1; b = -a^2 + 2^-1*3 - 8/4/2 + max(a, 0) * (a < 1);
            model(linear);
            # k = a*y(-1);
            [name='Demand', source='assumed'] y = k + e;
            pi - b*pi(1) - y;
            end;
            steady;
            shocks; var e; stderr 2; end;
            stoch_simul(order=1, irf_shocks=(e)) y pi;
            a = 0.9;
            plot(oo_.irfs.y_e')
            varobs y, pi;
            """;

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void readsAFileAsPeopleWriteIt(String lineEnd) {
        Model model = ModelReader.read("\uFEFF" + FILE.replace("\n", lineEnd));
        assertThat(model.variables().get(0).longName()).isEqualTo("Output; % gap");
        assertThat(model.variables().get(0).texName()).isEqualTo("\\hat{y}");
        assertThat(model.pairedShocks()).isEqualTo(Map.of("y", "e"));
        assertThat(model.observables()).containsExactly("y", "pi");
        assertThat(model.equations()).extracting(Equation::name).containsExactly("Demand", "2");
        assertThat(model.equations().get(1).position()).isEqualTo(new Position(9, 1));
        assertThat(model.values(Map.of()).parameters()).isEqualTo(Map.of("a", 0.5, "b", 0.75));
        assertThat(model.values(Map.of()).shockSizes()).isEqualTo(Map.of("e", 2.0));
        assertThat(model.warnings())
                .extracting(warning -> warning.substring(0, 7))
                .containsExactly("Line 11", "Line 13", "Line 14", "Line 15");
    }

    @Test
    void reportsAllFaultsInOrder() {
        var refusal = catchThrowableOfType(InvalidInputException.class, () -> ModelReader.read("""
                var gap pi idle; varexo e;
                parameters rho;
                model(linear);
                gap = rho*gapp(-1) + e;
                pi = gap*pi(+1);
                end;
                """));
        assertThat(refusal.faults())
                .extracting(fault -> fault.line() + ":" + fault.column() + " " + fault.cause())
                .containsExactly(
                        "1:12 The model has 2 equations for 3 variables. 1 variable left over: no equation has idle",
                        "2:12 Parameter 'rho' has no value",
                        "4:11 'gapp' is not declared",
                        "5:1 Equation '2' has a term that is not linear in gap, pi(+1)");
        assertThat(refusal).hasMessageContaining("Did you mean 'gap'?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            k + e          | k + (e > 0)                    | not linear
            k + e          | k + a/y                        | not linear
            k + e          | k(-1) + e                      | cannot take a lead or lag
            k + e          | k + y(0.5)                     | does not hold a lead or lag
            k + e          | k + a^a^a                      | with brackets
            k + e;         | k + e                          | missing semicolon
            source='assumed' | static                       | tagged [static]
            shock='e'      | shock='ee'                     | Did you mean 'e'
            a = 5d-1;      | a = b;                         | before it has a value
            a = 5d-1;      | a = y;                         | not a parameter
            steady;        | steady                         | keyword
            steady;        | /* open                        | never closed
            steady;        | var a;                         | already declared
            stderr 2;      | periods 1;                     | not a size
            var e; stderr 2; | var e = -1;                  | negative variance
            var e; stderr 2; | corr y, pi = 0.5;            | measurement error
            """)
    void refusesWhatItCannotReadRightly(String original, String replacement, String message) {
        assertThatThrownBy(() -> ModelReader.read(FILE.replace(original, replacement)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesFormulasThatWouldExhaustTheMachine() {
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> "# k%d = k%d + k%d;".formatted(i + 1, i, i))
                .collect(Collectors.joining());
        for (String body : List.of(
                "x = " + "(".repeat(9999) + "1" + ")".repeat(9999) + ";",
                "x = 1" + "*1".repeat(9999) + ";",
                "# k0 = 1;" + doubling + "x = k60;")) {
            assertThatThrownBy(() -> ModelReader.read("var x; model;" + body + "end;"))
                    .isInstanceOf(InvalidInputException.class);
        }
    }

    @Test
    void damagedFileIsReadOrRefusedButNeverCrashes() {
        var random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            var text = new StringBuilder(FILE);
            int at = random.nextInt(FILE.length());
            int from = random.nextInt(FILE.length() - 4);
            text.replace(at, at + random.nextInt(6), FILE.substring(from, from + random.nextInt(4)));
            try {
                Solver.solve(ModelReader.read(text.toString()), Map.of());
            } catch (InvalidInputException invalid) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 2999);
    }
}
