package io.obriy.standalone;

import static io.obriy.standalone.Forecasts.DEMO;
import static io.obriy.standalone.Forecasts.START;
import static io.obriy.standalone.Forecasts.accept;
import static io.obriy.standalone.Forecasts.assertSignable;
import static io.obriy.standalone.Forecasts.fix;
import static io.obriy.standalone.Forecasts.open;
import static io.obriy.standalone.Forecasts.plain;
import static io.obriy.standalone.Forecasts.propose;
import static io.obriy.standalone.Forecasts.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.kit.security.Role;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.standalone.Product.Service;
import io.obriy.standalone.Product.User;
import io.obriy.testkit.Api;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The whole path, from files to a tuned forecast, over HTTP on the embedded PostgreSQL. */
class FirstForecastTest {

    private final Product product = Product.shared();
    private final User core = product.forecaster();
    private final Api rounds = core.rounds();

    @Test
    void whenItIsReadyTheDemoRoundHasRunWithTheTeamsNowcast() {
        Databank demo = rounds.get(DEMO + "/series").expect(200).databank();
        JsonNode history = rounds.get(DEMO + "/tunes").at("/items/0/history");

        assertThat(demo.get("pi_food").at(START)).isCloseTo(9.3, within(1e-8));
        assertThat(demo.get("pi4").end()).isEqualTo(Period.quarter(2029, 3));
        assertThat(history.findValuesAsString("status")).containsExactly("proposed", "accepted");
        assertThat(history.findValuesAsString("team")).containsExactly("food-prices", "core");
        assertSignable(demo);
        assertSignable(plain(core));
    }

    @Test
    void anAcceptedTuneMovesTheForecastAndAProposedOneDoesNot() throws IOException {
        String baseline = open(core, "drought") + "/scenarios/baseline";
        String printed = product.command("token", "--role", "contributor", "--team", "food")
                .output();
        assertThat(printed).matches("[\\w-]+\\.[\\w-]+\\.[\\w-]+\n");
        User team = product.withToken(printed.strip());
        assertThat(team.rounds()
                        .post(baseline + "/tunes", fix("pi_fod", "2026-Q4", 25))
                        .expect(422)
                        .faults())
                .singleElement()
                .satisfies(fault ->
                        assertThat(fault.describe()).startsWith("variable: ").contains("pi_food"));
        String tune = propose(team, baseline, fix("pi_food", "2026-Q4", 25));

        Databank before = run(core, baseline);
        assertThat(before.get("pi4").values())
                .containsExactly(plain(core).get("pi4").values());
        accept(core, tune);
        Databank after = run(core, baseline);

        assertThat(after.get("pi_food").at(START)).isCloseTo(25, within(1e-8));
        assertThat(after.get("pi4").at(START)).isGreaterThan(before.get("pi4").at(START) + 0.5);
    }

    @Test
    void aChildRunsWithItsParentsTuneAndItsOwnParameters() {
        String scenarios = open(core, "family") + "/scenarios";
        String baseline = scenarios + "/baseline";
        accept(core, propose(product.as(Role.CONTRIBUTOR, "food"), baseline, fix("pi_food", "2026-Q4", 25)));
        rounds.post(scenarios, Map.of("name", "typo", "parameters", Map.of("no_such", 1)))
                .expect(422);
        String child = rounds.post(
                        scenarios,
                        Map.of("name", "noisy", "parent", "baseline", "parameters", Map.of("std_e_demand", 9)))
                .expect(201)
                .header("Location");
        Databank forecast = run(core, child);

        assertThat(forecast.get("pi_food").at(START)).isCloseTo(25, within(1e-8));
        assertThat(forecast.get("y_gap").at(START))
                .isNotCloseTo(run(core, baseline).get("y_gap").at(START), within(0.01));
    }

    @Test
    void aSecondStartOnTheSameHomeOrPortsIsRefused() throws IOException {
        int taken = product.port(Service.SCENARIO);

        assertThat(product.command("demo").complaint()).contains("Another Obriy is running", Product.HOME);
        assertThat(Obriy.start(product.scratch(), "demo", "--home", "other", "--port", "" + taken)
                        .complaint())
                .contains("Port " + taken + " is in use");
    }
}
