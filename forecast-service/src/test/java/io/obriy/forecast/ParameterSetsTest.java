package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.testkit.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterSetsTest {

    /** The impact of e on p is 1 / (1 - beta*rho). */
    private static final String BARE = """
            !variables p, x !shocks e !parameters beta, rho, both
            !links both := beta*rho;
            !equations p = beta*p{+1} + x; x = rho*x{-1} + e;
            """;

    private static String store(String name) {
        API.putText("/api/v1/models/" + name, BARE);
        return "/api/v1/models/" + name;
    }

    private static String irf(String model, String more) {
        return "{'kind': 'irf', 'model': '" + model + "', 'shocks': {'e': 1}" + more + "}";
    }

    private static double impact(String model, String more) {
        return succeed(irf(model, more)).at("/result/responses/p/0").asDouble();
    }

    @Test
    void aModelWithoutValuesIsStoredAndRunsOnceTheyArrive() {
        Reply model = API.putText("/api/v1/models/bare", BARE).expect(201);
        assertThat(model.at("/language").asString()).isEqualTo("iris");
        assertThat(model.at("/missingParameters").toString()).isEqualTo("[\"beta\",\"rho\"]");
        assertThat(submit(irf("bare", "")).expect(422).text()).contains("no value: beta, rho");
        assertThat(impact("bare", ", 'parameters': {'beta': 0.5, 'rho': 0.5}")).isCloseTo(1 / 0.75, EXACT);

        Reply half = API.put("/api/v1/models/bare/parameter-sets/half", "{\"beta\": 0.5}")
                .expect(201);
        assertThat(half.at("/missingParameters").toString()).isEqualTo("[\"rho\"]");
        assertThat(impact("bare", ", 'parameterSet': 'half', 'parameters': {'rho': 0.2}"))
                .isCloseTo(1 / 0.9, EXACT);
    }

    @Test
    void aSetIsVersionedAndPinnedInARun() {
        String set = store("versioned-sets") + "/parameter-sets/base";
        API.putText(set, "beta,0.5\nrho,0.5\n").expect(201);
        API.put(set, API.get(set).text()).expect(200);
        Reply run = succeed(irf("versioned-sets", ", 'parameterSet': 'base'"));
        String id = run.at("/id").asString();
        API.put(set, "{\"parameters\": {\"beta\": 0.5, \"rho\": 0.8}, \"run\": \"" + id + "\"}")
                .expect(201);

        assertThat(run.at("/request/parameterSetVersion").asInt()).isEqualTo(1);
        assertThat(succeed(run.at("/request").toString()).at("/result")).isEqualTo(run.at("/result"));
        assertThat(impact("versioned-sets", ", 'parameterSet': 'base'")).isCloseTo(1 / 0.6, EXACT);
        assertThat(impact("versioned-sets", ", 'parameterSet': 'base', 'parameters': {'rho': 0}"))
                .isCloseTo(1, EXACT);
        assertThat(API.get(set).at("/run").asString()).isEqualTo(id);
        assertThat(API.get(set + "?version=1").at("/parameters/rho").asDouble()).isEqualTo(0.5);
        assertThat(API.get(set + "/versions").at("/items").findValuesAsString("version"))
                .containsExactly("2", "1");
        assertThat(submit(irf("versioned-sets", ", 'parameterSet': 'bsae'"))
                        .expect(422)
                        .text())
                .contains("Did you mean 'base'?");
        API.get(set + "?version=3").expect(404);
        API.as("contributor").put(set, "{}").expect(403);
    }

    @Test
    void aVersionOfTheModelKeepsTheNumbersOfItsDefaultSet() {
        String model = store("defaulted");
        API.put(model + "/settings", "{\"parameterSet\": \"base\"}").expect(422);
        API.putText(model + "/parameter-sets/base", "beta,0.5\nrho,0.5").expect(201);
        API.put(model + "/settings", "{\"parameterSet\": \"base\"}").expect(201);
        API.putText(model + "/parameter-sets/base", "beta,0.5\nrho,0.8").expect(201);

        assertThat(impact("defaulted", "")).isCloseTo(1 / 0.6, EXACT);
        assertThat(impact("defaulted", ", 'modelVersion': 2")).isCloseTo(1 / 0.75, EXACT);
        assertThat(API.get(model).at("/parameters/2/value").asDouble()).isEqualTo(0.4);

        assertThat(API.putText(model, BARE.replace("rho", "phi")).expect(201).text())
                .contains("does not fit");
        submit(irf("defaulted", "")).expect(422);
        API.putText(model + "/parameter-sets/base", "beta,0.5\nphi,0.2").expect(201);
        assertThat(impact("defaulted", "")).isCloseTo(1 / 0.9, EXACT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,value\r\nbeta,0.5\r\n\r\nrho,-2.5e-1",
                "sep=;\nCalibration\nПараметр;Значення\nbeta;0,5\nrho;−0,25\n;\n",
                "Note\tName\tValue\nDiscount\tbeta\t.5\n\trho\t-0.25",
                "# assumed\n\"beta\", \"0.5\"\nrho , -0.25"
            })
    void aTableIsReadAsSpreadsheetsSaveIt(String table) {
        Reply set = API.putText(store("tables") + "/parameter-sets/s" + table.hashCode(), table);

        assertThat(set.expect(201).at("/parameters").toString()).isEqualTo("{\"beta\":0.5,\"rho\":-0.25}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beta,0,5",
                "beta;1,234",
                "beta,\nrho,0.5",
                "beta,0.5\nbeta,0.6",
                "bta,0.5",
                "beta,\"0.5",
                "beta,1e999",
                "name,value",
                "beta,0.5\nrho,1.5",
                "beta,0.5\nrho,0.5\nboth,1",
                "{\"beta\": 1, \"beta\": 2}",
                "{\"beta\": null}",
                "{\"beta\": 1",
                "{\"parameters\": {}, \"rnu\": 1}",
                "{\"parameters\": {}, \"run\": \"00000000-0000-0000-0000-000000000000\"}"
            })
    void aFaultySetIsRefusedAndNotStored(String body) {
        String sets = store("faulty-sets") + "/parameter-sets";
        API.putText(sets + "/bad", body).expect(422);

        assertThat(API.get(sets).at("/total").asInt()).isZero();
    }

    @Test
    void aSetMayHoldCorrelationsAndGuesses() {
        String model = "/api/v1/models/guessed";
        API.putText(model, "!variables x, y !shocks e, u !parameters a !equations x^2 = a + e; y = u;")
                .expect(201);
        API.putText(model + "/parameter-sets/low", "a,4\nx,-1\ncorr_e__u,0.5").expect(201);

        Reply described = API.get(model + "?parameterSet=low");
        assertThat(described.at("/steadyState/levels/x").asDouble()).isCloseTo(-2, EXACT);
        assertThat(described.at("/correlations/0/value").asDouble()).isEqualTo(0.5);
    }

    @Test
    void aBundledModelBringsItsSets() {
        assertThat(impact("two-regimes", "")).isCloseTo(1 / 0.75, EXACT);
        assertThat(impact("two-regimes", ", 'parameterSet': 'slow'")).isCloseTo(1 / 0.6, EXACT);
    }
}
