package io.obriy.scenario;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.serverError;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;
import static io.obriy.scenario.Rig.API;
import static io.obriy.scenario.Rig.FOOD_TEAM;
import static io.obriy.scenario.Rig.FORECASTER;
import static io.obriy.scenario.Rig.UPSTREAM;
import static io.obriy.scenario.Rig.decide;
import static io.obriy.scenario.Rig.each;
import static io.obriy.scenario.Rig.idOf;
import static io.obriy.scenario.Rig.newRound;
import static io.obriy.scenario.Rig.propose;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.kit.Services;
import io.obriy.series.fault.Fault;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PublicationTest {

    private static final Api READER = API.as("reader");

    private String round;
    private String baseline;

    @BeforeEach
    void openRound() {
        Rig.resetUpstream();
        Editors.allowReleases();
        round = newRound();
        baseline = round + "/scenarios/baseline";
    }

    @Test
    void aReaderSeesWhatTheDataImplyAfterARestartThoughNobodyAskedBefore() {
        String tune = propose(baseline, "x", Map.of("2026-Q4", 5.0));
        UPSTREAM.stubFor(get(urlPathEqualTo("/api/v1/recipes/qpm/series")).willReturn(okJson("""
                {"series": [{"name": "y", "start": "2026-Q4", "values": [6]}], "recipe": {"name": "qpm", "version": 2},
                 "warnings": [], "vintages": [], "asOf": "2027-01-15T00:00:00Z", "storedBy": "2027-01-15T00:00:00Z"}""")));
        FORECASTER.post(round + "/refresh", Map.of()).expect(200);
        Editors.run(baseline, "succeeded", 1);
        String unjudged = Rig.nextRun("succeeded", 3.5);
        UPSTREAM.stubFor(
                get("/api/v1/runs/" + unjudged + "/series?statistic=std").willReturn(okJson("""
                {"series": [{"name": "x", "start": "2026-Q4", "values": [0, 1, 1, 1, 1]}]}""")));
        FORECASTER.post(round + "/publication").expect(201);
        UPSTREAM.stubFor(post("/api/v1/runs").willReturn(Rig.problem(403, "role", "A reader starts no run")));

        try (var restarted = Rig.startService()) {
            Reply read = Api.at(Services.port(restarted)).as("reader").get(tune).expect(200);

            assertThat(read.at("/overtaken/0/published").asDouble())
                    .as(read.text())
                    .isEqualTo(3.5);
            assertThat(read.at("/overtaken/0/basis").asString()).isEqualTo("implied");
        }
    }

    @Test
    void everyScenarioNeedsACurrentResultThatSucceeded() {
        for (String name : List.of("idle", "failed", "running")) {
            FORECASTER.post(round + "/scenarios", Map.of("name", name)).expect(201);
        }
        Editors.run(baseline, "succeeded", 1);
        Editors.edit(baseline, "{\"parameters\": {\"a\": 1}}").expect(200);
        Editors.run(round + "/scenarios/failed", "failed", 1);
        Editors.run(round + "/scenarios/running", "running", 1);

        assertThat(FORECASTER.post(round + "/publication").expect(409).faults())
                .extracting(Fault::field)
                .containsExactly("scenarios.baseline", "scenarios.idle", "scenarios.failed", "scenarios.running");
        UPSTREAM.verify(0, postRequestedFor(urlPathMatching(".*/release")));
        assertThat(FORECASTER.get(round).at("/status").asString()).isEqualTo("open");
    }

    @Test
    void publicationFreezesTheRoundAndOpensItToReaders() {
        String run = Editors.run(baseline, "succeeded", 1);
        String tune = propose(baseline, "pi_food", Map.of("2026-Q4", 9.0));
        List<String> paths = List.of(
                round,
                round + "/events",
                round + "/comparison",
                round + "/publication",
                baseline,
                baseline + "/series",
                tune);
        paths.forEach(path -> READER.get(path).expect(404));
        assertThat(READER.get(round + "x").text()).doesNotContain(idOf(round) + "'");
        Api keyed = FORECASTER.header("Idempotency-Key", round);

        Reply published = keyed.post(round + "/publication", Map.of("reason", "The board met"))
                .expect(201);

        assertThat(published.at("/results/0/run").asString()).isEqualTo(run);
        UPSTREAM.verify(postRequestedFor(urlPathEqualTo("/api/v1/runs/" + run + "/release")));
        paths.forEach(path -> READER.get(path).expect(200));
        assertThat(READER.get(baseline + "/series").at("/stale").asBoolean()).isFalse();
        assertThat(keyed.post(round + "/publication", Map.of("reason", "The board met"))
                        .json())
                .isEqualTo(published.json());
        assertThat(
                        List.of(
                                FORECASTER.post(round + "/publication"),
                                FORECASTER.post(round + "/refresh"),
                                FORECASTER.post(round + "/scenarios", Map.of("name", "late")),
                                FORECASTER.post(baseline + "/runs"),
                                Editors.edit(baseline, "{\"parameters\": {\"a\": 1}}"),
                                decide(tune, "accept"),
                                decide(tune, "reject"),
                                FOOD_TEAM.post(
                                        baseline + "/tunes",
                                        "{\"type\": \"fix\", \"variable\": \"y\", \"values\": {\"2027-Q1\": 1}, \"reason\": \"Late\"}")))
                .extracting(Reply::status)
                .containsOnly(409);
        Reply trail = READER.get(round + "/events");
        assertThat(each(trail, "action"))
                .containsExactly("round-created", "run-requested", "tune-proposed", "round-frozen", "round-published");
        assertThat(trail.at("/items/2/tune").asString()).isEqualTo(idOf(tune));
        assertThat(trail.at("/items/4/comment").asString()).isEqualTo("The board met");
    }

    @Test
    void aPublicationThatWasCutShortIsFinishedByARepeat() {
        Editors.run(baseline, "succeeded", 1);
        UPSTREAM.stubFor(post(urlPathMatching("/api/v1/runs/.*/release")).willReturn(serverError()));

        FORECASTER.post(round + "/publication").expect(503);
        assertThat(FORECASTER.get(round).at("/status").asString()).isEqualTo("frozen");
        READER.get(round).expect(404);

        Editors.allowReleases();
        FORECASTER.post(round + "/publication").expect(201);
        READER.get(round).expect(200);
    }

    @Test
    void ofAPublicationAndAConcurrentAcceptanceOneWins() {
        for (int attempt = 0; attempt < 8; attempt++) {
            String raced = newRound();
            Editors.run(raced + "/scenarios/baseline", "succeeded", 1);
            String tune = propose(raced + "/scenarios/baseline", "pi_food", Map.of("2026-Q4", 9.0));

            var publication = Editors.meanwhile(
                    () -> FORECASTER.post(raced + "/publication").status());
            int acceptance = decide(tune, "accept").status();

            assertThat(List.of(publication.join(), acceptance)).isIn(List.of(201, 409), List.of(409, 200));
        }
    }

    @Test
    void aWaitingReaderLearnsOfThePublicationAndOfNothingBefore() {
        String cursor = end(READER);
        Editors.run(baseline, "succeeded", 1);
        assertThat(end(READER)).isEqualTo(cursor);
        var news = Editors.meanwhile(() -> READER.header("Prefer", "wait=30").get("/api/v1/events?after=" + cursor));

        FORECASTER.post(round + "/publication").expect(201);

        assertThat(each(news.join(), "action")).containsExactly("round-published");
        assertThat(each(news.join(), "round")).containsExactly(idOf(round));
        READER.get("/api/v1/events?after=soon").expect(422);
    }

    @Test
    void aCursorDoesNotSkipAChangeThatCommitsLate() throws SQLException {
        String other = newRound();
        String cursor = end(FORECASTER);
        try (var slow = Rig.DATABASE.connect();
                var insert = slow.prepareStatement("""
                insert into scenario.revision (round_id, number, action, subject, author, made_at)
                select id, 2, 'DATA_REFRESHED', 'slow', 'slow', now() from scenario.round where name = ?""")) {
            slow.setAutoCommit(false);
            insert.setString(1, idOf(other));
            insert.execute();
            FORECASTER.post(round + "/scenarios", Map.of("name", "quick")).expect(201);
            Reply first = FORECASTER.get("/api/v1/events?after=" + cursor);
            slow.commit();

            assertThat(each(first, "action")).containsExactly("scenario-created");
            assertThat(each(
                            FORECASTER.get("/api/v1/events?after="
                                    + first.at("/cursor").asString()),
                            "author"))
                    .containsExactly("slow");
        }
    }

    @Test
    void aFollowerSeesEachOfManyConcurrentEventsOnce() {
        String cursor = end(FORECASTER);
        var writers = IntStream.range(0, 5)
                .mapToObj(writer -> Editors.meanwhile(() ->
                        IntStream.range(0, 6).mapToObj(i -> idOf(newRound())).toList()))
                .toList();

        List<String> seen = new ArrayList<>();
        for (int polls = 0; seen.size() < 30 && polls < 40; polls++) {
            Reply page = FORECASTER.header("Prefer", "wait=2").get("/api/v1/events?after=" + cursor);
            seen.addAll(each(page, "round"));
            cursor = page.at("/cursor").asString();
        }

        assertThat(seen)
                .containsExactlyInAnyOrderElementsOf(
                        writers.stream().flatMap(done -> done.join().stream()).toList());
    }

    private static String end(Api follower) {
        Reply page = follower.get("/api/v1/events");
        while (!page.at("/items").isEmpty()) {
            page = follower.get("/api/v1/events?after=" + page.at("/cursor").asString());
        }
        return page.at("/cursor").asString();
    }
}
