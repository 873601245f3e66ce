package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.Y;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.series;
import static io.obriy.forecast.Forecasts.succeed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.format.DatabankJson;
import io.obriy.testkit.Reply;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class StoryTest {

    private static final String FORECAST = "{'kind': 'forecast', 'model': 'ar', 'horizon': 4, 'data': " + Y;
    /** The standard normal distribution function at 1. */
    private static final double BELOW_ONE = 0.841344746068543;

    /** From 18 in 2020-Q4, y is expected at 14, 12, 11 and 10.5. */
    private static Reply ar;

    private static Reply qpm;

    @BeforeAll
    static void run() throws IOException {
        ar = succeed(FORECAST + "}");
        qpm = succeed("""
                {'kind': 'forecast', 'model': 'qpm', 'start': '2026-Q4', 'data': %s, 'tunes': [
                  {'type': 'fix', 'variable': 'i_pol', 'values': {'2027-Q1': 14, '2027-Q2': 13}, 'anticipated': true},
                  {'type': 'fix', 'variable': 'pi_food', 'values': {'2026-Q4': 12}},
                  {'type': 'soft', 'variable': 'dy', 'values': {'2027': 2}, 'std': 0.5},
                  {'type': 'shock', 'variable': 'e_admin', 'values': {'2028-Q1': 10}, 'announced': '2027-Q3'}]}
                """.formatted(sample()));
    }

    @Test
    void anAutoregressionDecomposesAsItsClosedFormSays() {
        Reply parts = get(ar, "decomposition?names=y&from=2021&groups=Own:e");

        assertThat(parts.databank().names())
                .containsExactly("y", "y:steady state", "y:initial condition", "y:Own", "y:other shocks");
        assertThat(parts.values("y:steady state")).containsExactly(new double[] {10, 10, 10, 10}, EXACT);
        // The quarter before history is expected at 11.
        assertThat(parts.values("y:initial condition")[0]).isCloseTo(1.0 / 32, EXACT);
        assertThat(parts.values("y:Own")[0]).isCloseTo(4 - 1.0 / 32, EXACT);
        assertThat(parts.at("/totals/0/parts/3/members/0").asString()).isEqualTo("u");
        assertThat(get(ar, "decomposition?names=y&format=csv").text()).contains("y:e");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "groups=none&names=pi4,s",
                "since=2027-Q1&names=i_pol",
                "annual=average&transform=yoy&names=l_gdp&from=2006&to=2028"
            })
    void theQpmsShocksAddUp(String query) {
        assertAddsUp(get(qpm, "decomposition?" + query));
    }

    @Test
    void theQpmGroupsEveryShockAndItsTotalIsTheStoredSeries() {
        Reply parts = get(qpm, "decomposition?names=pi4");

        assertThat(parts.values("pi4")).containsExactly(series(qpm, "names=pi4").values("pi4"));
        assertThat(parts.databank().names()).contains("pi4:Demand").doesNotContain("pi4:other shocks");
        assertThat(parts.values("pi4:steady state")[0]).isCloseTo(5, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"y_gap", "pi_core", "i_pol", "s", "lr_gap", "pi4_exp", "pi_food&by=variable", "1"})
    void theQpmsTermsAddUp(String equation) {
        assertAddsUp(get(qpm, "equation-terms?equation=" + equation));
    }

    @Test
    void shocksBeforeTheChosenPeriodJoinTheInitialCondition() {
        Reply parts = get(ar, "decomposition?names=y&since=2020-Q4&from=2020-Q3&to=2021-Q1");

        assertThat(parts.values("y:initial condition")).containsExactly(new double[] {4, 2, 1}, EXACT);
        assertThat(parts.values("y:e")).containsExactly(new double[] {0, 6, 3}, EXACT);
    }

    @Test
    void aBandsProbabilitiesAreNormal() {
        Reply band = get(ar, "probability?names=y&lower=12&upper=14&from=2020-Q4&to=2021-Q1");

        assertThat(band.values("y:below")).containsExactly(new double[] {0, 1 - BELOW_ONE}, EXACT);
        assertThat(band.values("y:inside")).containsExactly(new double[] {0, BELOW_ONE - 0.5}, EXACT);
        assertThat(band.values("y:above")).containsExactly(new double[] {1, 0.5}, EXACT);
    }

    @Test
    void aBandAroundAVariableCountsTheirComovement() {
        Reply band = get(ar, "probability?names=z&around=y&width=1&from=2021-Q4");

        assertThat(band.values("z:inside")[0]).isCloseTo(2 * BELOW_ONE - 1, EXACT);
    }

    @Test
    void aFanHoldsThePercentilesOfTheSeriesRoute() {
        Reply fan = get(qpm, "fan?names=pi4&percentiles=97.5,5");

        assertThat(fan.databank().names()).containsExactly("pi4", "pi4:p05", "pi4:p97.5");
        assertThat(fan.values("pi4:p05"))
                .containsExactly(series(qpm, "names=pi4&statistic=p05").values("pi4"));
    }

    @Test
    void anAnnualAverageCountsTheCovarianceOfItsQuarters() {
        double std = 2 * Math.sqrt(1.875 * 1.875 + 1.75 * 1.75 + 1.5 * 1.5 + 1) / 4;

        assertThat(get(ar, "annual?from=2021").values("y")[0]).isCloseTo(11.875, EXACT);
        assertThat(get(ar, "annual?from=2021&statistic=std").values("y")[0]).isCloseTo(std, EXACT);
        assertThat(get(ar, "probability?names=y&annual=average&from=2021&upper=" + (11.875 + std))
                        .values("y:inside")[0])
                .isCloseTo(BELOW_ONE, EXACT);
        assertThat(get(ar, "annual?from=2021&statistic=std&transform=yoy-percent")
                        .values("y")[0])
                .isNaN();
    }

    @Test
    void aLogVariableIsLogNormalAndSoIsItsGrowth() {
        API.putText("/api/v1/models/story-log", """
                !transition-variables a
                !transition-shocks e
                !measurement-variables seen
                !log-variables a, seen
                !transition-equations log(a) = 0.5*log(a{-1}) + e;
                !measurement-equations seen = a;
                """).expect(201);
        Reply run = succeed("""
                {'kind': 'forecast', 'model': 'story-log', 'horizon': 4, 'parameters': {'std_e': 0.1},
                 'data': {'series': [{'name': 'seen', 'start': '2020-Q1', 'values': [2, 1, 1, 1]}]}}
                """);
        String first = "probability?names=a&from=2021-Q1&upper=";

        assertThat(get(run, first + Math.exp(0.1)).values("a:inside")[0]).isCloseTo(BELOW_ONE, within(1e-8));
        assertThat(get(run, first + (50 * Math.exp(0.1) - 100) + "&transform=yoy-percent")
                        .values("a:inside")[0])
                .isCloseTo(BELOW_ONE, within(1e-8));
        assertThat(get(run, "annual?names=a&from=2021&statistic=std").values("a")[0])
                .isNaN();
        assertAddsUp(get(run, "decomposition"));
    }

    @Test
    void theYearOnYearChangeOfPricesIsTheQpmsOwnInflation() {
        Reply fan = get(qpm, "fan?names=l_cpi&transform=yoy&percentiles=95&from=2006");

        assertThat(fan.values("l_cpi:p95"))
                .containsExactly(
                        series(qpm, "names=pi4&statistic=p95&from=2006").values("pi4"), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"decomposition", "equation-terms?equation=y", "fan", "probability?names=y&lower=0", "annual"})
    void aStoryIsAsVisibleAsItsRun(String route) {
        Reply restricted = succeed(FORECAST + ", 'restricted': true}");

        get(restricted, route);
        API.as("reader").get(path(restricted) + "/" + route).expect(404);
        API.as("reader").get(path(ar) + "/" + route).expect(200);
        API.get("/api/v1/runs/" + UUID.randomUUID() + "/" + route).expect(404);
        API.get(path(succeed("{'kind': 'irf', 'model': 'ar', 'shocks': {'e': 1}}")) + "/" + route)
                .expect(404);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            names groups        | decomposition?names=e&groups=A:ee
            groups              | decomposition?groups=A:e&groups=B:e
            groups              | decomposition?groups=e,A:u
            groups              | decomposition?groups=mine
            since               | decomposition?since=2030
            transform           | decomposition?transform=yoy-percent
            by equation         | equation-terms?equation=w&by=shock
            equation            | equation-terms
            percentiles names   | fan?percentiles=100&names=w
            lower names         | probability
            lower               | probability?names=y&lower=2&upper=1
            width               | probability?names=y&width=1
            around              | probability?names=y&width=1&around=w
            annual statistic    | annual?annual=mean&statistic=median
            """)
    void everyFaultNamesItsField(String fields, String route) {
        assertThat(API.get(path(ar) + "/" + route).expect(422).faults())
                .extracting(Fault::field)
                .containsExactly(fields.split(" ", -1));
    }

    private static Reply get(Reply run, String route) {
        return API.get(path(run) + "/" + route).expect(200);
    }

    private static void assertAddsUp(Reply reply) {
        Databank all = JsonMapper.shared()
                .treeToValue(reply.json().asObject().deepCopy().retain("series"), DatabankJson.class)
                .toDatabank();
        assertThat(reply.at("/totals")).isNotEmpty();
        for (JsonNode total : reply.at("/totals")) {
            Series whole = all.get(total.get("series").asString());
            double[] sums = new double[whole.length()];
            for (JsonNode part : total.get("parts")) {
                Series values = all.get(part.get("series").asString());
                Arrays.setAll(sums, t -> sums[t] + values.value(t));
            }
            assertThat(Arrays.stream(sums).boxed()).allMatch(Double::isFinite);
            assertThat(sums).as(whole.name()).containsExactly(whole.values(), within(1e-7));
        }
    }

    private static String sample() throws IOException {
        try (InputStream stream = StoryTest.class.getResourceAsStream("/qpm/observed.csv")) {
            List<String[]> rows = new String(stream.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split(",", -1))
                    .toList();
            List<Series> observed = IntStream.range(1, rows.get(0).length)
                    .mapToObj(column -> Series.of(
                            rows.get(0)[column],
                            Period.parse(rows.get(1)[0]),
                            rows.stream()
                                    .skip(1)
                                    .mapToDouble(
                                            row -> row[column].isEmpty() ? Double.NaN : Double.parseDouble(row[column]))
                                    .toArray()))
                    .toList();
            return JsonMapper.shared().writeValueAsString(DatabankJson.of(Databank.of(observed)));
        }
    }
}
