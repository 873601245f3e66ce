package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.AR;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.FORWARD;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import java.nio.charset.Charset;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelsTest {

    private static final String MODELS = "/api/v1/models/";

    @Test
    void aModelIsDescribed() {
        Reply model = API.as("reader").get(MODELS + "ar").expect(200);

        assertThat(model.at("/variables/0").toString())
                .isEqualTo("{\"name\":\"y\",\"description\":\"Output\",\"shock\":\"e\"}");
        assertThat(model.at("/shocks/0/std").asDouble()).isEqualTo(2);
        assertThat(model.at("/parameters/0/value").asDouble()).isEqualTo(0.5);
        assertThat(model.at("/observables").toString()).isEqualTo("[\"y\",\"z\"]");
        assertThat(model.at("/steadyState/levels/z").asDouble()).isCloseTo(10, EXACT);
    }

    @Test
    void aChangedFileIsANewVersionAndTheOldOneStays() {
        String path = MODELS + "versioned";
        API.putText(path, AR).expect(201);
        assertThat(API.putText(path, AR).expect(200).at("/version").asInt()).isEqualTo(1);
        assertThat(API.putText(path, FORWARD).expect(201).header("Location")).isEqualTo(path + "?version=2");

        assertThat(API.get(path + "/source").text()).isEqualTo(FORWARD);
        assertThat(API.get(path + "/source?version=1").text()).isEqualTo(AR);
        assertThat(API.get(path + "/versions").at("/items").findValuesAsString("version"))
                .containsExactly("2", "1");
        API.get(path + "?version=3").expect(404);
        assertThat(API.get(MODELS + "versoined").expect(404).text()).contains("Did you mean 'versioned'?");
        API.as("contributor").putText(path, AR).expect(403);
    }

    @Test
    void writersOfOneModelTakeTurns() {
        var versions = IntStream.range(0, 6)
                .parallel()
                .mapToObj(i -> API.putText(MODELS + "raced", AR + "// " + i)
                        .expect(201)
                        .at("/version")
                        .asInt());

        assertThat(versions.toList()).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6);
    }

    @Test
    void aFileInALegacyCodePageIsReadWithAWarning() {
        byte[] file = AR.replace("Output", "Випуск").getBytes(Charset.forName("windows-1251"));
        Reply model = API.multipart("PUT", MODELS + "legacy", "ar.mod", file).expect(201);

        assertThat(model.at("/variables/0/description").asString()).isEqualTo("Випуск");
        assertThat(model.at("/warnings/0").asString()).contains("windows-1251");
    }

    @Test
    void aFaultyOrUnsolvableModelIsRefusedAndNotStored() {
        Reply misspelt =
                API.putText(MODELS + "bad", AR.replace("rho*y", "rhoo*y").replace("y + u", "y + v"));
        assertThat(misspelt.expect(422).faults()).extracting(Fault::line).contains(6, 7);

        API.putText(MODELS + "bad", FORWARD.replace("beta = 0.9", "beta = 1.5")).expect(422);
        API.putText(MODELS + "bad", AR.replace("rho = 0.5", "rho = 1.5")).expect(422);
        API.get(MODELS + "bad").expect(404);
    }

    @Test
    void settingsOutliveAChangeOfFileThatTheyFit() {
        String path = MODELS + "kept";
        String settings = """
                {"recipe": "output", "frequency": "quarterly", "judgments": [{"name": "strike", "reason": "A strike",
                  "tune": {"type": "fix", "variable": "y", "values": {"2020-Q2": 5}}}]}
                """;
        API.putText(path, AR).expect(201);
        API.put(path + "/settings", settings).expect(201);
        API.put(path + "/settings", API.get(path + "/settings").text()).expect(200);

        assertThat(API.putText(path, AR + "// more")
                        .expect(201)
                        .at("/judgments/0/name")
                        .asString())
                .isEqualTo("strike");
        assertThat(API.putText(path, FORWARD).expect(422).faults())
                .extracting(Fault::field)
                .containsExactly("judgments.strike.variable");
    }

    @Test
    void theQpmIsBundledWithItsJudgments() {
        Reply qpm = API.get(MODELS + "qpm").expect(200);

        assertThat(qpm.at("/recipe").asString()).isEqualTo("qpm");
        assertThat(qpm.at("/frequency").asString()).isEqualTo("quarterly");
        assertThat(qpm.at("/judgments/0/reason").asString()).isNotBlank();
        assertThat(API.get("/api/v1/models?size=1000").at("/items").findValuesAsString("name"))
                .contains("ar", "qpm");
    }

    @Test
    void tunesAreCheckedWithoutData() {
        String check = """
                {"start": "2021-Q1", "horizon": 4, "parameters": {"%s": 0.9},
                 "tunes": [{"type": "fix", "variable": "%s", "values": {"2019-Q1": 1, "2021-Q2": 1}}]}
                """;
        API.post(MODELS + "ar/tune-checks", check.formatted("rho", "y")).expect(204);
        assertThat(API.post(MODELS + "ar/tune-checks", check.formatted("rh", "yy"))
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly("parameters.rh", "tunes[0].variable");
        API.post(MODELS + "qpm/tune-checks", "{\"start\": \"2021-01\"}").expect(422);
    }

    @Test
    void theApiIsDocumented() {
        Reply docs = API.anonymous().get("/v3/api-docs").expect(200);

        assertThat(docs.at("/components/schemas").propertyNames())
                .contains("ForecastRequest", "Problem", "ForecastRun");
    }
}
