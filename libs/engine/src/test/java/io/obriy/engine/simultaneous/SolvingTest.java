package io.obriy.engine.simultaneous;

import static io.obriy.engine.simultaneous.Examples.YEAR;
import static io.obriy.engine.simultaneous.Examples.bank;
import static io.obriy.engine.simultaneous.Examples.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.obriy.series.Databank;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolvingTest {

    private static Simulation run(String source, int horizon, String... data) {
        return new Simulator(model(source), SimulationSpec.of(YEAR, horizon, bank(data))).run();
    }

    /** Against scipy.optimize.fsolve on the same six equations, year by year, with xtol=1e-14. */
    @Test
    void aNonlinearModelAgreesWithScipyInAnyUnits() {
        for (double unit : new double[] {1, 1e-5, 1e9}) {
            Simulation run = run(
                    """
                    var c i y p r k; varexo g; parameters u; u = %s;
                    model;
                    # gap = log(y/u/(18*(k(-1)/u)^0.3));
                    diff(log(c)) = 0.4*diff(log(y)) - 0.2*log(c(-1)/(0.6*y(-1))) - 0.1*(r - 0.03);
                    i/k(-1) = 0.06 + 0.1*gap - 0.2*abs(r - 0.03);
                    0 = c + i + u*(g + g(-1))/2 - y;
                    diff(log(p)) = 0.02 + 0.3*gap;
                    r + r^3 = max(0.035, 0.01 + 1.5*diff(log(p)));
                    k = 0.95*k(-1) + i;
                    end;""".formatted(unit),
                    6,
                    "c " + 60 * unit,
                    "k " + 300 * unit,
                    "y " + 100 * unit,
                    "p 1",
                    "g 20 22 24 26 28 30 32");
            Databank found = run.variables();
            assertThat(found.get("r").at(YEAR)).isCloseTo(0.0349572817979, within(1e-12));
            assertThat(found.get("y").at(YEAR.plus(5)) / unit).isCloseTo(112.694474225, within(1e-8));
            assertThat(found.get("p").at(YEAR.plus(5))).isCloseTo(1.22010010368, within(1e-10));
            assertThat(run.largestError()).isLessThan(1e-13);
        }
    }

    @Test
    void findsItsWayFromAGuessOutsideTheDomain() {
        Databank found = run("""
                var y c x z w v; varexo g t;
                model; log(c) = log(0.5*(y - t)); y = c + g; log(x - g) = 0; exp(z) = g; log(1 + w) = 1/g; log(v) = -30; end;
                """, 1, "y 10", "c 5", "g 5 3e9", "t 0 1e9").variables();
        assertThat(found.get("y").at(YEAR)).isCloseTo(5e9, withinPercentage(1e-10));
        assertThat(found.get("x").at(YEAR)).isCloseTo(3e9 + 1, within(1e-4));
        assertThat(found.get("z").at(YEAR)).isCloseTo(Math.log(3e9), within(1e-12));
        assertThat(found.get("w").at(YEAR)).isCloseTo(1 / 3e9, within(1e-15));
        assertThat(found.get("v").at(YEAR)).isCloseTo(Math.exp(-30), withinPercentage(1e-9));
    }

    @Test
    void solvesABlockWhoseSolutionIsZero() {
        Databank found = run("var x y; model; x = 0.3*y; y = 0.7*x + x^2/10; end;", 2, "x 1", "y 1")
                .variables();
        assertThat(found.get("x").at(YEAR.plus(1))).isCloseTo(0, within(1e-30));
    }

    @Test
    void matchesSupplyAndDemandToQuantityAndPrice() {
        String source = "var q p; varexo m; model; q = m - 2*p; q = 1 + p; end;";
        assertThat(model(source).relations()).extracting(Relation::variable).containsExactly("q", "p");
        assertThat(run(source, 1, "m 0 10").variables().get("p").at(YEAR)).isCloseTo(3, within(1e-14));
    }

    @Test
    void identitiesCompleteHistory() {
        Simulation run = run("var y d; varexo z; model; y = y(-1) + 0.5*d(-1); d = y - 2*z; end;", 1, "y 10", "z 1 1");
        assertThat(run.variables().get("y").at(YEAR)).isEqualTo(14);
    }

    @Test
    void solvesABlockOfFourHundredEquations() {
        int sectors = 399;
        List<String> names = IntStream.range(0, sectors).mapToObj(j -> "x" + j).toList();
        String equations = IntStream.range(0, sectors)
                .mapToObj(j -> "x%d = 0.5*y^0.5*x%d^0.5/%d^0.5 + 1 + g;".formatted(j, (j + 7) % sectors, sectors))
                .collect(Collectors.joining("\n"));
        Simulation run = run(
                "var y " + String.join(" ", names) + "; varexo g; model; y = " + String.join(" + ", names) + ";"
                        + equations + " end;",
                10,
                "g " + IntStream.rangeClosed(0, 10).mapToObj(Integer::toString).collect(Collectors.joining(" ")));
        assertThat(run.variables().get("y").at(YEAR.plus(9))).isCloseTo(sectors * 22, withinPercentage(1e-10));
    }

    @Test
    void tellsResidualsFromData() {
        SimultaneousModel model = model("""
                var c i (shock='v') m y; varexo g e_c v w (residual) e_usd; parameters a b (fixed) s d; a=1; b=1; s=1; d=1;
                model; c = a*y + b + d + e_c; i = a + s*v; m = e_usd*exp(w); y = c + i + d*g - m; end;""");
        assertThat(model.exogenous()).containsExactly("g", "e_usd");
        assertThat(model.relations()).extracting(Relation::addFactor).containsExactly("e_c", "v", "w", "e_y");
        assertThat(model.relations())
                .extracting(Relation::coefficients)
                .containsExactly(List.of("a"), List.of("a"), List.of(), List.of());
        assertThat(model.warnings()).singleElement().asString().contains("by their names", "e_c");
    }

    @Test
    void namesThePeriodBlockAndEquationOfALogOfANegativeNumber() {
        assertThatThrownBy(() -> run(
                        "var x y; varexo g;\nmodel;\nx = g - 5;\n[name='demand'] log(y) = log(x);\nend;",
                        3,
                        "g 9 8 2 9"))
                .hasMessageContainingAll(
                        "In 2002, block 2 of 2 (y), equation 'demand' for y (line 4)",
                        "the log of a negative number, -3, where x = -3");
        assertThatThrownBy(() -> run("var x y; varexo g; model; x = g + 0.01*y; y = log(x); end;", 2, "g 9 8 -20"))
                .hasMessageContainingAll(
                        "In 2002, block 1 of 1 (x, y)", "equation '2' for y", "log of a negative number");
        assertThatThrownBy(() -> run("var x; varexo g; model; x = 1/g; end;", 1, "g 1 0"))
                .hasMessageContaining("divides by zero, where g = 0");
    }

    @Test
    void namesEveryMissingValue() {
        assertThatThrownBy(() -> run("var x; varexo g;\nmodel;\nx = x(-2) + g;\nend;", 3, "x 1", "g 1 1 1"))
                .hasMessageContainingAll(
                        "In 2001, block 1 of 1 (x), equation '1' for x (line 3) needs x(-2), and the starting value of 'x' in 1999 is missing",
                        "needs the exogenous 'g' in 2003");
    }

    @Test
    void refusesASingularBlockEvenWhereTheGuessFits() {
        assertThatThrownBy(() -> run(
                        "var x y; varexo g; model; x = y + g; 0.1*y = 0.1*x - 0.1*g; end;", 1, "x 2", "y 1", "g 1 1"))
                .hasMessageContainingAll("In 2001, block 1 of 1 (x, y)", "the Jacobian is singular");
    }

    @Test
    void refusesAnEquationWithNoSolution() {
        assertThatThrownBy(() -> run("var x; model; x = x^2 + 1; end;", 1, "x 3"))
                .hasMessageContainingAll("In 2001, block 1 of 1 (x), equation '1' for x (line 1) does not converge");
    }

    @Test
    void refusesWhatCannotBeSolvedPeriodByPeriod() {
        assertThatThrownBy(() -> model("var x y;\nmodel;\nx = 1;\nx = y(-1);\nend;"))
                .hasMessageContainingAll("'1' (line 3), '2' (line 4) can determine only x", "left with no equation: y");
        assertThatThrownBy(() -> model("var x; model; x = x(+1)/2; end;")).hasMessageContaining("looks ahead to x(+1)");
    }
}
