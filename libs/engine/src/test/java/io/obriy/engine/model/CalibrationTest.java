package io.obriy.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.language.ModelReader;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CalibrationTest {

    private final Model model = ModelReader.read("""
            var x; varexo e u v; parameters rho half early;
            rho = 0.1; early = rho; rho = 0.8; half = rho/2;
            model; x = half*x(-1) + e + u + v; end;
            shocks; var e; stderr half; var u = 4; var v = 1; var e, u = 0.4; corr u, v = -0.25; end;
            """);

    @Test
    void formulasFollowAnOverrideUnlessOverridden() {
        var values = model.values(Map.of("rho", 0.6));
        assertThat(values.parameters()).isEqualTo(Map.of("rho", 0.6, "half", 0.3, "early", 0.1));
        assertThat(values.shockSizes()).containsEntry("e", 0.3);
        assertThat(model.values(Map.of("rho", 0.6, "half", 0.5)).parameters()).containsEntry("half", 0.5);
        assertThat(model.values(Map.of("rho", 0.8))).isEqualTo(model.values(Map.of()));
    }

    @Test
    void resizedShockKeepsItsCorrelations() {
        assertThat(model.values(Map.of()).shockCovariance().data)
                .containsExactly(new double[] {0.16, 0.4, 0, 0.4, 4, -0.5, 0, -0.5, 1}, within(1e-15));
        assertThat(model.values(Map.of("std_u", 4.0)).shockCovariance().data)
                .containsExactly(new double[] {0.16, 0.8, 0, 0.8, 16, -1, 0, -1, 1}, within(1e-15));
    }

    @Test
    void refusesBadOverridesTogether() {
        assertThatThrownBy(() -> model.values(Map.of("rh", 1.0, "std_e", -1.0, "half", Double.NaN, "u", 1.0)))
                .hasMessageContainingAll(
                        "Did you mean 'rho'", "cannot be -1.0", "not a finite number", "Did you mean 'std_u'");
    }
}
