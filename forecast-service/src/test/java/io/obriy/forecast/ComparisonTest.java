package io.obriy.forecast;

import static io.obriy.forecast.Forecasts.API;
import static io.obriy.forecast.Forecasts.EXACT;
import static io.obriy.forecast.Forecasts.path;
import static io.obriy.forecast.Forecasts.series;
import static io.obriy.forecast.Forecasts.submit;
import static io.obriy.forecast.Forecasts.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Closed forms. Unless said otherwise y is an AR(1) around 10 with rho = 0.5, last seen at 18 in 2020-Q4. */
class ComparisonTest {

    private static final String OLD = "12, 11, 14, 18";

    private static String data(String name, String values) {
        return "{'name': '" + name + "', 'start': '2020-Q1', 'values': [" + values + "]}";
    }

    private static Reply forecast(String model, String series, String more) {
        return succeed(
                "{'kind': 'forecast', 'model': '" + model + "', 'data': {'series': [" + series + "]}" + more + "}");
    }

    private static Reply ar(String values, String more) {
        return forecast("ar", data("y", values), more);
    }

    private static String fix(String team, String values) {
        return ", 'labels': [{'id': '" + UUID.randomUUID() + "', 'team': '" + team + "'}],"
                + " 'tunes': [{'type': 'fix', 'variable': 'y', 'values': {" + values + "}}]";
    }

    private static void model(String name, String text) {
        assertThat(API.putText("/api/v1/models/" + name, text).status()).isIn(200, 201);
    }

    @Test
    void whatDidNotChangeIsNoPart() {
        assertThat(Compared.of(
                                ar(OLD, fix("a", "'2021-Q1': 3")),
                                ar(OLD, fix("a", "'2021-Q1': 3") + ", 'horizon': 5, 'start': '2021-Q3'"))
                        .parts())
                .isEmpty();
    }

    @Test
    void parametersRevisionsNewsAndATuneEachHaveTheirClosedForm() {
        var change = Compared.of(
                ar(OLD, ""), ar("12, 11, 14, 20, 13", ", 'parameters': {'rho': 0.8}" + fix("real", "'2021-Q3': 9")));
        assertThat(change.parts()).containsExactly("model.parameters", "revision.y", "new-data.y", "tune.real.y added");
        assertThat(change.at("y", "model.parameters", "2021-Q2")).isCloseTo(8 * (0.64 - 0.25), EXACT);
        assertThat(change.at("y", "revision.y", "2021-Q2")).isCloseTo(2 * 0.64, EXACT);
        assertThat(change.at("y", "new-data.y", "2021-Q2")).isCloseTo(0.8 * (13 - 18), EXACT);
        assertThat(change.at("y", "tune.real.y", "2021-Q3")).isCloseTo(9 - (10 + 3 * 0.64), EXACT);
        assertThat(series(change.run(), "names=y.revision.y&from=2020-Q4&to=2020-Q4")
                        .values("y.revision.y"))
                .containsExactly(new double[] {2}, EXACT);
    }

    @Test
    void newsIsWeighedAsInTheJointRegressionWhicheverWayOneGoes() {
        model("signals", """
                var x a b; varexo e u v;
                model(linear); x = e; a = x + u; b = x + v; end;
                shocks; var e; stderr 1; var u; stderr 1; var v; stderr 1; end;
                varobs a b;""");
        Reply before = forecast("signals", data("a", "1") + "," + data("b", "1"), "");
        Reply after = forecast("signals", data("a", "1, 3") + "," + data("b", "1, 6"), "");
        var change = Compared.of(before, after);
        assertThat(change.at("x", "new-data.a", "2020-Q2")).isCloseTo(1, EXACT);
        assertThat(change.at("x", "new-data.b", "2020-Q2")).isCloseTo(2, EXACT);
        assertThat(Compared.of(after, before).at("x", "new-data.b", "2020-Q2")).isCloseTo(-2, EXACT);
    }

    @Test
    void aLogVariableSharesItsChangeInProportionToTheLogs() {
        model("product", """
                !transition_variables a, b, p
                !log_variables a, b, p
                !transition_shocks u, v
                !transition_equations
                log(a) = u; log(b) = v; p = a*b;
                !measurement_variables oa, ob
                !log_variables oa, ob
                !measurement_equations
                oa = a; ob = b;
                """);
        String sizes = ", 'parameters': {'std_u': 1, 'std_v': 1}";
        var change = Compared.of(
                forecast("product", data("oa", "1") + "," + data("ob", "1"), sizes),
                forecast("product", data("oa", "1, 2") + "," + data("ob", "1, 4"), sizes));
        assertThat(change.at("p", "new-data.oa", "2020-Q2")).isCloseTo(7.0 / 3, EXACT);
    }

    @Test
    void aDatumIsNewsAgainstTheNowcastThatItOvertakes() {
        var change = Compared.of(ar(OLD, fix("real", "'2021-Q1': 20")), ar(OLD + ", 21", ""));
        assertThat(change.parts()).containsExactly("new-data.y", "tune.real.y overtaken");
        assertThat(change.at("y", "new-data.y", "2021-Q2")).isCloseTo(0.5, EXACT);
        assertThat(change.at("y", "tune.real.y", "2021-Q2")).isCloseTo(0, EXACT);
    }

    @Test
    void dataDoNotMoveAVariableThatBothRunsHold() {
        var change = Compared.of(ar(OLD, fix("real", "'2021-Q2': 20")), ar(OLD + ", 30", fix("real", "'2021-Q2': 22")));
        assertThat(change.parts()).containsExactly("new-data.y", "tune.real.y changed");
        assertThat(change.at("y", "new-data.y", "2021-Q2")).isCloseTo(0, EXACT);
        assertThat(change.at("y", "tune.real.y", "2021-Q2")).isCloseTo(2, EXACT);
    }

    @Test
    void anOldValueThatTheNewDataContradictIsTakenOffFirst() {
        var change =
                Compared.of(ar(OLD, fix("real", "'2020-Q4': 18")), ar("12, 11, 14, 20", fix("real", "'2020-Q4': 20")));
        assertThat(change.parts()).containsExactly("revision.y", "tune.real.y changed");
        assertThat(change.at("y", "revision.y", "2021-Q1")).isCloseTo(1, EXACT);
    }

    @Test
    void anAnnouncementThatMovesWithTheStartIsTheTunesOwnPart() {
        String tune = ", 'tunes': [{'type': 'shock', 'variable': 'e', 'values': {'2020-Q4': 1}, 'anticipated': true}]";
        var change =
                Compared.of(forecast("forward", data("x", "0"), tune), forecast("forward", data("x", "0, 0"), tune));
        assertThat(change.parts()).containsExactly("new-data.x", "tune.e redated");
        assertThat(change.at("p", "tune.e", "2020-Q2")).isCloseTo(-0.81 / 0.55, EXACT);
    }

    @Test
    void aNewVersionMayLackWhatWasTunedAndBeginLater() {
        model("evolving", Forecasts.AR);
        Reply before = forecast(
                "evolving",
                data("y", OLD),
                ", 'tunes': [{'type': 'shock', 'variable': 'u', 'values': {'2021-Q1': 1}}]");
        model(
                "evolving",
                "var y z; varexo e; model(linear); y = 0.5*y(-1) + e; z = y; end; shocks; var e; stderr 1; end; varobs y;");
        var change = Compared.of(before, forecast("evolving", data("y", OLD), ", 'from': '2020-Q3'"));
        assertThat(change.parts()).containsExactly("model.version", "tune.u dropped");
        assertThat(change.at("z", "model.version", "2021-Q1")).isCloseTo(-5, EXACT);
        assertThat(change.at("z", "tune.u", "2021-Q1")).isCloseTo(-1, EXACT);
    }

    @Test
    void seriesThatAnIdentityTiesCanBeRevisedTogether() {
        model(
                "tied",
                "var y z; varexo e; model(linear); y = 0.5*y(-1) + e; z = 2*y; end; shocks; var e; stderr 1; end; varobs y z;");
        var change = Compared.of(
                forecast("tied", data("y", "1") + "," + data("z", "2"), ""),
                forecast("tied", data("y", "3") + "," + data("z", "6"), ""));
        assertThat(change.parts()).containsExactly("revision.y", "revision.z");
    }

    @Test
    void aModelAndDataThatEachContradictTheOldOtherAreOnePart() {
        model(
                "ratio",
                "var y z; varexo e; parameters k; k = 2; model(linear); y = e; z = k*y; end; shocks; var e; stderr 1; end; varobs y z;");
        var change = Compared.of(
                forecast("ratio", data("y", "1") + "," + data("z", "2"), ""),
                forecast("ratio", data("y", "1") + "," + data("z", "3"), ", 'parameters': {'k': 3}"));
        assertThat(change.parts()).containsExactly("model.parameters~revision.z");
        assertThat(change.run().at("/warnings/0").asString()).contains("one part");
    }

    @Test
    void tunesThatOnlyWorkTogetherAreTakenInAnOrderThatWorks() {
        model("unseen", """
                var y level; varexo e u;
                model(linear); y = e; level = level(-1) + u; end;
                shocks; var e; stderr 1; var u; stderr 1; end; varobs y;""");
        String ahead = "{'type': 'fix', 'variable': 'level', 'values': {'2020-Q4': 7}, 'shocks': ['u']}";
        String anchor = "{'type': 'fix', 'variable': 'level', 'values': {'2020-Q1': 5}}";
        Reply plain = forecast("unseen", data("y", "1, 2"), "");
        Reply tuned = forecast("unseen", data("y", "1, 2"), ", 'tunes': [" + ahead + "," + anchor + "]");
        assertThat(Compared.of(plain, tuned).at("level", "tune.level", "2020-Q4"))
                .isCloseTo(2, EXACT);
        assertThat(Compared.of(tuned, plain).parts()).hasSize(2);
    }

    @Test
    void aComparisonIsRestrictedForAsLongAsEitherRunIs() {
        Reply open = ar(OLD, "");
        Reply secret = ar(OLD + ", 3", ", 'restricted': true");
        Reply comparison = Compared.of(open, secret).run();
        Api reader = API.as("reader");
        String change = path(secret) + "/change?from=" + open.at("/id").asString();
        reader.get(path(comparison)).expect(404);
        reader.get(change).expect(404);
        reader.get(path(open) + "/change?from=" + secret.at("/id").asString()).expect(404);
        API.post(path(comparison) + "/release", "").expect(409);
        API.post(path(secret) + "/release", "").expect(200);
        assertThat(reader.get(change).expect(200).at("/id")).isEqualTo(comparison.at("/id"));
        assertThat(reader.get(path(open) + "/change?from=" + secret.at("/id").asString())
                        .expect(200)
                        .at("/status")
                        .asString())
                .isEqualTo("succeeded");
    }

    @Test
    void bothEndsMustBeForecasts() {
        String moments = succeed("{'kind': 'moments', 'model': 'ar'}").at("/id").asString();
        assertThat(submit("{'kind': 'comparison', 'from': '" + moments + "', 'to': '" + UUID.randomUUID() + "'}")
                        .expect(422)
                        .faults())
                .extracting(Fault::field)
                .containsExactly("from", "to");
        assertThat(submit("{'kind': 'comparison'}").expect(422).faults()).hasSize(2);
    }

    @Test
    void twoRoundsOfTheQpm() {
        String data = QpmJudgmentTest.data();
        Reply before = succeed("{'kind': 'forecast', 'model': 'qpm', 'start': '2026-Q2', 'data': " + data + """
                , 'assumptions': {'series': [{'name': 'l_oil', 'start': '2026-Q2', 'values': [460, 455, 450, 445]}]},
                'tunes': [{'type': 'fix', 'variable': 'pi_food', 'values': {'2026-Q2': 9}},
                  {'type': 'fix', 'variable': 'i_pol', 'values': {'2026-Q2': 15, '2026-Q3': 15, '2026-Q4': 14}, 'anticipated': true}]}""");
        Reply after = succeed(
                "{'kind': 'forecast', 'model': 'qpm', 'start': '2026-Q4', 'from': '2006-Q1', 'withoutJudgments': ['wage-trend-2014'], 'data': "
                        + data.replace("1389.068", "1389.5") + QpmJudgmentTest.MIXED + "}");
        var change = Compared.of(before, after);
        assertThat(change.parts())
                .contains(
                        "model.shock-sizes",
                        "model.history-start",
                        "judgment.wage-trend-2014 dropped",
                        "new-data.l_cpi",
                        "assumption.l_oil changed",
                        "tune.i_pol changed",
                        "tune.pi_food.2 overtaken")
                .noneMatch(part -> part.contains("~") || part.startsWith("revision") || part.equals("model.engine"));
        assertThat(Compared.of(after, before).parts())
                .contains("new-data.l_cpi", "tune.dw dropped")
                .noneMatch(part -> part.contains("~"));
    }
}
