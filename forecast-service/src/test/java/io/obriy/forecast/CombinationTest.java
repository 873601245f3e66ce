package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.series;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.testkit.Reply;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The members are {@code ar}, an AR(1) with 0.5 around 10 and shocks of 2, and one with 0.9 around 0 and shocks of 1. */
class CombinationTest {
    private static final String MODELS = "/api/v1/models/";
    private static final String SLOW = """
            var w; varexo v; parameters rho; rho = 0.9;
            model(linear); w = rho*w(-1) + v; end;
            shocks; var v; stderr 1; end;
            varobs w;
            """;
    private static final String GIVEN = """
            family: combination
            variables: [y]
            members:
              - {model: ar, weight: 3}
              - {model: slow, names: {y: w}, weight: 1}
            """;
    private static final String LEARNING = """
            family: combination
            variables: [y]
            members: [ar, {model: slow, names: {y: w}}]
            pastErrors: {origins: 4, horizon: 2}
            """;
    private static final double[] Y = {9, 12, 8, 11, 7, 13, 10, 18};
    private static final Period START = Period.parse("2022-Q1");

    @BeforeAll
    static void storeTheModels() {
        API.putText(MODELS + "slow", SLOW).expect(201);
        API.putText(MODELS + "given", GIVEN).expect(201);
        API.putText(MODELS + "learning", LEARNING).expect(201);
    }

    @Test
    void thePathIsTheWeightedMeanAndTheBandsAreThoseOfTheMixture() {
        Reply run = succeed(forecast("given", Y, ""));

        assertThat(at(run, "mean", 1)).isCloseTo(0.75 * 12 + 0.25 * 18 * 0.81, EXACT);
        assertThat(run.at("/result/members/1/paths/y/0").asDouble()).isCloseTo(16.2, EXACT);
        assertThat(run.at("/result/members/1/weights/y").asDouble()).isCloseTo(0.25, EXACT);
        var random = new Random(3);
        double[] second = DoubleStream.generate(() -> random.nextDouble() < 0.75
                        ? 10 + 0.5 * (4 + 2 * random.nextGaussian()) + 2 * random.nextGaussian()
                        : 0.9 * (16.2 + random.nextGaussian()) + random.nextGaussian())
                .limit(1_000_000)
                .sorted()
                .toArray();
        for (int percent : new int[] {5, 25, 50, 75, 95}) {
            assertThat(at(run, "p" + percent, 1)).isCloseTo(second[percent * 10_000], within(0.02));
        }
        double variance = 0.75 * 5 + 0.25 * 1.81 + 0.75 * 0.25 * 2.58 * 2.58;
        assertThat(at(run, "std", 1)).isCloseTo(Math.sqrt(variance), within(0.005));
        assertThat(at(run, "std", -1)).isZero();
        assertThat(API.post(path(run) + "/replay").at("/matches").asBoolean()).isTrue();
    }

    @Test
    void aFixHoldsExactlyAndAMembersOwnTuneMovesItAlone() {
        Reply fixed = succeed(forecast("given", Y, tune("'fix', 'variable': 'y', 'values': {'2022-Q2': 5}")));
        assertThat(at(fixed, "mean", 1)).isCloseTo(5, EXACT);
        assertThat(at(fixed, "p05", 1)).isCloseTo(5, EXACT);

        Reply shocked = succeed(forecast("given", Y, tune("'shock', 'variable': 'v', 'values': {'2022-Q1': 4}")));
        assertThat(at(shocked, "mean", 0)).isCloseTo(0.75 * 14 + 0.25 * 20.2, EXACT);
        assertThat(shocked.at("/warnings").toString()).contains("Only slow took the tune of v");

        Reply slower = succeed(forecast("given", Y, ", 'parameters': {'slow.rho': 0.5}"));
        assertThat(at(slower, "mean", 0)).isCloseTo(0.75 * 14 + 0.25 * 9, EXACT);
    }

    @Test
    void whatCannotBeHonouredIsRefused() {
        assertRefused(tune("'fix', 'variable': 'y', 'values': {'2022-Q1': 5}, 'shocks': ['e']"), "'slow' has none");
        assertRefused(tune("'fix', 'variable': 'q', 'values': {'2022-Q1': 5}"), "No member can take");
        assertRefused(", 'parameters': {'rho': 0.1}", "ar.rho");
        assertRefused(", 'parameters': {'slow.beta': 0.1}", "In the member 'slow'");
        assertRefused(", 'memberRecipes': {'fast': {}}", "No member 'fast'");
        for (String kind : new String[] {"irf", "estimation", "moments", "filter", "lag-order"}) {
            assertThat(submit("{'kind': '" + kind + "', 'model': 'given'}")
                            .expect(422)
                            .text())
                    .contains("a combination");
        }
    }

    @Test
    void weightsComeFromErrorsKnownBeforeTheStart() {
        double fast = 0;
        double slow = 0;
        for (int origin = 3; origin < 7; origin++) {
            for (int ahead = 1; ahead <= 2 && origin + ahead < Y.length; ahead++) {
                fast += Math.pow(Y[origin + ahead] - 10 - Math.pow(0.5, ahead) * (Y[origin] - 10), 2);
                slow += Math.pow(Y[origin + ahead] - Math.pow(0.9, ahead) * Y[origin], 2);
            }
        }
        double weight = slow / (fast + slow);

        Reply run = succeed(forecast("learning", Y, ""));
        assertThat(run.at("/result/members/0/weights/y").asDouble()).isCloseTo(weight, EXACT);
        assertThat(run.at("/result/weights/y/errors").asInt()).isEqualTo(7);
        assertThat(at(run, "mean", 0)).isCloseTo(weight * 14 + (1 - weight) * 16.2, EXACT);

        Reply later = succeed(forecast("learning", with(16.2, 14.6, 13.1), ", 'start': '2022-Q1'"));
        assertThat(later.at("/result")).isEqualTo(run.at("/result"));
        assertThat(series(later, "statistic=p05").json())
                .isEqualTo(series(run, "statistic=p05").json());

        Reply young = succeed(forecast("learning", new double[] {9, 12}, ""));
        assertThat(young.at("/result/weights/y/basis").asString()).isEqualTo("equal");
    }

    @Test
    void eachOriginOfABacktestHasTheWeightsOfItsOwnDay() {
        String origins = ", 'firstOrigin': '2021-Q3', 'lastOrigin': '2021-Q4'";
        Reply one = succeed(forecast("learning", with(16, 15), origins).replace("'forecast'", "'backtest'"));
        Reply other = succeed(forecast("learning", with(3, 30), origins).replace("'forecast'", "'backtest'"));

        String last = "/result/origins/1/variables/y/";
        assertThat(one.at(last + "forecast/0").asDouble())
                .isCloseTo(at(succeed(forecast("learning", Y, "")), "mean", 0), EXACT);
        assertThat(one.at(last + "outcome/0").asDouble()).isEqualTo(16);
        assertThat(other.at(last + "forecast")).isEqualTo(one.at(last + "forecast"));
        assertThat(other.at(last + "p05")).isEqualTo(one.at(last + "p05"));

        String conceded = origins + ", 'concessions': ['actual-foreign'], 'foreign': ['slow.w']";
        Reply told = succeed(forecast("given", with(16, 15), conceded).replace("'forecast'", "'backtest'"));
        assertThat(told.at(last + "forecast/0").asDouble()).isCloseTo(0.75 * 14 + 0.25 * 16, EXACT);
    }

    @Test
    void aComparisonTellsNewDataFromNewWeights() {
        Reply before = succeed(forecast("learning", Y, ""));
        Reply after = succeed(forecast("learning", with(16), ""));

        Reply why = compare(before, after);
        JsonNode parts = why.at("/result/variables/y/contributions");
        assertThat(parts.propertyNames())
                .containsExactlyInAnyOrder("model.weights", "new-data.ar-y", "new-data.slow-w");
        double weight = after.at("/result/members/0/weights/y").asDouble();
        assertThat(parts.at("/new-data.ar-y/9").asDouble()).isCloseTo(weight * 0.5 * (16 - 14), EXACT);
        assertThat(parts.at("/new-data.slow-w/9").asDouble()).isCloseTo((1 - weight) * 0.9 * (16 - 16.2), EXACT);
    }

    @Test
    void aBvarAndAnotherCombinationCanBeMembers() {
        String data = Bvars.data(Bvars.X, Bvars.PI)
                .replace(
                        "]}]}",
                        "]}, {'name': 'w', 'start': '2010-Q1', 'values': "
                                + Arrays.toString(Arrays.copyOfRange(Bvars.PI, 160, 200)) + "}]}");
        API.putText(MODELS + "inner", """
                family: combination
                variables: [pi]
                members: [var, {model: slow, names: {pi: w}}]
                """).expect(201);
        API.putText(MODELS + "outer", """
                family: combination
                variables: [pi]
                members: [inner, var]
                pastErrors: {origins: 2, horizon: 1, minErrors: 2}
                """).expect(201);
        String request = "{'kind': 'forecast', 'horizon': 2, 'paths': 1000, " + data + ", 'model': ";
        double alone = series(succeed(request + "'var'}"), "from=2020-Q1").values("pi")[0];

        Reply run = succeed(request + "'outer'}");
        assertThat(run.at("/result/members/0/paths/pi/0").asDouble())
                .isCloseTo((alone + 0.9 * Bvars.PI[199]) / 2, EXACT);
        assertThat(run.at("/result/weights/pi/basis").asString()).isEqualTo("past-errors");
        assertThat(API.post(path(run) + "/replay").at("/matches").asBoolean()).isTrue();
        Reply tuned = succeed(request + "'outer'" + tune("'fix', 'variable': 'pi', 'values': {'2020-Q1': 3}") + "}");
        assertThat(compare(run, tuned).at("/result/variables/pi/contributions").propertyNames())
                .containsExactly("tune.pi");
        assertThat(API.putText(MODELS + "inner", "family: combination\nvariables: [pi]\nmembers: [var, outer]")
                        .expect(422)
                        .text())
                .contains("makes a cycle");
    }

    @Test
    void aNewVersionOfAMemberMakesOneOfTheCombination() {
        API.putText(MODELS + "changing", SLOW).expect(201);
        API.putText(MODELS + "following", GIVEN.replace("slow", "changing")).expect(201);
        API.putText(MODELS + "changing", SLOW.replace("0.9", "0.5")).expect(201);

        assertThat(at(succeed(forecast("following", Y, "")), "mean", 0)).isCloseTo(0.75 * 14 + 0.25 * 9, EXACT);
        assertThat(at(succeed(forecast("following", Y, ", 'modelVersion': 1")), "mean", 0))
                .isCloseTo(0.75 * 14 + 0.25 * 16.2, EXACT);

        API.putText(MODELS + "changing", Forecasts.FORWARD).expect(201);
        assertThat(succeed(forecast("following", Y, "")).at("/warnings").toString())
                .contains("keeps version 2");
    }

    @Test
    void everyFaultOfAFileIsToldWithItsLine() {
        API.putText(
                        MODELS + "monthly-var",
                        "family: bvar\nfrequency: monthly\nlags: 1\nvariables:\n"
                                + "  - {name: pi, steadyState: {mean: 2, std: 5}}")
                .expect(201);
        Reply refused = API.putText(MODELS + "faulty", """
                family: combination
                variables: [pi]
                members:
                  - bvar-mb
                  - monthly-var
                  - ar
                  - absent
                  - faulty
                  - {model: qpm, version: 99}
                weights: best
                """).expect(422);

        assertThat(refused.faults())
                .extracting(Fault::line, Fault::cause)
                .containsExactlyInAnyOrder(
                        tuple(5, "'monthly-var' is monthly, but an earlier member is quarterly"),
                        tuple(6, "The member 'ar' has no variable 'pi'"),
                        tuple(7, "There is no model 'absent'"),
                        tuple(8, "'faulty' cannot be a member of itself"),
                        tuple(9, "The model 'qpm' has no version 99"),
                        tuple(10, "'best' is not a choice here"));
    }

    private static void assertRefused(String fields, String cause) {
        assertThat(submit(forecast("given", Y, fields)).expect(422).text()).contains(cause);
    }

    private static Reply compare(Reply from, Reply to) {
        return succeed("{'kind': 'comparison', 'from': " + from.at("/id") + ", 'to': " + to.at("/id") + "}");
    }

    private static double[] with(double... later) {
        return DoubleStream.concat(Arrays.stream(Y), Arrays.stream(later)).toArray();
    }

    private static String tune(String fields) {
        return ", 'tunes': [{'type': " + fields + "}]";
    }

    private static String forecast(String model, double[] values, String fields) {
        String rest = "'start': '2020-Q1', 'values': " + Arrays.toString(values) + "}";
        return "{'kind': 'forecast', 'model': '" + model + "', 'horizon': 4, 'data': {'series': [{'name': 'y', " + rest
                + ", {'name': 'w', " + rest + "]}" + fields + "}";
    }

    private static double at(Reply run, String statistic, int ahead) {
        return series(run, "statistic=" + statistic).databank().get("y").at(START.plus(ahead));
    }
}
