package io.obriy.standalone;

import static io.obriy.standalone.Forecasts.START;
import static io.obriy.standalone.Forecasts.accept;
import static io.obriy.standalone.Forecasts.fix;
import static io.obriy.standalone.Forecasts.propose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.kit.security.Role;
import io.obriy.series.Databank;
import io.obriy.series.format.DatabankJson;
import io.obriy.standalone.Product.User;
import io.obriy.testkit.Reply;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** The parts of a tune's review that rest on the real data and forecast services. */
class TuneReviewTest {

    private final Product product = Product.shared();
    private final User forecaster = product.forecaster();
    private final User team = product.as(Role.CONTRIBUTOR, "food");

    @Test
    void aPreviewGivesTheForecastsOfBeforeAndAfterAcceptanceAndChangesNothing() {
        String round = Forecasts.open(forecaster, "previewed");
        String baseline = round + "/scenarios/baseline";
        Databank before = Forecasts.run(forecaster, baseline);
        Reply draft = team.rounds()
                .post(baseline + "/previews?names=pi4", fix("pi_food", "2026-Q4", 30))
                .expect(200);
        String tune = propose(team, baseline, fix("pi_food", "2026-Q4", 30));
        Reply preview = team.rounds().post(tune + "/preview").expect(200);

        assertThat(team.rounds().get(round).at("/revision").asInt()).isEqualTo(2);
        assertThat(team.rounds().get(baseline + "/runs").at("/total").asInt()).isEqualTo(1);
        product.as(Role.READER, "press")
                .forecasts()
                .get("/api/v1/runs/" + preview.at("/runs/with").asString())
                .expect(404);
        accept(forecaster, tune);
        Databank after = Forecasts.run(forecaster, baseline);
        assertThat(part(preview, "with").get("pi4").values())
                .isEqualTo(after.get("pi4").values());
        assertThat(part(preview, "without").get("pi4").values())
                .isEqualTo(before.get("pi4").values());
        assertThat(part(draft, "difference").get("pi4").at(START))
                .isPositive()
                .isEqualTo(after.get("pi4").at(START) - before.get("pi4").at(START));
        assertThat(preview.at("/tunedShocks").findValuesAsString("shock")).containsExactly("e_food");
    }

    @Test
    void whatTheDataDetermineIsFlaggedAndAnEstimateIsNot() {
        String baseline = Forecasts.open(forecaster, "overtaken") + "/scenarios/baseline";
        double[] food = team.data()
                .get("/api/v1/recipes/qpm/series?until=2026-Q3&names=l_cpi_food&from=2026-Q1&to=2026-Q2")
                .values("l_cpi_food");

        Reply implied = team.rounds().get(propose(team, baseline, fix("pi_food", "2026-Q2", 30)));
        assertThat(implied.at("/overtaken/0/basis").asString())
                .as(implied.text())
                .isEqualTo("implied");
        assertThat(implied.at("/overtaken/0/published").asDouble()).isCloseTo(4 * (food[1] - food[0]), within(1e-6));
        for (var open : List.of(fix("y_gap", "2026-Q2", -1), fix("pi_food", "2027-Q1", 5))) {
            assertThat(team.rounds()
                            .get(propose(team, baseline, open))
                            .at("/overtaken")
                            .toString())
                    .isEqualTo("[]");
        }
    }

    @Test
    void aNowcastIsCompletedFromTheRecipesMonthsAndFlaggedAfterARefresh() {
        String months =
                "period,nowcast_index\n2026-01,100\n2026-02,101\n2026-03,102\n2026-04,103\n2026-05,104\n2026-06,105\n2026-07,106\n2026-08,108\n";
        Forecasts.upload(forecaster, "nowcast/vintages", months);
        forecaster
                .data()
                .putText("/api/v1/recipes/nowcast", "use nowcast\nl_cpi = quarterly(100*log(nowcast_index))")
                .expect(201);
        forecaster
                .rounds()
                .post(
                        "/api/v1/rounds",
                        Map.of(
                                "name", "nowcast", "model", "qpm", "recipe", "nowcast", "start", "2026-Q3", "horizon",
                                4))
                .expect(201);
        String baseline = "/api/v1/rounds/nowcast/scenarios/baseline";
        String tune = propose(team, baseline, fix("l_cpi", "2026-09", 100 * Math.log(109)));

        assertThat(team.rounds().get(tune).at("/values/2026-Q3").asDouble())
                .isCloseTo(100 * Math.log(106 * 108 * 109) / 3, within(1e-9));
        assertThat(team.rounds().get(tune).at("/overtaken").toString()).isEqualTo("[]");
        assertThat(team.rounds()
                        .post(baseline + "/tunes", fix("pi", "2026-09", 5))
                        .expect(422)
                        .text())
                .contains("2026-07, 2026-08");

        Forecasts.upload(forecaster, "nowcast/vintages", months + "2026-09,110\n");
        forecaster.rounds().post("/api/v1/rounds/nowcast/refresh", Map.of()).expect(200);
        Reply flagged = team.rounds().get(tune);
        assertThat(flagged.at("/overtaken").findValuesAsString("period")).containsExactly("2026-Q3", "2026-09");
        assertThat(flagged.at("/overtaken/0/published").asDouble())
                .isCloseTo(100 * Math.log(106 * 108 * 110) / 3, within(1e-9));
    }

    private static Databank part(Reply preview, String name) {
        return JsonMapper.shared()
                .treeToValue(preview.at("/" + name), DatabankJson.class)
                .toDatabank();
    }
}
