package io.obriy.scenario;

import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;
import static io.obriy.scenario.Rig.FORECASTER;
import static io.obriy.scenario.Rig.UPSTREAM;
import static io.obriy.scenario.Rig.nextRun;

import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** What the tests of a round's life do again and again. */
final class Editors {

    private Editors() {}

    static Reply patch(Api api, String scenario, String body) {
        return api.send("PATCH", scenario, "application/json", body.getBytes(StandardCharsets.UTF_8));
    }

    static Api matching(String address) {
        return FORECASTER.header("If-Match", FORECASTER.get(address).header("ETag"));
    }

    static Reply edit(String scenario, String body) {
        return patch(matching(scenario), scenario, body);
    }

    static String run(String scenario, String status, double x) {
        String id = nextRun(status, x);
        FORECASTER.post(scenario + "/runs").expect(202);
        return id;
    }

    static void allowReleases() {
        UPSTREAM.stubFor(post(urlPathMatching("/api/v1/runs/.*/release")).willReturn(okJson("{}")));
    }

    static <T> CompletableFuture<T> meanwhile(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }
}
