package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.series;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.testkit.OutsideFiles;
import io.obriy.testkit.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Klein's Model I (1950), against its published least-squares estimates, their path and their multiplier. */
class KleinTest {

    private static final String DECLARATIONS = """
            var cn i w1 y p k; varexo g t w2 time;
            parameters a0 a1 a2 a3 b0 b1 b2 b3 c0 c1 c2 c3;
            """;
    private static final String VALUES = """
            a0 = 16.23660027; a1 = 0.19293438; a2 = 0.08988490; a3 = 0.79621875;
            b0 = 10.12578854; b1 = 0.47963564; b2 = 0.33303871; b3 = -0.11179468;
            c0 = 1.49704385; c1 = 0.43947697; c2 = 0.14608995; c3 = 0.13024523;
            """;
    private static final String EQUATIONS = """
            model;
              cn = a0 + a1*p + a2*p(-1) + a3*(w1 + w2);
              i = b0 + b1*p + b2*p(-1) + b3*k(-1);
              w1 = c0 + c1*(y + t - w2) + c2*(y(-1) + t(-1) - w2(-1)) + c3*time;
              y = cn + i + g - t;
              p = y - (w1 + w2);
              k = k(-1) + i;
            end;
            """;
    private static final List<String> ENDOGENOUS = List.of("cn", "i", "w1", "y", "p", "k");
    private static final String FROM_1923 = "'kind': 'forecast', 'start': '1923', 'horizon': 19, 'paths': 50";

    static {
        API.putText("/api/v1/models/klein", DECLARATIONS + VALUES + EQUATIONS).expect(201);
        API.putText("/api/v1/models/klein-open", DECLARATIONS + EQUATIONS).expect(201);
    }

    private final Map<String, List<String>> data = new LinkedHashMap<>();

    KleinTest() throws IOException {
        List<String[]> rows = Files.readAllLines(OutsideFiles.path("klein/klein1.csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
        IntStream.range(1, rows.get(0).length)
                .forEach(column -> data.put(
                        rows.get(0)[column],
                        new ArrayList<>(rows.stream()
                                .skip(1)
                                .map(row -> row[column].isEmpty() ? "null" : row[column])
                                .toList())));
    }

    private String on(String model, String fields) {
        return data.entrySet().stream()
                .map(one -> "{'name': '" + one.getKey() + "', 'start': '1920', 'values': " + one.getValue() + "}")
                .collect(Collectors.joining(
                        ", ", "{'model': '" + model + "', " + fields + ", 'data': {'series': [", "]}}"));
    }

    private void set(String name, int firstYear, String value) {
        Collections.fill(data.get(name).subList(firstYear - 1920, data.get(name).size()), value);
    }

    private double[] actual(String name) {
        return data.get(name).stream().mapToDouble(Double::parseDouble).toArray();
    }

    private static void assertPublishedPath(Reply run) {
        double[] y = series(run, "from=1923").values("y");
        assertThat(y).hasSize(19);
        assertThat(y[0]).isCloseTo(56.030562, within(1e-5));
        assertThat(y[18]).isCloseTo(93.445914, within(1e-5));
    }

    @Test
    void thePathIsThePublishedOneWhateverTheLaterEndogenousData() {
        ENDOGENOUS.forEach(name -> set(name, 1923, "1000"));

        Reply run = succeed(on("klein", FROM_1923));

        assertPublishedPath(run);
        assertThat(run.at("/result/blocks").valueStream().map(JsonNode::size)).containsExactly(5, 1);
        assertThat(API.post(path(run) + "/replay", "").at("/matches").asBoolean())
                .isTrue();
        assertPublishedPath(succeed(run.at("/request").toString()));
    }

    @Test
    void theMultiplierIsThePublishedOneWithDataOrWithout() {
        String irf = "'kind': 'irf', 'shocks': {'g': 1}";
        for (String request : List.of(
                "{'model': 'klein', " + irf + "}",
                "{'model': 'klein', 'sustained': true, " + irf + "}",
                on("klein", irf))) {
            assertThat(succeed(request).at("/result/responses/y/0").asDouble()).isCloseTo(3.661807, within(1e-6));
        }
    }

    @Test
    void aFileWithoutValuesIsEstimatedAndThenRunsOnItsParameterSet() {
        assertThat(submit(on("klein-open", FROM_1923)).expect(422).text()).contains("no value", "a0");

        Reply run = succeed(on("klein-open", "'kind': 'estimation', 'from': '1921', 'to': '1941'"));

        for (String assignment : VALUES.strip().split(";\\s*", 0)) {
            String[] sides = assignment.split(" = ", -1);
            assertThat(run.at("/result/parameters/" + sides[0] + "/mean").asDouble())
                    .isCloseTo(Double.parseDouble(sides[1]), within(1e-8));
        }
        assertThat(run.at("/result/parameters/a0/std").asDouble()).isCloseTo(1.3027, within(1e-4));
        assertThat(run.at("/result/equations/1/rSquared").asDouble()).isCloseTo(0.9810, within(1e-4));
        API.post(path(run) + "/parameter-sets", Map.of("name", "ols")).expect(201);
        assertPublishedPath(succeed(on("klein-open", FROM_1923 + ", 'parameterSet': 'ols'")));
        assertThat(succeed("{'model': 'klein-open', 'parameterSet': 'ols', 'kind': 'irf', 'shocks': {'g': 1}}")
                        .at("/result/responses/y/0")
                        .asDouble())
                .isCloseTo(3.661807, within(1e-6));
    }

    @Test
    void addFactorsReproduceHistoryAndCanBeSentAgainAsTunes() {
        Reply tracked = succeed(on("klein", FROM_1923 + ", 'track': {}"));
        Reply filter = succeed(on("klein", "'kind': 'filter', 'from': '1923'"));

        assertThat(series(tracked, "").values("y")).containsExactly(actual("y"), within(1e-8));
        for (Reply source : List.of(tracked, filter)) {
            Reply again = succeed(on("klein", FROM_1923 + ", 'tunes': " + source.at("/result/addFactors")));
            assertThat(series(again, "").values("k")).containsExactly(actual("k"), within(1e-8));
        }
    }

    @Test
    void aStaticSimulationIsARowOfOneStepForecasts() {
        Reply all = succeed(on("klein", FROM_1923 + ", 'simulation': 'static'"));
        Reply last = succeed(on("klein", "'kind': 'forecast', 'start': '1941', 'paths': 0"));

        assertThat(series(all, "from=1941").values("y"))
                .containsExactly(series(last, "from=1941").values("y"), within(1e-9));
    }

    @Test
    void aMissingExogenousValueIsRefusedUnlessATuneGivesIt() {
        set("g", 1941, "null");

        assertThat(submit(on("klein", FROM_1923)).expect(422).text()).contains("1941", "g");
        assertPublishedPath(succeed(
                on("klein", FROM_1923 + ", 'tunes': [{'type': 'fix', 'variable': 'g', 'values': {'1941': 22.3}}]")));
    }

    @Test
    void laterDataLeaveAnOriginUnchangedUnlessTheyAreConceded() {
        String backtest = "'kind': 'backtest', 'firstOrigin': '1935', 'lastOrigin': '1935', 'horizon': 2, 'paths': 20,"
                + " 'variables': ['y', 'time', 'g'], 'estimation': {}";
        JsonNode before = succeed(on("klein-open", backtest)).at("/result/origins/0");
        data.keySet().forEach(name -> set(name, 1936, "7"));

        JsonNode after = succeed(on("klein-open", backtest)).at("/result/origins/0");
        JsonNode conceded = succeed(on("klein-open", backtest + ", 'concessions': ['actual-foreign']"))
                .at("/result/origins/0");

        assertThat(before.at("/variables/time/forecast").toString()).isEqualTo("[5.0,6.0]");
        assertThat(before.at("/variables/g/forecast").toString()).isEqualTo("[10.5,10.5]");
        for (String part : List.of("/parameters", "/variables/y/forecast", "/variables/y/p05")) {
            assertThat(after.at(part)).isNotEmpty().isEqualTo(before.at(part));
        }
        assertThat(conceded.at("/variables/g/forecast").toString()).isEqualTo("[7.0,7.0]");
    }
}
