package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class EvaluationTest {

    private static final String DATA =
            "'data': {'series': [{'name': 'y', 'start': '2020-Q1', 'values': [12, 14, 18, 11, 13]}]}";
    private static final String SURVEY = """
            origin,variable,period,value
            2020-Q2,y,2020-Q3,17
            2020-Q4,y,2021-Q1,16
            2020,y,2021,5
            """;

    /** From 14, 18 and 11 the model forecasts 12, 14 and 10.5, with a standard deviation of 2. */
    private static final String RUNS =
            "['" + forecast("2020-Q3", "") + "', '" + forecast("2020-Q4", "") + "', '" + forecast("2021-Q1", "") + "']";

    @Test
    void runsAndOutsideForecastsAreScoredAlike() {
        API.putText("/api/v1/outside-forecasts/survey", SURVEY).expect(201);

        Reply run = succeed(
                "{'kind': 'evaluation', 'forecasts': {'ar': " + RUNS + "}, 'outside': ['survey'], " + DATA + "}");

        // The errors are 6, -3 and 2.5; the survey's 1 and -3; the random walk's 4, -7 and 2.
        JsonNode own = run.at("/result/scores/ar/y");
        assertThat(own.get("observations").toString()).isEqualTo("[3,2]");
        assertThat(own.at("/relativeRmse/0").asDouble()).isCloseTo(Math.sqrt(51.25 / 69), EXACT);
        assertThat(own.at("/bias/0").asDouble()).isCloseTo(5.5 / 3, EXACT);
        assertThat(own.at("/coverage/90/0").asDouble()).isCloseTo(2.0 / 3, EXACT);
        assertThat(own.at("/errors/0/pit").asDouble()).isCloseTo(0.99865010196837, EXACT);
        assertThat(own.at("/dieboldMariano/1").isNull()).isTrue();
        JsonNode survey = run.at("/result/scores/survey/y");
        assertThat(survey.at("/relativeRmse/0").asDouble()).isCloseTo(Math.sqrt(10.0 / 20), EXACT);
        assertThat(survey.get("crps").toString()).isEqualTo("[null,null]");

        API.putText("/api/v1/outside-forecasts/survey", SURVEY.replace("17", "0"))
                .expect(201);
        assertThat(API.post(path(run) + "/replay", "").at("/matches").asBoolean())
                .isTrue();
        assertThat(succeed(run.at("/request").toString()).at("/result")).isEqualTo(run.at("/result"));
    }

    @Test
    void oneLabelCanBeTheBenchmarkOfTheOthers() {
        String tuned = forecast("2020-Q3", ", 'tunes': [{'type': 'fix', 'variable': 'y', 'values': {'2020-Q3': 15}}]");

        Reply run = succeed("{'kind': 'evaluation', 'forecasts': {'model': " + RUNS + ", 'tuned': ['" + tuned
                + "']}, 'against': 'model', 'variables': ['y'], " + DATA + "}");

        assertThat(run.at("/result/benchmark").asString()).isEqualTo("model");
        assertThat(run.at("/result/scores/tuned/y/relativeRmse/0").asDouble()).isCloseTo(3.0 / 6, EXACT);
    }

    @Test
    void aRecipeIsPinnedAndNoOutcomeYetIsAWarning() {
        Reply run = succeed("{'kind': 'evaluation', 'forecasts': {'ar': " + RUNS
                + "}, 'firstOrigin': '2020-Q4', 'data': {'recipe': 'output'}}");

        assertThat(run.at("/request/data/version").asInt()).isEqualTo(3);
        assertThat(run.at("/inputs/vintages/0/id").asInt()).isEqualTo(7);
        assertThat(run.at("/result/scores/ar/y/observations").toString()).isEqualTo("[0,0]");
        assertThat(run.at("/warnings").toString()).contains("has an outcome");
    }

    @Test
    void identitiesGiveTheOutcomesOfWhatIsNotObserved() {
        API.putText("/api/v1/models/growing", """
                var y dy; varexo e; parameters k; k = 1;
                model(linear); y = 0.5*y(-1) + e; dy = k*(y - y(-1)); end;
                shocks; var e; stderr 1; end;
                varobs y;
                """).expect(201);
        String id = succeed("{'kind': 'forecast', 'model': 'growing', 'parameters': {'k': 4}, 'start': '2020-Q3', "
                        + DATA + "}")
                .at("/id")
                .asString();

        Reply run = succeed("{'kind': 'evaluation', 'forecasts': {'m': ['" + id + "']}, " + DATA + "}");

        assertThat(run.at("/result/scores/m/dy/errors/0/outcome").asDouble()).isCloseTo(16, EXACT);
        assertThat(succeed(run.at("/request").toString()).at("/result")).isEqualTo(run.at("/result"));
    }

    @Test
    void aCombinationTakesItsOutcomesFromItsMembers() {
        API.putText("/api/v1/models/twins", """
                family: combination
                variables: [output]
                members:
                  - {model: ar, name: one, recipe: output, names: {output: y}}
                  - {model: ar, name: two, recipe: output, names: {output: y}}
                """).expect(201);
        String id = succeed("{'kind': 'forecast', 'model': 'twins', 'horizon': 1, 'start': '2020-Q4'}")
                .at("/id")
                .asString();

        Reply run = succeed("{'kind': 'evaluation', 'forecasts': {'both': ['" + id + "']}}");

        assertThat(run.at("/result/scores/both/output/errors/0/error").asDouble())
                .isCloseTo(18 - 12, EXACT);
        assertThat(succeed(run.at("/request").toString()).at("/result")).isEqualTo(run.at("/result"));
    }

    @Test
    void itIsRestrictedWhileOneOfItsRunsIs() {
        String hidden = forecast("2020-Q3", ", 'restricted': true");

        Reply run = succeed("{'kind': 'evaluation', 'forecasts': {'draft': ['" + hidden + "']}, " + DATA + "}");

        API.as("reader").get(path(run)).expect(404);
        API.post(path(run) + "/release", "").expect(409);
        API.post("/api/v1/runs/" + hidden + "/release", "").expect(200);
        API.post(path(run) + "/release", "").expect(200);
        API.as("reader").get(path(run)).expect(200);
    }

    @Test
    void faultsComeTogether() {
        String twice = RUNS.replace("]", ", '" + forecast("2020-Q3", "") + "', null]");

        assertThat(submit("{'kind': 'evaluation', 'forecasts': {'a': " + twice
                                + ", 'b': []}, 'outside': ['nobody', null],"
                                + " 'horizon': 0, 'benchmark': 'arima', 'coverage': [0.9]}")
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactlyInAnyOrder(
                        "forecasts.a[3]",
                        "forecasts.a[4]",
                        "forecasts.b",
                        "outside[0]",
                        "outside[1]",
                        "horizon",
                        "benchmark",
                        "coverage");
        assertThat(submit("{'kind': 'evaluation', 'forecasts': {'a': " + RUNS
                                + "}, 'against': 'b', 'variables': ['z', 'w'], " + DATA + "}")
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly("against", "variables[0]", "variables[1]");
    }

    private static String forecast(String start, String more) {
        return succeed("{'kind': 'forecast', 'model': 'ar', 'horizon': 2, 'start': '" + start + "', " + DATA + more
                        + "}")
                .at("/id")
                .asString();
    }
}
