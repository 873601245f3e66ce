package io.obriy.scenario;

import static io.obriy.scenario.Rig.FOOD_TEAM;
import static io.obriy.scenario.Rig.FORECASTER;
import static io.obriy.scenario.Rig.decide;
import static io.obriy.scenario.Rig.each;
import static io.obriy.scenario.Rig.idOf;
import static io.obriy.scenario.Rig.json;
import static io.obriy.scenario.Rig.newBaseline;
import static io.obriy.scenario.Rig.newRound;
import static io.obriy.scenario.Rig.propose;
import static io.obriy.scenario.Rig.requestFor;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.series.fault.Fault;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TunesTest {

    private String round;
    private String baseline;

    @BeforeEach
    void openRound() {
        Rig.resetUpstream();
        round = newRound();
        baseline = round + "/scenarios/baseline";
    }

    @Test
    void aTuneKeepsItsAuthorItsReasonAndEveryDecision() {
        Reply proposed = FOOD_TEAM.post(baseline + "/tunes", """
                {"type": "soft", "variable": "dy", "values": {"2026Q3": 2}, "std": 0.5, "reason": "Врожай"}""").expect(201);
        String tune = proposed.header("Location");
        FORECASTER
                .post(tune + "/decision", Map.of("decision", "accept", "comment", "Agreed"))
                .expect(200);
        decide(tune, "accept").expect(200);
        decide(tune, "reject").expect(200);

        assertThat(proposed.at("/status").asString()).isEqualTo("proposed");
        Reply read = FOOD_TEAM.get(tune).expect(200);
        assertThat(List.of("/status", "/type", "/std", "/values/2026-Q3", "/reason", "/author", "/team"))
                .extracting(pointer -> read.at(pointer).asString())
                .containsExactly("rejected", "soft", "0.5", "2.0", "Врожай", "contributor@food", "food");
        assertThat(read.at("/history"))
                .extracting(step -> step.get("revision") + " "
                        + step.get("status").asString() + " " + step.get("team").asString() + " " + step.get("comment"))
                .containsExactly("2 proposed food \"Врожай\"", "3 accepted core \"Agreed\"", "4 rejected core null");
        assertThat(each(FORECASTER.get(round + "/revisions"), "action"))
                .containsExactly("round-created", "tune-proposed", "tune-accepted", "tune-rejected");
    }

    @Test
    void aFaultyTuneGetsAllItsFaultsAndIsNotStored() {
        assertThat(faultsOf(
                        "{\"type\": \"fix\", \"variable\": \"nonsense\", \"values\": {\"2026-Q4\": 1}, \"std\": 1}"))
                .containsExactlyInAnyOrder("reason", "std", "variable");
        assertThat(faultsOf(
                        "{\"type\": \"soft\", \"values\": {\"soon\": 1, \"2027-Q1\": null}, \"reason\": \"\\u0000\"}"))
                .containsExactlyInAnyOrder("reason", "variable", "values.soon", "values.2027-Q1", "std");
        assertThat(
                        faultsOf(
                                "{\"type\": \"fix\", \"variable\": \"x\", \"values\": {\"2026-Q4\": 1e999}, \"reason\": \"r\"}"))
                .containsExactly("values.2026-Q4");
        assertThat(faultsOf("{\"type\": \"hard\", \"reason\": \" \"}")).containsExactlyInAnyOrder("type", "reason");
        assertThat(faultsOf("{\"author\": \"someone else\"}")).containsExactly("author");
        assertThat(FORECASTER.get(baseline + "/tunes").at("/total").asInt()).isZero();
    }

    @Test
    void aDecisionMustBeOneOfTwoAndOnAKnownTune() {
        String tune = propose(baseline, "pi_food", Map.of("2026-Q4", 9.0));

        decide(tune, "maybe").expect(422);
        FORECASTER.post(tune + "/decision", "{}").expect(422);
        decide(baseline + "/tunes/" + UUID.randomUUID(), "accept").expect(404);
        decide(newBaseline() + "/tunes/" + idOf(tune), "reject").expect(404);
        assertThat(FORECASTER.get(tune).at("/history")).hasSize(1);
    }

    @Test
    void onlyAcceptedTunesAreRun() {
        propose(baseline, "proposed", Map.of("2026-Q4", 1.0));
        decide(propose(baseline, "rejected", Map.of("2026-Q4", 2.0)), "reject").expect(200);
        decide(propose(baseline, "accepted", Map.of("2026-Q4", 3.0)), "accept").expect(200);

        assertThat(requestFor(baseline).get("tunes").findValuesAsString("variable"))
                .containsExactly("accepted");
        assertThat(each(FORECASTER.get(baseline + "/tunes?status=rejected"), "variable"))
                .containsExactly("rejected");
        FORECASTER.get(baseline + "/tunes?status=approved").expect(422);
    }

    @Test
    void aChildInheritsLaterTunesTooAndOverridesThemPeriodByPeriod() {
        String child = FORECASTER
                .post(round + "/scenarios", Map.of("name", "drought"))
                .expect(201)
                .header("Location");
        decide(propose(child, "pi_food", Map.of("2027-Q1", 20.0)), "accept").expect(200);
        decide(propose(child, "s", Map.of("2027-Q1", 390.0)), "accept").expect(200);
        decide(propose(baseline, "pi_food", Map.of("2026-Q4", 9.0, "2027-Q1", 8.0)), "accept")
                .expect(200);
        decide(propose(baseline, "s", Map.of("2027-Q1", 380.0)), "accept").expect(200);

        assertThat(requestFor(child).get("tunes").findValues("values"))
                .containsExactly(json("{\"2026-Q4\": 9.0}"), json("{\"2027-Q1\": 20.0}"), json("{\"2027-Q1\": 390.0}"));
        assertThat(requestFor(baseline).get("tunes").findValues("values"))
                .containsExactly(json("{\"2026-Q4\": 9.0, \"2027-Q1\": 8.0}"), json("{\"2027-Q1\": 380.0}"));
        assertThat(each(FORECASTER.get(child + "/tunes"), "scenario")).containsExactly("drought", "drought");
        assertThat(each(FORECASTER.get(child + "/tunes?inherited=true"), "scenario"))
                .containsExactly("drought", "drought", "baseline", "baseline");
    }

    @Test
    void aSecondTuneOnOneVariableAndPeriodWaitsUntilTheFirstIsRejected() {
        String first = propose(baseline, "pi_food", Map.of("2026-Q4", 9.0, "2027-Q1", 8.0));
        String second = propose(baseline, "pi_food", Map.of("2027-Q1", 12.0));
        decide(first, "accept").expect(200);

        assertThat(decide(second, "accept").expect(409).text()).contains(idOf(first), "pi_food in 2027-Q1");
        decide(first, "reject").expect(200);
        decide(second, "accept").expect(200);
    }

    @Test
    void ofRivalsAcceptedAtOnceOneIsAccepted() {
        List<String> rivals = IntStream.range(0, 6)
                .mapToObj(value -> propose(baseline, "pi_food", Map.of("2026-Q4", (double) value)))
                .toList();

        assertThat(rivals.stream()
                        .map(tune -> CompletableFuture.supplyAsync(
                                () -> decide(tune, "accept").status(), task -> new Thread(task).start()))
                        .toList())
                .extracting(CompletableFuture::join)
                .containsExactlyInAnyOrder(200, 409, 409, 409, 409, 409);
        assertThat(each(FORECASTER.get(round + "/revisions"), "revision"))
                .containsExactly("1", "2", "3", "4", "5", "6", "7", "8");
    }

    @Test
    void aTuneThatTheModelCannotMeetWithTheOthersIsNotAccepted() {
        decide(propose(baseline, "pi", Map.of("2026-Q4", 9.0)), "accept").expect(200);
        String second = propose(baseline, "pi4", Map.of("2026-Q4", 5.0));
        Rig.checkRefuses("},{", "tunes[1].values");

        assertThat(decide(second, "accept").expect(409).faults())
                .extracting(Fault::field)
                .containsExactly("tunes[" + idOf(second) + "].values");
    }

    @Test
    void aRepeatWithTheSameKeyProposesNothingMore() {
        Api keyed = FOOD_TEAM.header("Idempotency-Key", round);
        var tune = Map.of("type", "shock", "variable", "e_food", "values", Map.of("2026-Q4", 1), "reason", "Frost");

        assertThat(keyed.post(baseline + "/tunes", tune).expect(201).json())
                .isEqualTo(keyed.post(baseline + "/tunes", tune).expect(201).json());
        assertThat(FORECASTER.get(baseline + "/tunes").at("/total").asInt()).isEqualTo(1);
    }

    private List<String> faultsOf(String tune) {
        return FOOD_TEAM.post(baseline + "/tunes", tune).expect(422).faults().stream()
                .map(Fault::field)
                .toList();
    }
}
