package io.obriy.forecast;

import static io.obriy.forecast.Bvars.FILE;
import static io.obriy.forecast.Bvars.request;
import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class BvarModelTest {

    private static Map<String, Double> parameters(Reply model) {
        Map<String, Double> values = new HashMap<>();
        model.at("/parameters")
                .forEach(one -> values.put(
                        one.path("name").asString(), one.path("value").asDouble()));
        return values;
    }

    @Test
    void theFileIsDetectedAndDescribedLikeAnyModel() {
        API.putText("/api/v1/models/described-var", FILE).expect(201);
        Reply model = API.get("/api/v1/models/described-var").expect(200);
        assertThat(model.at("/family").asString()).isEqualTo("bvar");
        assertThat(model.at("/description").asString()).isEqualTo("Foreign and domestic inflation");
        assertThat(model.at("/variables").findValuesAsString("name")).containsExactly("x", "pi", "pi4");
        assertThat(model.at("/shocks").findValuesAsString("name")).containsExactly("e_x", "e_pi");
        assertThat(parameters(model))
                .containsEntry("own_lag_pi", 0.5)
                .containsEntry("steady_mean_x_target", 2.0)
                .containsEntry("steady_mean_pi_target", 6.0)
                .containsEntry("scale_storm_1", 3.0);
        assertThat(parameters(model).get("steady_std_pi_target")).isCloseTo(6 / 1.96, within(1e-3));
        assertThat(API.get("/api/v1/models/described-var/source").text()).isEqualTo(FILE);
    }

    @Test
    void everyFaultIsReportedAtItsPlace() {
        String faulty = FILE.replace("lags: 1", "lags: 0")
                .replace("lambda2: 1", "lamda2: 1")
                .replace("exogenous: true", "exogenous: perhaps")
                .replace("std: 5}, target", "std: -5}, target")
                .replace("[0, 12]", "[12, 0]")
                .replace("2030-Q1", "2030-01");
        assertThat(API.putText("/api/v1/models/faulty-var", faulty).expect(422).faults())
                .extracting(fault -> fault.line() + ":" + fault.column())
                .containsExactlyInAnyOrder("4:7", "5:25", "11:16", "16:27", "16:66", "19:25");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "family: bvar",
                "family: bvar\nvariables: [",
                "family: dsge\nlags: 1\nvariables: [{name: a, steadyState: {mean: 0, std: 1}}]",
                "family: bvar\nlags: 1\nlags: 2\nvariables: [{name: a, steadyState: {mean: 0, std: 1}}]",
                "family: bvar\nlags: 1\nvariables: &v [*v, null, 3, {name: [], steadyState: []}]",
                "family: bvar\nlags: 1\nvariables: [{name: a, yearOnYear: e_a, steadyState: {mean: 0, std: 1}}]",
                "family: bvar\nlags: 1\nvariables: [{name: a, steadyState: {interval: [-1e308, 1e308]}}]",
                "family: bvar\nlags: !!java.lang.StringBuilder [x]",
                "family: bvar\n---\nfamily: bvar"
            })
    void aBrokenFileIsRefusedWithALine(String file) {
        assertThat(API.putText("/api/v1/models/broken-var", file).expect(422).faults())
                .allSatisfy(fault -> assertThat(fault.line()).isPositive());
    }

    @Test
    void setsAndSettingsApplyAndANameMayChangeItsFamily() {
        String model = "/api/v1/models/var-sets";
        API.putText(model, FILE).expect(201);
        assertThat(API.putText(model + "/parameter-sets/bad", "lags,1.5\nlambda1,-1\nrho,1")
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly("parameters.lags", "parameters.lambda1", "parameters.rho");
        API.putText(model + "/parameter-sets/long", "lags,3\nlambda1,0.1").expect(201);
        API.put(model + "/settings", "{\"recipe\": \"other\"}").expect(422);
        API.put(model + "/settings", "{\"parameterSet\": \"long\"}").expect(201);
        Reply edited =
                API.putText(model, FILE.replace("Foreign and", "Outer and")).expect(201);
        assertThat(edited.at("/description").asString()).startsWith("Outer");
        assertThat(parameters(edited)).containsEntry("lags", 3.0);
        Reply run = succeed(request("estimation", "'draws': 20").replace("'var'", "'var-sets'"));
        assertThat(run.at("/result/parameters").has("coef_pi_x_3")).isTrue();
        assertThat(API.putText(model, Forecasts.AR).expect(201).at("/family").asString())
                .isEqualTo("structural");
    }

    @Test
    void anEstimationFindsTheValuesBehindTheData() {
        Reply run = succeed(request("estimation", ""));
        Map.of(
                        "steady_pi_before",
                        10.0,
                        "steady_pi_target",
                        5.0,
                        "coef_x_x_1",
                        0.7,
                        "coef_pi_x_1",
                        0.3,
                        "cov_pi_pi",
                        1.0)
                .forEach((name, truth) -> {
                    JsonNode estimate = run.at("/result/parameters/" + name);
                    assertThat(estimate.path("std").asDouble()).as(name).isBetween(0.01, 0.6);
                    assertThat(estimate.path("mean").asDouble())
                            .as(name)
                            .isCloseTo(truth, within(3 * estimate.path("std").asDouble()));
                    assertThat(estimate.path("rhat").asDouble()).isBetween(0.99, 1.05);
                });
        assertThat(run.at("/result/parameters/coef_x_pi_1/mean").asDouble()).isCloseTo(0, within(0.002));
        assertThat(run.at("/result/steadyState/target/pi/mean"))
                .isEqualTo(run.at("/result/parameters/steady_pi_target/mean"));
        assertThat(run.at("/request/draws").asInt()).isEqualTo(500);
        assertThat(API.get(path(run) + "/draws?format=csv").expect(200).text().lines())
                .hasSize(1001);
        assertThat(API.get(path(run) + "/draws?names=cov_x_pi")
                        .expect(200)
                        .at("/parameters/cov_x_pi")
                        .valueStream()
                        .flatMap(JsonNode::valueStream)
                        .mapToDouble(JsonNode::asDouble)
                        .average()
                        .orElseThrow())
                .isCloseTo(run.at("/result/parameters/cov_x_pi/mean").asDouble(), within(1e-12));
        assertThat(API.post(path(run) + "/replay", "")
                        .expect(200)
                        .at("/matches")
                        .asBoolean())
                .isTrue();
        API.post(path(run) + "/parameter-sets", "{\"name\": \"found\"}").expect(409);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            filter        |                                  | kind
            sweep         |                                  | kind
            effectiveness |                                  | kind
            estimation    | 'priors': {'a': null}            | priors
            estimation    | 'presample': 2                   | presample
            estimation    | 'draws': 1                       | draws
            estimation    | 'warmup': -1                     | warmup
            estimation    | 'parameters': {'lambda1': null}  | parameters.lambda1
            estimation    | 'to': '2019-01'                  | to
            """)
    void whatABvarLacksIsRefusedByName(String kind, String fields, String field) {
        assertThat(submit(request(kind, fields == null ? "" : fields))
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly(field);
    }

    @Test
    void aStructuralModelRefusesTheFieldsOfABvar() {
        assertThat(submit("{'kind': 'forecast', 'model': 'ar', 'paths': 10, 'sampler': {'draws': 5}}")
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly("sampler", "paths");
    }
}
