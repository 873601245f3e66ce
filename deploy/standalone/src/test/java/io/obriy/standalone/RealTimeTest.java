package io.obriy.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.testkit.Reply;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Backtests on a recipe with X-13 and HP, through the real data service. */
class RealTimeTest {

    private static final Product.User USER = Product.shared().forecaster();
    /** From 2005-Q1 to 2016-Q4, so that this is 2014-Q4. */
    private static final int ORIGIN = 39;

    private static final String STRUCTURAL = """
            var g (shock='e') x (shock='u'); varexo e u;
            model(linear); g = 0.6*g(-1) + 0.3*x + e; x = 0.5*x(-1) + u; end;
            shocks; var e; stderr 1; var u; stderr 1; end;
            varobs g x;
            """;
    private static final String BVAR = """
            family: bvar
            frequency: quarterly
            lags: 1
            variables:
              - {name: x, exogenous: true, steadyState: {mean: 0, std: 1}}
              - {name: g, steadyState: {mean: 0, std: 1}}
            sampler: {chains: 1, draws: 100, warmup: 20}
            """;

    static {
        USER.forecasts().putText("/api/v1/models/rt-structural", STRUCTURAL).expect(201);
        USER.forecasts().putText("/api/v1/models/rt-bvar", BVAR).expect(201);
    }

    private static Map<String, Object> series(String name, int length, IntToDoubleFunction change) {
        var random = new Random(name.hashCode());
        double[] values = new double[length];
        Arrays.setAll(values, t -> 100 + t + 6 * (t % 4) + 2 * random.nextGaussian() + change.applyAsDouble(t));
        return Map.of("name", name, "start", "2005-Q1", "values", values);
    }

    private static void upload(String dataset, String query, List<Map<String, Object>> series) {
        USER.data()
                .post("/api/v1/datasets/" + dataset + "/vintages?" + query, Map.of("series", series))
                .expect(201);
    }

    private static Reply backtest(String model, String recipe, String fields) {
        String request = "{'kind': 'backtest', 'model': '" + model + "', 'data': {'recipe': '" + recipe
                + "'}, 'horizon': 2, " + fields + "}";
        Reply run = USER.forecasts()
                .post("/api/v1/runs", request.replace("'", "\""))
                .expect(201);
        assertThat(run.at("/status").asString()).as(run.text()).isEqualTo("succeeded");
        return run;
    }

    private static List<JsonNode> forecasts(String more) {
        return Stream.of("rt-structural", "rt-bvar")
                .map(model -> backtest(model, "rt-filters", "'firstOrigin': '2014-Q4', 'lastOrigin': '2014-Q4'" + more)
                        .at("/result/origins/0/variables/g/forecast"))
                .toList();
    }

    @Test
    void laterDataDoNotReachAnOriginThroughTheFiltersUnlessConceded() {
        String concession = ", 'concessions': ['actual-foreign'], 'foreign': ['x']";
        upload("rt_filters", "releasedAt=2020-01-01", List.of(series("rt_a", 48, t -> 0), series("rt_b", 48, t -> 0)));
        USER.data()
                .putText(
                        "/api/v1/recipes/rt-filters",
                        "use rt_filters\ng = hp_gap(100*log(x13(rt_a)), 1600)\nx = hp_gap(rt_b, 1600)")
                .expect(201);
        List<JsonNode> before = forecasts("");
        List<JsonNode> conceded = forecasts(concession);

        IntToDoubleFunction later = t -> t > ORIGIN ? 20 + 5 * (t % 4) : 0;
        upload("rt_filters", "releasedAt=2021-01-01", List.of(series("rt_a", 48, later), series("rt_b", 48, later)));

        assertThat(before).allMatch(forecast -> forecast.get(1).isNumber()).isEqualTo(forecasts(""));
        assertThat(forecasts(concession)).doesNotContainAnyElementsOf(conceded);
    }

    @Test
    void eachSeriesIsItsTrueVintageWhereThereIsOne() {
        upload("rt_editions", "releasedAt=2020-01-01", List.of(series("rt_c", 48, t -> 0), series("rt_d", 48, t -> 0)));
        upload("rt_editions", "releasedAt=2015-02-15", List.of(series("rt_c", ORIGIN + 1, t -> 1000)));
        upload(
                "rt_editions",
                "releasedAt=2015-05-15&source=Not+a+true+vintage",
                List.of(series("rt_d", ORIGIN + 2, t -> 1)));
        USER.data()
                .putText("/api/v1/recipes/rt-editions", "use rt_editions\ng = rt_c\nx = rt_d")
                .expect(201);
        String origins = "'firstOrigin': '2014-Q3', 'lastOrigin': '2015-Q1'";

        Reply run = backtest("rt-structural", "rt-editions", origins + ", 'lags': {'rt_c': 1}");

        assertThat(run.at("/result/origins")
                        .valueStream()
                        .map(origin -> origin.get("trueVintages").toString()))
                .containsExactly("[]", "[\"rt_c\"]", "[\"rt_c\"]");
        String known = "/api/v1/runs/" + run.at("/id").asString() + "/origins/";
        double[] latest = (double[]) series("rt_c", 48, t -> 0).get("values");
        assertThat(USER.forecasts().get(known + "2014-Q3/data").values("g"))
                .containsExactly(Arrays.copyOf(latest, ORIGIN - 1));
        assertThat(USER.forecasts().get(known + "2014-Q4/data").values("g")).containsExactly((double[])
                series("rt_c", ORIGIN + 1, t -> 1000).get("values"));
        assertThat(run.at("/result/origins/1/variables/g/outcome/0").asDouble()).isEqualTo(latest[ORIGIN + 1]);
        assertThat(run.at("/warnings").toString()).contains("'g' stood on another base or unit at 2014-Q4");

        Reply conceded = backtest(
                "rt-structural",
                "rt-editions",
                origins + ", 'lags': {'rt_c': 1}, 'concessions': ['final-trends'], 'trends': ['x']");
        assertThat(conceded.at("/result/failedOrigins").toString()).isEqualTo("[\"2014-Q4\",\"2015-Q1\"]");
        assertThat(conceded.at("/warnings").toString()).contains("these stood on another base or unit: g");

        // The release comes too late for 2014-Q4, and is stale by 2015-Q1 when no lag explains its end.
        Reply early = backtest("rt-structural", "rt-editions", origins + ", 'forecastDelay': 30");
        assertThat(early.at("/result/origins").valueStream())
                .allMatch(origin -> origin.get("trueVintages").isEmpty());
    }
}
