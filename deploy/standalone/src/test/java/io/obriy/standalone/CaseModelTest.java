package io.obriy.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.standalone.Product.User;
import io.obriy.testkit.OutsideFiles;
import io.obriy.testkit.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The bundled CASE model and the round that {@code obriy case} makes. Figures are from Gronicki and Piętka (1999). */
class CaseModelTest {

    private static final String ROUND = "/api/v1/rounds/case-1999";
    private static final List<String> BEST_FIRST = List.of("optimistic", "baseline", "pessimistic");

    private static String printed;

    private final User user = Product.shared().forecaster();

    @BeforeAll
    static void makeTheRoundBesideTheServer() throws IOException {
        printed = command();
    }

    /** The data service does the arithmetic, on a second text of the identities. History is checked too. */
    @ParameterizedTest
    @ValueSource(strings = {"baseline", "optimistic", "pessimistic"})
    void everyIdentityHoldsInEachQuarter(String scenario) throws IOException {
        String identities = Files.readString(
                OutsideFiles.root().resolve("deploy/standalone/src/test/resources/case-identities.recipe"));
        Databank errors = user.data()
                .post(
                        "/api/v1/transformations",
                        Map.of("recipe", identities, "series", series(scenario).at("/series")))
                .expect(200)
                .databank();

        assertThat(errors.series().stream().map(error -> error.name().substring("error_".length())))
                .containsExactlyInAnyOrderElementsOf(variables(false));
        for (Series error : errors.series()) {
            for (Period at = Period.quarter(1997, 1); at.year() <= 2000; at = at.plus(1)) {
                assertThat(error.at(at)).as("%s in %s", error.name(), at).isCloseTo(0, within(1e-8));
            }
        }
    }

    /** The paper worked from unrounded figures, so its last digit may differ by one. */
    @ParameterizedTest
    @CsvSource({
        "gdp_official, official_share, 54.5 81.5 93.4 103.9, 70.7 72.1 73.9 72.5",
        "shadow_in_official, shadow_in_official_share, 8.2 17.5 17.2 23.3, 10.7 15.5 13.6 16.2",
        "unofficial, unofficial_share, 22.6 31.5 32.9 39.5, 29.3 27.9 26.1 27.5",
        "shadow, shadow_share, 30.9 49.0 50.1 62.8, 40.0 43.3 39.6 43.8"
    })
    void theRecipeGivesTable2(String level, String share, String levels, String shares) {
        Reply table = user.data().get("/api/v1/recipes/case-shadow/series").expect(200);

        assertThat(table.values(level)).containsExactly(numbers(levels), within(0.1 + 1e-9));
        assertThat(table.values(share)).containsExactly(numbers(shares), within(0.11));
    }

    @ParameterizedTest
    @CsvSource({
        "gdpt, 77.2 113.0 126.3 143.3",
        "gdpoff, 54.5 81.5 93.4 103.9",
        "ct, 50.5 74.9 83.2 98.1",
        "coff, 30.1 47.4 53.9 61.8",
        "g, 11.6 17.7 22.3 23.6",
        "it, 17.0 22.3 24.1 26.2",
        "xoff, 25.7 37.2 37.9 41.4",
        "mt, 30.6 43.5 46.0 51.5"
    })
    void theQuartersAddUpToTable1(String name, String published) {
        Series quarters = user.data()
                .get("/api/v1/recipes/case/series?names=" + name)
                .databank()
                .get(name);

        assertThat(IntStream.rangeClosed(1995, 1998)
                        .mapToDouble(year -> sum(quarters, year))
                        .toArray())
                .containsExactly(numbers(published), within(0.1 + 1e-9));
    }

    @Test
    void theBaselineFollowsTable4() {
        Databank baseline = series("baseline").databank();

        Map.of(
                        "gdp97off", "-1.5 -0.7",
                        "c97off", "-1.2 1.4",
                        "i97off", "-3.6 -1.0",
                        "x97off", "-11.1 4.3",
                        "m97off", "-15.3 3.1",
                        "gdp97t", "-0.1 2.7",
                        "cpi", "25.7 34.4",
                        "ppi", "31.0 28.9")
                .forEach((name, published) -> assertBothYears(name, published, 0.05, baseline, CaseModelTest::growth));
        Map.of(
                        "gdpoff",
                        "130.5 171.2",
                        "gdpt",
                        "182.4 238.5",
                        "rev",
                        "31.2 39.9",
                        "tbill",
                        "3.4 9.2",
                        "bdebtnet",
                        "7.7 8.5")
                .forEach((name, published) -> assertBothYears(name, published, 0.05, baseline, CaseModelTest::sum));
        assertBothYears("ca_usd", "-0.447 -0.362", 0.0005, baseline, CaseModelTest::sum);
        assertBothYears("mbase", "11.2 14.3", 0.05, baseline, CaseModelTest::end);
        assertBothYears("grossr_usd", "1.245 1.367", 0.0005, baseline, CaseModelTest::end);
    }

    @Test
    void theScenariosOrderIn2000AsThePapersDo() {
        List<Databank> bestFirst =
                BEST_FIRST.stream().map(name -> series(name).databank()).toList();

        assertRises(bestFirst, each -> -growth(each.get("gdp97off"), 2000));
        assertRises(bestFirst, each -> growth(each.get("cpi"), 2000));
        assertRises(bestFirst, each -> end(each.get("mbase"), 2000) / end(each.get("mbase"), 1999));
        assertRises(bestFirst, each -> -end(each.get("grossr_usd"), 2000));
        assertThat(end(bestFirst.get(2).get("grossr_usd"), 2000)).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"optimistic", "pessimistic"})
    void anAlternativeKeepsTheAddFactorsAndTunesOnlyAssumptions(String scenario) {
        Reply baseline = series("baseline");
        Reply alternative = series(scenario);
        for (String variable : variables(true)) {
            assertThat(alternative.values("e_" + variable)).containsExactly(baseline.values("e_" + variable));
        }

        Set<String> endogenous = Stream.concat(variables(true).stream(), variables(false).stream())
                .collect(Collectors.toSet());
        List<String> tuned = user.rounds()
                .get(ROUND + "/scenarios/" + scenario + "/tunes?size=100")
                .at("/items")
                .valueStream()
                .map(tune -> tune.required("variable").asString())
                .toList();
        assertThat(tuned).contains("exrate");
        // The ban on arrears is one of the paper's assumptions.
        assertThat(tuned.stream().filter(endogenous::contains)).isSubsetOf("bdebtnet");
    }

    @Test
    void aSecondCallChangesNothingAndTheDocsShowWhatItPrints() throws IOException {
        JsonNode events =
                user.rounds().get(ROUND + "/events?size=1").expect(200).json();
        JsonNode round = user.rounds().get(ROUND).expect(200).json();

        assertThat(command()).isEqualTo(printed);

        assertThat(user.rounds().get(ROUND).json()).isEqualTo(round);
        assertThat(user.rounds().get(ROUND + "/events?size=1").json()).isEqualTo(events);
        assertThat(Files.readString(OutsideFiles.root().resolve("docs/case.md")))
                .contains(printed.substring(printed.indexOf("Official GDP"), printed.indexOf("In brackets"))
                        .strip());
    }

    @Test
    void itForecastsWithNothingGivenAndIsEstimatedAgain() {
        Reply plain = run(Map.of("kind", "forecast", "model", "case"));
        Series output = user.forecasts()
                .get("/api/v1/runs/" + plain.at("/id").asString() + "/series?names=gdp97off")
                .databank()
                .get("gdp97off");
        assertThat(output.end()).isEqualTo(Period.quarter(2000, 4));
        assertThat(growth(output, 2000)).isBetween(-5.0, 5.0);
        run(Map.of("kind", "forecast", "model", "case", "start", "1997-Q1", "horizon", 8, "paths", 0));

        Reply estimation = run(Map.of("kind", "estimation", "model", "case"));
        assertThat(estimation.at("/result/equations").propertyNames())
                .containsExactlyInAnyOrderElementsOf(variables(true));
        assertThat(estimation.at("/result/parameters/ppi_exrate/std").asDouble())
                .isPositive();
    }

    private static String command() throws IOException {
        try (Obriy command = Product.shared().command("case")) {
            assertThat(command.exitStatus()).as(command.errors()).isZero();
            return command.output();
        }
    }

    private Reply run(Map<String, Object> request) {
        Reply run = user.forecasts().post("/api/v1/runs", request);
        Forecasts.succeeded(run);
        return run;
    }

    private Reply series(String scenario) {
        return user.rounds().get(ROUND + "/scenarios/" + scenario + "/series").expect(200);
    }

    private List<String> variables(boolean behavioural) {
        return user.forecasts()
                .get("/api/v1/models/case")
                .at("/simultaneous/equations")
                .valueStream()
                .filter(equation -> equation.required("behavioural").asBoolean() == behavioural)
                .map(equation -> equation.required("variable").asString())
                .toList();
    }

    private interface Annual {
        double of(Series quarters, int year);
    }

    private static void assertBothYears(String name, String published, double rounding, Databank data, Annual measure) {
        assertThat(new double[] {measure.of(data.get(name), 1999), measure.of(data.get(name), 2000)})
                .as(name)
                .containsExactly(numbers(published), within(rounding));
    }

    private static void assertRises(List<Databank> scenarios, ToDoubleFunction<Databank> figure) {
        assertThat(scenarios.stream().map(figure::applyAsDouble).toList())
                .isSorted()
                .doesNotHaveDuplicates()
                .doesNotContain(Double.NaN);
    }

    private static double sum(Series quarters, int year) {
        return IntStream.rangeClosed(1, 4)
                .mapToDouble(quarter -> quarters.at(Period.quarter(year, quarter)))
                .sum();
    }

    private static double growth(Series quarters, int year) {
        return 100 * (sum(quarters, year) / sum(quarters, year - 1) - 1);
    }

    private static double end(Series quarters, int year) {
        return quarters.at(Period.quarter(year, 4));
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
