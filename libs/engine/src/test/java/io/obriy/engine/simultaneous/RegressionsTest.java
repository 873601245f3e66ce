package io.obriy.engine.simultaneous;

import static io.obriy.engine.simultaneous.Examples.YEAR;
import static io.obriy.engine.simultaneous.Examples.bank;
import static io.obriy.engine.simultaneous.Examples.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Databank;
import io.obriy.series.Series;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The figures are R's, for t = 1:30, x = 2 + t/5 + sin(t) and y = 1 + 2*x^0.7 + 0.1*cos(7*t). */
class RegressionsTest {

    private static final double[] X = IntStream.rangeClosed(1, 30)
            .mapToDouble(t -> 2 + t / 5.0 + Math.sin(t))
            .toArray();
    private static final double[] Y = IntStream.range(0, 30)
            .mapToDouble(t -> 1 + 2 * Math.pow(X[t], 0.7) + 0.1 * Math.cos(7.0 * (t + 1)))
            .toArray();

    private static Regressions estimate(String source, double[] y) {
        var data = Databank.of(Series.of("x", YEAR, X), Series.of("y", YEAR, y), Series.of("z", YEAR, X));
        return Regressions.estimate(model(source), RegressionSpec.of(data));
    }

    private static Regressions single(String equation, double[] y) {
        return estimate("var y; varexo x e (residual); parameters a b c; model; [estimate] " + equation + "; end;", y);
    }

    private static double[] table(Regressions found) {
        return found.fits().get(0).coefficients().values().stream()
                .flatMap(estimate -> Stream.of(estimate.value(), estimate.standardError()))
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** nls(y ~ a + b*x^c), from values in the file that leave c with no effect, and from none. */
    @Test
    void agreesWithNonlinearLeastSquares() {
        double[] expected = {0.579534, 0.416606, 2.295328, 0.311488, 0.656481, 0.044100};
        assertThat(table(single("y = a + b*x^c", Y))).containsExactly(expected, within(2e-6));
        assertThat(table(estimate("var y; varexo x; parameters a b c; a=0; b=0; c=1; model; y = a + b*x^c; end;", Y)))
                .containsExactly(expected, within(2e-6));
    }

    /** lm(log(y) ~ log(x)). */
    @Test
    void aResidualMayMultiply() {
        double[] expected = {1.010794551, 0.007216118, 0.598391414, 0.004484802};
        assertThat(table(single("log(y) = a + b*log(x) + e", Y))).containsExactly(expected, within(1e-8));
        assertThat(table(single("y = exp(a)*x^b*exp(e)", Y))).containsExactly(expected, within(1e-8));
    }

    /** lm(y ~ x), with y[10] = NA. */
    @Test
    void leavesOutAGapAndSaysSo() {
        double[] gapped = Y.clone();
        gapped[9] = Double.NaN;
        Regressions found = single("y = a + b*x", gapped);
        assertThat(table(found))
                .containsExactly(new double[] {2.685088258, 0.070436483, 0.878647927, 0.012883144}, within(1e-8));
        assertThat(found.warnings()).singleElement().asString().contains("without these periods", "2010");
    }

    @Test
    void refusesWhatHasNoEstimate() {
        assertThatThrownBy(() -> single("y = a + b*x + c*(2*x - 1)", Y))
                .hasMessageContaining("'c' is collinear with those of a, b");
        assertThatThrownBy(() -> single("y = a*b*x", Y)).hasMessageContaining("'b' is collinear with those of a");
        assertThatThrownBy(() -> single("y = a + b*x(-28)", Y))
                .hasMessageContainingAll("too few observations: 2 for 2", "x(-28) in 28");
        assertThatThrownBy(() -> single("y = a + b*log(x - 5)", Y))
                .hasMessageContainingAll("In 2001", "log of a negative number");
        assertThatThrownBy(() -> single("a*y = b*x", Y)).hasMessageContaining("on its own variable");
        assertThatThrownBy(() -> single("y = a + e + b*e(-1)", Y)).hasMessageContaining("its own residual");
        assertThatThrownBy(() -> estimate("var y z; varexo x; parameters a; a=1; model; y = a*x; z = a*y; end;", Y))
                .hasMessageContaining("'a' is shared by");
        assertThatThrownBy(() -> estimate(
                        "var y; varexo x; parameters a b; a=1; b=1-a; model; [estimate='a'] y = a*x + b; end;", Y))
                .hasMessageContaining("'b' is held fixed, but the file computes it");
    }

    @Test
    void aModelWithoutValuesMustBeEstimatedFirst() {
        SimultaneousModel model = model("var y; parameters a; model; [estimate] y = a; end;");
        assertThatThrownBy(() -> new Simulator(model, SimulationSpec.of(YEAR, 1, bank())))
                .hasMessageContainingAll("'a' has no value", "Estimate the model");
    }
}
