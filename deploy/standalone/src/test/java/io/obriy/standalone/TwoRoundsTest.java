package io.obriy.standalone;

import static io.obriy.standalone.Forecasts.accept;
import static io.obriy.standalone.Forecasts.fix;
import static io.obriy.standalone.Forecasts.propose;
import static io.obriy.standalone.Forecasts.run;
import static io.obriy.standalone.Forecasts.upload;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.kit.security.Role;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.standalone.Product.User;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import tools.jackson.databind.JsonNode;

/** Two rounds of the QPM as their teams play them, in order, on a dataset of their own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoRoundsTest {

    private static final Offset<Double> EXACTLY = within(1e-8);
    private static final String SUMMER = "/api/v1/rounds/summer";
    private static final String AUTUMN = "/api/v1/rounds/autumn";
    private static final String BASELINE = "/scenarios/baseline";
    private static final String RISK = "/scenarios/held-rate";
    private static final Period Q1 = Period.quarter(2026, 1);
    private static final Period Q3 = Period.quarter(2026, 3);
    private static final Period Q4 = Period.quarter(2026, 4);
    private static final double GDP_FIRST_ESTIMATE = 1_064_000;
    private static final double GDP_AS_REVISED = 1_075_338;
    private static final double HELD_RATE = 100 * Math.log(46);

    private final Product product = Product.shared();
    private final User core = product.forecaster();
    private final User food = product.as(Role.CONTRIBUTOR, "food");
    private final User external = product.as(Role.CONTRIBUTOR, "external");
    private final User fiscal = product.as(Role.CONTRIBUTOR, "fiscal");
    private final Api rounds = core.rounds();
    private final Api press = product.as(Role.READER, "press").rounds();

    private Databank summer;
    private Databank autumn;
    private Databank previewOfStimulus;
    private String cursor;

    @BeforeAll
    void loadAugustsData() {
        upload(core, "seasons/vintages?releasedAt=2026-08-10", sampleAsOf("2026-08-10"));
        upload(core, "seasons/vintages?releasedAt=2026-08-11", "period,ua_real_gdp_sa\n2026-Q1," + GDP_FIRST_ESTIMATE);
        String recipe = core.data().get("/api/v1/recipes/qpm").at("/source").asString();
        core.data()
                .putText("/api/v1/recipes/seasons", recipe.replace("use ukraine", "use seasons"))
                .expect(201);
        cursor = press.get("/api/v1/events?size=1000").at("/cursor").asString();
    }

    @Test
    @Order(1)
    void threeTeamsTuneTheBaselineAndAConflictEndsInARejection() {
        rounds.post("/api/v1/rounds", """
                        {"name": "summer", "model": "qpm", "recipe": "seasons", "start": "2026-Q3", "horizon": 12}""").expect(201);
        String baseline = SUMMER + BASELINE;
        String rival = propose(fiscal, baseline, fix("pi_food", "2026-Q4", 3));
        String harvest = propose(food, baseline, fix("pi_food", "2026-Q4", 14));
        String nowcast = propose(food, baseline, fix("pi_fuel", "2026-Q3", 30));
        String oil = external.rounds()
                .send(
                        "POST",
                        baseline + "/tunes?type=fix&reason=Futures",
                        "text/csv",
                        "period,l_oil\n2026-Q4,450\n2027-Q1,445\n".getBytes(StandardCharsets.UTF_8))
                .expect(201)
                .at("/items/0/id")
                .asString();
        String budget = propose(fiscal, baseline, demand("2027-Q1", -0.5));

        JsonNode conflicts = rounds.get(baseline + "/conflicts").at("/items");
        assertThat(conflicts).hasSize(1);
        assertThat(conflicts.findValuesAsString("team")).containsExactlyInAnyOrder("food", "fiscal");
        List.of(harvest, nowcast, baseline + "/tunes/" + oil, budget).forEach(tune -> accept(core, tune));
        rounds.post(rival + "/decision", Map.of("decision", "accept")).expect(409);
        rounds.post(rival + "/decision", Map.of("decision", "reject", "comment", "The food team has shop prices"))
                .expect(200);
        assertThat(rounds.get(baseline + "/conflicts").at("/items")).isEmpty();

        summer = run(core, baseline);
        assertThat(summer.get("pi_food").at(Q4)).isCloseTo(14, EXACTLY);
        assertThat(summer.get("pi_fuel").at(Q3)).isCloseTo(30, EXACTLY);
        assertThat(summer.get("l_oil").between(Q4, Q4.plus(1)).values())
                .containsExactly(new double[] {450, 445}, EXACTLY);
        assertThat(summer.get("e_demand").at(Q4.plus(1))).isCloseTo(-0.5, EXACTLY);
        assertThat(summer.get("l_gdp").at(Q1)).isCloseTo(100 * Math.log(GDP_FIRST_ESTIMATE), EXACTLY);
    }

    @Test
    @Order(2)
    void theRiskScenarioHoldsAWeakerRateAndInheritsTheTunes() {
        rounds.post(SUMMER + "/scenarios", Map.of("name", "held-rate", "parent", "baseline"))
                .expect(201);
        Map<String, Double> path = Map.of("2026-Q4", HELD_RATE, "2027-Q1", HELD_RATE, "2027-Q2", HELD_RATE);
        accept(
                core,
                propose(
                        external,
                        SUMMER + RISK,
                        Map.of("type", "fix", "variable", "s", "values", path, "reason", "A peg")));
        rounds.post(SUMMER + "/publication").expect(409);

        Databank risk = run(core, SUMMER + RISK);
        Period last = Q4.plus(2);
        assertThat(risk.get("s").between(Q4, last).values())
                .containsExactly(new double[] {HELD_RATE, HELD_RATE, HELD_RATE}, EXACTLY);
        assertThat(risk.get("pi_food").at(Q4)).isCloseTo(14, EXACTLY);
        assertThat(risk.get("s").at(Q3))
                .as("before the surprise")
                .isCloseTo(summer.get("s").at(Q3), EXACTLY);
        assertThat(HELD_RATE).isGreaterThan(summer.get("s").at(last));
        assertThat(risk.get("pi4").at(last)).isGreaterThan(summer.get("pi4").at(last) + 0.1);

        Databank byYear = rounds.get(SUMMER + "/comparison?names=pi4&annual=average&show=both")
                .expect(200)
                .databank();
        assertThat(byYear.get("pi4:held-rate:difference").at(Period.year(2027)))
                .isCloseTo(meanOf2027(risk.get("pi4")) - meanOf2027(summer.get("pi4")), EXACTLY);
    }

    @Test
    @Order(3)
    void publicationFreezesTheRoundAndTellsItsReaders() {
        press.get(SUMMER + BASELINE + "/series").expect(404);
        rounds.post(SUMMER + "/publication").expect(201);

        assertThat(press.get(SUMMER + BASELINE + "/series").expect(200).databank())
                .isEqualTo(summer);
        JsonNode news = press.get("/api/v1/events?after=" + cursor).at("/items");
        assertThat(news.findValuesAsString("action")).containsExactly("round-published");
        assertThat(news.findValuesAsString("round")).containsExactly("summer");
        food.rounds().post(SUMMER + BASELINE + "/tunes", demand("2028-Q1", 1)).expect(409);
        rounds.post(SUMMER + "/refresh", Map.of()).expect(409);
    }

    @Test
    @Order(4)
    void theNextRoundCarriesTunesOverAndTakesNewAndRevisedDataWhenRefreshed() {
        rounds.post("/api/v1/rounds", """
                        {"name": "autumn", "from": "summer", "start": "2026-Q4",
                         "assumptions": {"series": [{"name": "i_world", "start": "2026-Q4", "values": [3, 3.5]}]}}""").expect(201);
        String baseline = AUTUMN + BASELINE;
        upload(core, "seasons/vintages?releasedAt=2026-11-10", sampleAsOf("2026-11-10"));
        assertThat(run(core, baseline).get("l_gdp").at(Q1)).isCloseTo(100 * Math.log(GDP_FIRST_ESTIMATE), EXACTLY);

        rounds.post(AUTUMN + "/refresh", Map.of("reason", "November's releases"))
                .expect(200);
        assertThat(rounds.get(baseline + "/series").at("/stale").asBoolean()).isTrue();
        List<JsonNode> overtaken = rounds.get(baseline + "/tunes")
                .at("/items")
                .valueStream()
                .filter(tune -> !tune.required("overtaken").isEmpty())
                .toList();
        assertThat(overtaken)
                .singleElement()
                .matches(with("variable", "pi_fuel").and(with("team", "food")));
        JsonNode nowcast = overtaken.get(0);
        rounds.post(
                        baseline + "/tunes/" + nowcast.required("id").asString() + "/decision",
                        Map.of("decision", "reject"))
                .expect(200);
        String stimulus = propose(fiscal, baseline, demand("2027-Q2", 1));
        Reply preview = fiscal.rounds().post(stimulus + "/preview").expect(200);
        previewOfStimulus = Forecasts.databank(preview.at("/difference"));
        accept(core, stimulus);
        autumn = run(core, baseline);

        assertThat(autumn.get("l_gdp").at(Q1)).isCloseTo(100 * Math.log(GDP_AS_REVISED), EXACTLY);
        assertThat(autumn.get("pi_fuel").at(Q3))
                .isCloseTo(nowcast.requiredAt("/overtaken/0/published").asDouble(), within(1e-6));
        assertThat(autumn.get("i_pol").at(Q3)).isCloseTo(15.41, EXACTLY);
        assertThat(autumn.get("pi_food").at(Q4)).isCloseTo(14, EXACTLY);
        assertThat(autumn.get("l_oil").at(Q4)).isCloseTo(450, EXACTLY);
        assertThat(autumn.get("i_world").at(Q4.plus(1))).isCloseTo(3.5, EXACTLY);
        assertThat(press.get(SUMMER + BASELINE + "/series").databank()).isEqualTo(summer);
    }

    @Test
    @Order(5)
    void theChangeIsSplitIntoItsCausesAndTheySumToIt() {
        var why = new Why(rounds.get(AUTUMN + BASELINE + "/change").expect(200).at("/comparison/result"));

        for (String variable : List.of("pi4", "i_pol", "y_gap", "s", "l_gdp", "pi_food")) {
            for (Period quarter = Q1.plus(-8); !quarter.isAfter(Q3.plus(11)); quarter = quarter.plus(1)) {
                assertThat(why.sum(variable, quarter, part -> true))
                        .as("%s in %s", variable, quarter)
                        .isCloseTo(
                                autumn.get(variable).at(quarter)
                                        - summer.get(variable).at(quarter),
                                EXACTLY);
            }
        }
        assertThat(why.result().required("parts").findValuesAsString("kind"))
                .containsOnly("revision", "new-data", "assumption", "tune");

        // What is observed or held moves for one cause alone, by an amount that the inputs give.
        assertThat(why.sum("l_gdp", Q1, named("revision.l_gdp")))
                .isCloseTo(100 * Math.log(GDP_AS_REVISED / GDP_FIRST_ESTIMATE), EXACTLY);
        assertThat(why.sum("l_oil", Q3, named("new-data.l_oil")))
                .isCloseTo(
                        100 * Math.log(97.03)
                                - summer.get("l_oil").at(Q3)
                                - why.sum("l_oil", Q3, with("kind", "revision")),
                        within(1e-6));
        assertThat(why.sum("pi_food", Q4, with("kind", "new-data"))).isCloseTo(0, EXACTLY);
        assertThat(why.sum("i_world", Q4.plus(1), with("kind", "assumption"))).isGreaterThan(0.5);

        // The fiscal team's one new tune did what its preview said: nothing before its quarter, then more demand.
        for (int ahead = 0; ahead < 11; ahead++) {
            Period quarter = Q4.plus(ahead);
            assertThat(why.sum("y_gap", quarter, with("team", "fiscal")))
                    .isCloseTo(previewOfStimulus.get("y_gap").at(quarter), EXACTLY);
        }
        assertThat(previewOfStimulus.get("y_gap").at(Q4.plus(1))).isCloseTo(0, EXACTLY);
        assertThat(previewOfStimulus.get("y_gap").at(Q4.plus(2))).isCloseTo(1, within(0.2));
        assertThat(why.result().required("parts").valueStream().filter(with("status", "overtaken")))
                .singleElement()
                .matches(with("team", "food").and(with("subject", "pi_fuel")));
    }

    private record Why(JsonNode result) {

        double sum(String variable, Period quarter, Predicate<JsonNode> parts) {
            JsonNode contributions = result.requiredAt("/variables/" + variable + "/contributions");
            int offset = quarter.since(Period.parse(result.required("start").asString()));
            return result.required("parts")
                    .valueStream()
                    .filter(parts)
                    .mapToDouble(part -> contributions
                            .required(part.required("name").asString())
                            .required(offset)
                            .asDouble())
                    .sum();
        }
    }

    private static Predicate<JsonNode> named(String name) {
        return with("name", name);
    }

    private static Predicate<JsonNode> with(String field, String value) {
        return part -> part.path(field).asString("").equals(value);
    }

    private String sampleAsOf(String date) {
        return core.data()
                .get("/api/v1/datasets/ukraine/series?format=csv&asOf=" + date)
                .expect(200)
                .text();
    }

    private static Map<String, Object> demand(String period, double value) {
        return Map.of("type", "shock", "variable", "e_demand", "values", Map.of(period, value), "reason", "The budget");
    }

    private static double meanOf2027(Series series) {
        double sum = 0;
        for (int quarter = 1; quarter <= 4; quarter++) {
            sum += series.at(Period.quarter(2027, quarter));
        }
        return sum / 4;
    }
}
