package io.obriy.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Model;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x = 1.1*x(-1) + e; y = 0.5*y(-1) + 1000*x; z = y;    | modulus 1.1 (x)
            x = -1.21*x(-2) + e; y = 0.5*y(-1) + x; z = y;       | a pair of modulus 1.1 (x)
            x = 0.2*x(-1) + e; y = 2*y(+1) + x; z = y;           | modulus 0.5 (y)
            x = 2*x(-1) + e; y = 2*y(+1); z = 0.5*z(-1);         | offset those of x (
            x = e; x = 0.5*x(-1); y = z;                         | can determine only x
            x = e; x = 0.5*x(-1); y = z;                         | can determine y, z
            """)
    void namesWhatIsAtFault(String equations, String cause) {
        assertThatThrownBy(() -> Solver.solve(
                        ModelReader.read("var x y z; varexo e; model(linear);" + equations + "end;"), Map.of()))
                .hasMessageContaining(cause);
    }

    @Test
    void overridesMayBeCorrelationsAndWhereAllowedGuesses() {
        Model model = ModelReader.read("var x; varexo e u; model; x = e + u; end; shocks; var e = 4; var u = 1; end;");
        assertThat(model.values(Map.of("corr_u__e", 0.25)).shockCovariance().get(0, 1))
                .isEqualTo(0.5);
        assertThatThrownBy(() -> model.values(Map.of("corr_u__e", 2.0))).hasMessageContaining("between -1 and 1");
        assertThatThrownBy(() -> model.values(Map.of("x", 3.0))).hasMessageContaining("no parameter 'x'");
        Model open = model.toBuilder()
                .calibration(model.calibration().takingGuesses())
                .build();
        assertThat(open.values(Map.of("x", 3.0)).initialValues()).containsEntry("x", 3.0);
    }

    private static List<String> warnings(String observables, Map<String, Double> overrides) {
        Model model = ModelReader.read("""
                var y dy p q; varexo e u v;
                model(linear); y = y(-1) + e; dy = y - y(-1); p = 0.5*p(+1) + y + u; q = v; end;
                shocks; var e = 1; var u = 1; var v = 1; end;
                varobs\s""" + observables + ";");
        return Observability.warnings(model, Solver.solve(model, overrides));
    }

    @Test
    void warnsOfObservablesThatDataWillContradict() {
        assertThat(warnings("y p q", Map.of())).isEmpty();
        assertThat(warnings("y p dy", Map.of())).singleElement().asString().contains("exactly: y, dy.");
        assertThat(warnings("y p dy", Map.of("std_dy", 0.1))).isEmpty();
        assertThat(warnings("y q", Map.of("std_v", 0.0)))
                .singleElement()
                .asString()
                .contains("moves the observable q");
        assertThat(warnings("y p dy q", Map.of())).singleElement().asString().contains("4 to 3");
    }
}
