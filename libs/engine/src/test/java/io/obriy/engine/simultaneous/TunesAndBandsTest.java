package io.obriy.engine.simultaneous;

import static io.obriy.engine.simultaneous.Examples.YEAR;
import static io.obriy.engine.simultaneous.Examples.bank;
import static io.obriy.engine.simultaneous.Examples.fix;
import static io.obriy.engine.simultaneous.Examples.model;
import static io.obriy.engine.simultaneous.Examples.shock;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.obriy.engine.language.ModelReader;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.tune.Tune;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TunesAndBandsTest {

    private static final SimultaneousModel AR = model("""
            var x y; varexo e g;
            model; x = 0.5*x(-1) + g + e; y = exp(x); end;
            shocks; var e; stderr 1; end;""");
    private static final SimulationSpec THREE_YEARS = SimulationSpec.of(YEAR, 3, bank("x 0", "g 0 0 0 0"));

    private static Simulator tuned(Tune... tunes) {
        return new Simulator(AR, THREE_YEARS.withTunes(List.of(tunes)));
    }

    private static double[] ahead(Databank bank, String name) {
        return bank.get(name).between(YEAR, null).values();
    }

    private static Draws draw(Simulator simulator, int count, int threads) {
        return simulator.draws(new DrawSpec(count, 7, DrawSpec.Residuals.NORMAL, threads), share -> {});
    }

    @Test
    void aFixReportsItsAddFactorAndShocksAdd() {
        Simulation run = tuned(shock("g", "2001", 1), fix("g", "2001", 3), fix("x", "2002", 5), shock("x", "2003", 1))
                .run();
        assertThat(ahead(run.variables(), "x")).containsExactly(4, 5, 3.5);
        assertThat(ahead(run.addFactors(), "e")).containsExactly(0, 3, 1);
    }

    @Test
    void aFixOfAnIdentityTakesTheLikeliestResiduals() {
        Simulation run = tuned(fix("y", "2002", Math.exp(5))).run();
        assertThat(ahead(run.addFactors(), "e")).containsExactly(new double[] {2, 4, 0}, within(1e-10));
    }

    @Test
    void aFixOfAnIdentityKeepsItWhenNoResidualHasASize() {
        SimultaneousModel model = model("var y c i; varexo g; model; y = c + i + g; c = 0.5*y; i = 0.25*y; end;");
        SimulationSpec spec = SimulationSpec.of(YEAR, 1, bank("g 0 10"));
        Simulation run = new Simulator(model, spec.withTunes(List.of(fix("y", "2001", 48)))).run();
        assertThat(model.model().warnings()).isEmpty();
        assertThat(run.addFactors().names()).containsExactly("e_c", "e_i");
        assertThat(run.variables().get("c").at(YEAR)).isCloseTo(25, within(1e-10));
        assertThat(run.variables().get("i").at(YEAR)).isCloseTo(13, within(1e-10));
        assertThat(run.warnings()).singleElement().asString().contains("through e_c, e_i");
    }

    @Test
    void aFixExogenisesAnIdentityThatNoResidualCanMove() {
        SimultaneousModel model = model("""
                var r x; varexo e world; model; r = world + 2; x = -r + e; end;
                shocks; var e; stderr 1; end;""");
        SimulationSpec spec = SimulationSpec.of(YEAR, 1, bank("world 1 1"));
        Simulation run = new Simulator(model, spec.withTunes(List.of(fix("r", "2001", 7)))).run();
        assertThat(ahead(run.variables(), "x")).containsExactly(-7);
        assertThat(run.warnings()).singleElement().asString().contains("broken by the add-factor 'e_r'");
    }

    @Test
    void aShockWithALevelIsNotTakenForZero() {
        SimultaneousModel model = model("""
                var y; varexo g; model; y = 0.9*y(-1) + g; end;
                initval; g = 1; end; shocks; var g; stderr 0.1; end;""");
        assertThatThrownBy(() -> new Simulator(model, SimulationSpec.of(YEAR, 1, bank("y 10"))).run())
                .hasMessageContaining("needs the exogenous 'g' in 2001");
    }

    @Test
    void irisExogenousVariablesFollowTheDataWithTheirLags() {
        String source = """
                !variables y
                !shocks e
                !exogenous-variables g = 20
                !parameters a = 0.5
                !equations y = a*y{-1} + g + 2*g{-1} + e;
                """;
        var simulator = new Simulator(model(source), SimulationSpec.of(YEAR, 2, bank("y 8", "g 1 2 3")));
        assertThat(ahead(simulator.run().variables(), "y")).containsExactly(8, 11);
        assertThat(simulator.sizes()).containsOnlyKeys("e");
        assertThatThrownBy(() -> model(source + "!links a := g/40;")).hasMessageContaining("needs one value of 'g'");
        assertThat(ModelReader.read(source.replace("y{-1}", "y{+1}")).parameterNames())
                .contains("g");
    }

    @Test
    void aSoftTuneGivesTheConditionalDistribution() {
        Simulator simulator = tuned(new Tune.Soft("x", Map.of(YEAR.plus(1), 9.0), 1, false));
        assertThat(ahead(simulator.run().variables(), "x")).containsExactly(new double[] {2, 5, 2.5}, within(1e-12));
        assertThat(draw(simulator, 4000, 2).std("x").value(1)).isCloseTo(Math.sqrt(1.25 / 2.25), withinPercentage(4));
    }

    @Test
    void meetsAnnualAveragesWithPublishedQuartersInThem() {
        Period start = Period.quarter(2001, 2);
        var data = Databank.of(Series.of("x", start.plus(-1), 0.0), Series.of("g", start.plus(-1), 1, 0, 0, 0));
        SimulationSpec spec = SimulationSpec.of(start, 3, data);
        Databank found = new Simulator(
                        AR, spec.withTunes(List.of(fix("y", "2001", 30, "g"), fix("x", "2001-Q3", 1, "e"))))
                .run()
                .variables();
        assertThat(Arrays.stream(found.get("y").values()).average().orElseThrow())
                .isCloseTo(30, within(1e-10));
        assertThat(found.get("x").value(2)).isEqualTo(1);
        assertThat(new Simulator(AR, spec.withTunes(List.of(fix("g", "2001", 2), fix("g", "2001-Q4", 3))))
                        .run()
                        .exogenous()
                        .get("g")
                        .values())
                .containsExactly(1, 2, 2, 3);
    }

    @Test
    void twoInstrumentsMeetTwoTargets() {
        SimultaneousModel model = model("var a b; varexo g t; model; a = g + t; b = g - t + a(-1); end;");
        var tunes = List.of(fix("a", "2001", 5, "g", "t"), fix("b", "2001", 2, "g", "t"));
        Databank set = new Simulator(
                        model,
                        SimulationSpec.of(YEAR, 1, bank("a 1", "g 0 0", "t 0 0"))
                                .withTunes(tunes))
                .run()
                .exogenous();
        assertThat(set.get("g").at(YEAR)).isCloseTo(3, within(1e-12));
        assertThat(set.get("t").at(YEAR)).isCloseTo(2, within(1e-12));
    }

    @Test
    void refusesTunesThatCannotHold() {
        assertThatThrownBy(() -> tuned(fix("xx", "2001", 1), shock("ee", "2001", 1)))
                .hasMessageContainingAll("tunes[0].variable", "tunes[1].variable");
        assertThatThrownBy(() -> tuned(fix("x", "2001", 1, "g"), fix("y", "2001", 1, "g"))
                        .run())
                .hasMessageContaining("'g' in 2001 is already taken by tunes[0]");
        assertThatThrownBy(() -> tuned(fix("x", "2001", 1, "y")).run())
                .hasMessageContaining("In 2001, 'e_y' cannot move 'x' within the period");
        assertThatThrownBy(() -> tuned(fix("y", "2001", -1)).run())
                .hasMessageContaining("The value -1 for 'y' in 2001");
        assertThatThrownBy(() -> tuned(fix("x", "2001-Q1", 1)).run())
                .hasMessageContaining("finer than the model's periods");
    }

    @Test
    void bandsHaveTheClosedFormOnAnyNumberOfThreads() {
        Draws draws = draw(tuned(), 20_000, 3);
        assertThat(draws.std("x").values())
                .containsExactly(new double[] {1, Math.sqrt(1.25), Math.sqrt(1.3125)}, within(0.02));
        assertThat(Math.log(draws.quantile("y", 0.95).value(1))).isCloseTo(1.644854 * Math.sqrt(1.25), within(0.05));
        assertThat(draw(tuned(), 20_000, 1).values("y")).isDeepEqualTo(draws.values("y"));
        assertThat(draw(tuned(fix("x", "2002", 5)), 50, 2).values("x")[1]).containsOnly(5);
    }

    @Test
    void drawsFollowCorrelations() {
        SimultaneousModel model = model("""
                var a b s; varexo u v; model; a = u; b = v; s = a + b; end;
                shocks; var u; stderr 1; var v; stderr 2; corr u, v = -0.5; end;""");
        assertThat(draw(new Simulator(model, SimulationSpec.of(YEAR, 1, bank())), 10_000, 2)
                        .std("s")
                        .value(0))
                .isCloseTo(Math.sqrt(3), withinPercentage(3));
    }

    @Test
    void aBootstrapDrawsCentredResidualsOfHistory() {
        var simulator = new Simulator(
                model("var x; model; x = 0.5; end;"), SimulationSpec.of(Period.year(2006), 1, bank("x 1 3 1 3 1 3")));
        assertThat(simulator.draws(new DrawSpec(100, 1, DrawSpec.Residuals.BOOTSTRAP, 2), share -> {})
                        .values("x")[0])
                .containsOnly(new double[] {-0.5, 1.5}, within(1e-12));
    }

    @Test
    void countsTheDrawsThatFail() {
        SimultaneousModel model =
                model("var x y; varexo e; model; x = 1 + e; y = log(x); end; shocks; var e; stderr 1; end;");
        Draws draws = draw(new Simulator(model, SimulationSpec.of(YEAR, 1, bank())), 2000, 2);
        assertThat(draws.failed() / 2000.0).isCloseTo(0.1587, within(0.025));
        assertThat(draws.warnings())
                .singleElement()
                .asString()
                .contains(draws.failed() + " of 2000 draws", "log of a negative number");
    }
}
