package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.series;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.testkit.Reply;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of run either does what a model's file says, or warns that it does not. */
class FileMeaningTest {

    private static final Map<String, String> KINDS = Map.of(
            "irf",
            "'shocks': {'e': 1}",
            "moments",
            "'variables': ['y']",
            "filter",
            "'data': " + Forecasts.Y,
            "forecast",
            "'start': '2021-Q1', 'horizon': 2, 'data': " + Forecasts.Y);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            observation_trends | observation_trends; y (0.1); end;                 | filter forecast
            prefilter          | estimation(datafile=d, prefilter=1);              | filter forecast
            prefilter          | estimation(datafile=d, prefilter=0);              | none
            prefilter          | options_.prefilter = 1;                           | filter forecast
            loglinear          | stoch_simul(order=1, LogLinear);                  | irf moments filter forecast
            loglinear          | stoch_simul; estimation(datafile=d, loglinear);   | filter forecast
            hp_filter          | stoch_simul(hp_filter=1600) y;                    | moments
            order              | stoch_simul;                                      | none
            order              | stoch_simul(order=1);                             | none
            order              | stoch_simul(order=2);                             | irf moments filter forecast
            """)
    void runWarnsOfWhatIsNotApplied(String option, String ending, String warned) {
        String name = "unapplied-" + Integer.toHexString(ending.hashCode());
        API.putText("/api/v1/models/" + name, Forecasts.AR + ending).expect(201);
        KINDS.forEach((kind, fields) -> {
            Reply run = succeed("{'kind': '%s', 'model': '%s', %s}".formatted(kind, name, fields));
            assertThat(run.at("/warnings").toString().contains("'" + option + "'"))
                    .as(kind)
                    .isEqualTo(warned.contains(kind));
        });
    }

    @Test
    void nonlinearModelWarnsOfDynaresDefaultOrder() {
        API.putText("/api/v1/models/default-order", "var y; varexo e; model; y = exp(e); end; stoch_simul;")
                .expect(201);
        Reply run = succeed("{'kind': 'irf', 'model': 'default-order', 'shocks': {'e': 1}}");
        assertThat(run.at("/warnings").toString()).contains("default 'order' is 2");
    }

    @Test
    void logVariablesAreInLogsForResponsesAndMomentsAndInLevelsForPaths() {
        API.putText("/api/v1/models/in-logs", """
                !variables a
                !shocks e
                !measurement-variables y
                !log-variables a, y
                !equations log(a) = 0.5*log(10) + 0.5*log(a{-1}) + e;
                !measurement-equations y = a;
                """).expect(201);
        String model = "'model': 'in-logs', 'parameters': {'std_e': 0.1}, ";
        Reply irf = succeed("{'kind': 'irf', " + model + KINDS.get("irf") + "}");
        assertThat(irf.at("/result/responses/y/1").asDouble()).isCloseTo(0.5, EXACT);
        Reply moments = succeed("{'kind': 'moments', " + model + KINDS.get("moments") + "}");
        assertThat(moments.at("/result/std/y").asDouble()).isCloseTo(0.1 / Math.sqrt(0.75), EXACT);
        Reply filter = succeed("{'kind': 'filter', " + model + KINDS.get("filter") + "}");
        double missing = 10 * Math.pow(1.2 * 1.4, 0.4);
        assertThat(series(filter, "").values("a")).containsExactly(new double[] {12, missing, 14, 18}, EXACT);
        Reply forecast = succeed("{'kind': 'forecast', " + model + KINDS.get("forecast")
                + ", 'tunes': [{'type': 'fix', 'variable': 'a', 'values': {'2021-Q1': 40}}]}");
        assertThat(series(forecast, "").values("y")).containsExactly(new double[] {12, missing, 14, 18, 40, 20}, EXACT);
    }
}
