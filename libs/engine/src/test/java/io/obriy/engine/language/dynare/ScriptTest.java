package io.obriy.engine.language.dynare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.engine.language.ModelReader;
import io.obriy.engine.model.Expression.Constant;
import io.obriy.engine.model.Model;
import io.obriy.engine.model.Prior;
import io.obriy.engine.model.ShockGrouping;
import io.obriy.series.fault.InvalidInputException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which values stand at the first computing command, and when that cannot be known. */
class ScriptTest {

    private static final String START = """
            var y; varexo e u; parameters rho spare;
            rho = 0.5;
            model; y = rho*y(-1) + e + u; end;
            shocks; var e = 1; end;
            """;

    private static Model read(String lines) {
        return ModelReader.read(START + lines.replace('~', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            steady; check; rho = 0.6; stoch_simul; rho = 0.7;            | 0.6
            simul(periods=9); rho = 0.6; stoch_simul;                    | 0.6
            simul(periods=9); rho = 0.6;                                 | 0.5
            stoch_simul;~load x~my_script                                | 0.5
            x = rho/2;~rho = 0.9; rho = x;                               | 0.25
            x = 1; rho = 0.9;                                            | 0.5
            set_param_value('rho', 0.1)~x = rho;~rho = rho + x;          | 0.6
            s = load('x.mat');~x = zeros(3)';~spare = x;                 | 0.5
            if 1~spare = 2;~end~rho = 0.3;                               | 0.3
            for i = 1:3~stoch_simul;~rho = 0.1;~end                      | 0.5
            M_.params(1) = 3;~rho = 0.3;                                 | 0.3
            fprintf('%d; load\\n', rho), addpath ../tools                | 0.5
            """)
    void valueIsTheOneThatStands(String lines, double rho) {
        assertThat(read(lines).values(Map.of()).parameters()).containsEntry("rho", rho);
    }

    /** The values are SciPy's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            norminv(0.3)           | -0.5244005127080409
            norminv(0.3, 1, 2)     | -0.04880102541608178
            logninv(0.3, 1, 2)     | 0.9523706083926984
            logncdf(0.3, 1, 2)     | 0.13523379163052057
            lognpdf(0.3, 1, 2)     | 0.3622937526854037
            floor(-2.5)            | -3
            ceil(-2.5)             | -2
            round(-2.5)            | -3
            real(sqrt(4))          | 2
            """)
    void calibrationMayUseMatlabsDistributions(String formula, double value) {
        assertThat(read("steady;~m = get_mean('y');~spare = " + formula + ";")
                        .values(Map.of())
                        .parameters()
                        .get("spare"))
                .isCloseTo(value, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            load values.mat                                        | 'load' could change
            eval('x = 1');                                         | 'eval' could change
            calibrate~rho = 0.5;                                   | 'calibrate' could change
            x = calibrate(1);                                      | 'calibrate' could change
            disp(calibrate)                                        | 'calibrate' could change
            M_.params(1) = 0.9;                                    | changes M_
            M_.Sigma_e(1,2) = 0.1;~shocks; var e = 1; end;         | changes M_
            if 1, M_.params(1) = 0.9; end                          | changes M_
            if 0~rho = 0.9;~end                                    | branch or loop on line 5
            if 0~shocks; var u = 1; end;~end                       | branch or loop
            if 0~stoch_simul;~end~rho = 0.1; stoch_simul;          | branch or loop
            x = 0.1;~if 1 x = 0.2; end~rho = x;                    | 'x', which MATLAB code sets
            x = 0.1;~for x = 1:2~end~rho = x;                      | 'x', which MATLAB code sets
            x = 0.1;~x(1) = 0.2;~rho = x;                          | 'x', which MATLAB code sets
            x = 0.1;~x += 0.2;~rho = x;                            | 'x', which MATLAB code sets
            x = 0.1;~x++;~rho = x;                                 | 'x', which MATLAB code sets
            x = 0.1;~[z, x] = size(1);~rho = x;                    | 'x', which MATLAB code sets
            set_param_value('rho', rand);                          | only MATLAB knows
            load_params_and_steady_state('x.txt');                 | does not show
            stoch_simul; ramsey_model;                             | not supported
            stoch_simul(partial_information);                      | not supported
            steady_state_model; rho = rho/2; y = 0; end; steady;   | which changes it
            shocks; corr e, u = 0.1; end; shocks; var e = 2; end;  | an earlier one correlated
            check~rho = 0.1;                                       | runs into an assignment
            """)
    void refusesWhatItCannotKnow(String lines, String message) {
        assertThatThrownBy(() -> read(lines))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void overridePassesThroughMatlabArithmetic() {
        assertThat(read("x = 2*rho;~spare = x;").values(Map.of("rho", 0.2)).parameters())
                .containsEntry("spare", 0.4);
    }

    @Test
    void trendsMustCancel() {
        String file =
                "trend_var(growth_factor=1.02) A; var(deflator=A) y; varexo e; model; y = 0.5*y(-1) + %s*exp(e); end;";
        assertThat(ModelReader.read(file.formatted("A")).variableNames()).containsExactly("y");
        assertThatThrownBy(() -> ModelReader.read(file.formatted("A^2"))).hasMessageContaining("do not cancel");
    }

    @Test
    void keepsPriorsGroupsAndMeasurementErrors() {
        Model model = read("""
                varobs y;
                shocks; var y; stderr 0.1; var u; periods 1:2 4; values 1 (2*rho); end;
                estimated_params;
                rho, 0.4, 0, 1, BETA_PDF, 0.5, 0.2;
                spare, uniform_pdf, , , 1, 3;
                stderr u, inv_gamma_pdf, rho/2, inf;
                stderr y, 0.3;
                corr e, u, , -1, 1;
                end;
                estimated_params_init; stderr y, 0.7; end;
                estimated_params_bounds; corr u, e, -0.5, 0.5; end;
                estimation(datafile=x, optim=('MaxIter', 200));
                shock_groups(name=sides); 'Demand side' = e; supply = u; end;
                """);
        List<Prior> priors = model.priors();
        assertThat(priors.get(0).shape()).contains(Prior.Shape.BETA);
        assertThat(priors.get(0).std()).contains(new Constant(0.2));
        assertThat(priors.get(3).initial()).contains(new Constant(0.7));
        assertThat(priors.get(4).lower()).contains(new Constant(-0.5));
        assertThat(model.values(Map.of()).parameters()).isEqualTo(Map.of("rho", 0.5, "spare", 2.0));
        assertThat(model.values(Map.of()).shockSizes()).isEqualTo(Map.of("e", 1.0, "u", 0.25));
        assertThat(model.values(Map.of()).measurementErrors()).isEqualTo(Map.of("y", 0.1));
        assertThat(model.shockGroups())
                .containsExactly(
                        new ShockGrouping("sides", Map.of("Demand side", List.of("e"), "supply", List.of("u"))));
    }
}
