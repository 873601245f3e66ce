package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BvarSearchTest {

    private static final String MODEL = """
            family: bvar
            frequency: quarterly
            lags: 1
            minnesota: {lambda1: 0.1, lambda2: 0.5, lambda3: 1, lambda5: 0.001}
            variables:
              - {name: x, ownLag: 0.9, steadyState: {mean: 0, std: 1}}
              - {name: y, ownLag: 0.1, steadyState: {mean: 0, std: 1}}
            """;

    private static final String ON_DATA = "'model': 'searched', 'data': " + data();

    @BeforeAll
    static void store() {
        API.putText("/api/v1/models/searched", MODEL).expect(201);
    }

    /** x is white noise, and y follows it two quarters later. */
    private static String data() {
        var random = new Random(1);
        double[] x = new double[80];
        double[] y = new double[80];
        Arrays.setAll(x, t -> random.nextGaussian());
        Arrays.setAll(y, t -> (t < 2 ? 0 : x[t - 2]) + 0.3 * random.nextGaussian());
        return "{'series': [{'name': 'x', 'start': '2000-Q1', 'values': " + Arrays.toString(x)
                + "}, {'name': 'y', 'start': '2000-Q1', 'values': " + Arrays.toString(y) + "}]}";
    }

    @Test
    void thePublishedGridIsTheDefaultAndTheRunReplays() {
        Reply run = succeed("{'kind': 'grid-search', " + ON_DATA + ", 'draws': 200, 'to': '2018-Q4'}");
        assertThat(run.at("/result/points").asInt()).isEqualTo(8640);
        assertThat(run.at("/result/to").asString()).isEqualTo("2018-Q4");
        assertThat(run.at("/result/winner/parameters/own_lag_x").asDouble()).isEqualTo(0.2);
        assertThat(run.at("/result/best").size()).isEqualTo(20);
        assertThat(run.at("/result/best/2").has("chib")).isTrue();
        assertThat(run.at("/result/best/3").has("chib")).isFalse();
        assertThat(API.post(path(run) + "/replay").at("/matches").asBoolean()).isTrue();
    }

    @Test
    void theWinnerIsSavedWithTheValuesThatWereHeld() {
        Reply run = succeed("{'kind': 'grid-search', " + ON_DATA + ", 'draws': 200, 'ownLagOf': ['x'],"
                + " 'parameters': {'steady_std_y': 2}, 'grid': {'lags': [1, 2], 'ownLag': [0, 0.9],"
                + " 'lambda1': {'min': 0.1, 'max': 0.7, 'step': 0.3}}}");
        assertThat(run.at("/result/points").asInt()).isEqualTo(12);
        assertThat(run.at("/result/from").asString()).isEqualTo("2000-Q3");
        API.post(path(run) + "/parameter-sets", "{\"name\": \"found\", \"statistic\": \"mean\"}")
                .expect(422);
        API.post(path(run) + "/parameter-sets", "{\"name\": \"found\"}").expect(201);
        Reply again = succeed("{'kind': 'grid-search', " + ON_DATA
                + ", 'draws': 200, 'parameterSet': 'found', 'grid': {'lambda3': [1]}}");
        assertThat(again.at("/result/current/parameters")).isEqualTo(run.at("/result/winner/parameters"));
        assertThat(again.at("/result/current/parameters/lags").asInt()).isEqualTo(2);
        assertThat(again.at("/result/current/parameters/own_lag_y").asDouble()).isEqualTo(0.1);
        assertThat(again.at("/result/current/chib/logMarginalLikelihood").asDouble())
                .isCloseTo(run.at("/result/winner/chib/logMarginalLikelihood").asDouble(), EXACT);
    }

    @Test
    void criteriaAndCorrelationsFindTheDelay() {
        Reply order = succeed("{'kind': 'lag-order', " + ON_DATA + "}");
        assertThat(order.at("/result/selected/sc").asInt()).isEqualTo(2);
        assertThat(order.at("/result/observations").asInt()).isEqualTo(75);
        Reply run = succeed("{'kind': 'cross-correlation', " + ON_DATA + ", 'variables': ['y']}");
        assertThat(run.at("/result/correlations").size()).isEqualTo(1);
        assertThat(run.at("/result/correlations/y/x/lag/2").asDouble()).isGreaterThan(0.9);
        assertThat(run.at("/result/correlations/y/x/lead/2").asDouble()).isLessThan(0.3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "grid-search | 'grid': {} | grid",
                "grid-search | 'grid': {'lamda1': [0.1]} | grid.lamda1",
                "grid-search | 'grid': {'lambda1': null} | grid.lambda1",
                "grid-search | 'grid': {'lambda1': [null]} | grid.lambda1",
                "grid-search | 'grid': {'lambda1': {'min': 0.1, 'max': 1}} | grid.lambda1",
                "grid-search | 'grid': {'lambda1': {'min': 0.1, 'max': 1, 'step': 0}} | grid.lambda1",
                "grid-search | 'grid': {'lags': [24]}, 'to': '2005-Q1' | data",
                "grid-search | 'ownLagOf': [null] | ownLagOf",
                "grid-search | 'check': -1 | check",
                "lag-order | 'maxLags': 25 | maxLags",
                "cross-correlation | 'maxLags': 80 | maxLags",
                "cross-correlation | 'variables': ['z'] | variables[0]"
            })
    void aFaultyRequestIsRefused(String kind, String fields, String field) {
        assertThat(submit("{'kind': '" + kind + "', " + ON_DATA + ", " + fields + "}")
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly(field);
    }

    @Test
    void aStructuralModelIsRefused() {
        assertThat(submit("{'kind': 'grid-search', 'model': 'ar'}").expect(422).faults())
                .extracting(Fault::field)
                .containsExactly("model");
    }
}
