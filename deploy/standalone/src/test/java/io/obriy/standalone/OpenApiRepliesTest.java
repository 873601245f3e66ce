package io.obriy.standalone;

import static io.obriy.standalone.Forecasts.succeeded;
import static io.obriy.standalone.Product.Service.DATA;
import static io.obriy.standalone.Product.Service.FORECAST;
import static io.obriy.standalone.Product.Service.SCENARIO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.obriy.standalone.ApiDocument.Operation;
import io.obriy.standalone.Product.Service;
import io.obriy.standalone.Product.User;
import io.obriy.testkit.Reply;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The services accept every example of their OpenAPI documents, and answer as those say. */
class OpenApiRepliesTest {

    private static final String PUBLISHED = "demo-2026-Q3";
    private static final String EARLIER_RUN = "11111111-1111-4111-8111-111111111111";
    private static final String LATER_RUN = "22222222-2222-4222-8222-222222222222";

    private final User core = Product.shared().forecaster();
    private final List<String> breaches = new ArrayList<>();
    private final Set<String> triedExamples = new TreeSet<>();

    @AfterEach
    void nothingWasOtherwiseThanDocumented() {
        assertThat(breaches.stream().distinct()).isEmpty();
    }

    @Test
    void everyReadAnswersAsDocumented() {
        String baseline = "/rounds/" + PUBLISHED + "/scenarios/baseline";
        String run = latestRun(baseline);
        String tune =
                send(SCENARIO, "GET", baseline + "/tunes", "").at("/items/0/id").asString();
        Map<String, String> things = new HashMap<>(Map.of(
                "datasets",
                "ukraine",
                "recipes",
                "qpm",
                "models",
                "qpm",
                "rounds",
                PUBLISHED,
                "scenarios",
                "baseline",
                "runs",
                run,
                "published-run",
                run,
                "tunes",
                tune));
        things.put(
                "vintages",
                send(DATA, "GET", "/datasets/ukraine/vintages", "")
                        .at("/items/0/id")
                        .asString());
        things.putAll(Map.of(
                "parameter-sets",
                "absent",
                "outside-forecasts",
                "absent",
                "origins",
                "2020-Q1",
                "charts",
                "forecast.svg"));

        for (Route route : Route.table()) {
            if (route.reads()) {
                check(route.service(), "GET", Route.ROOT + route.target(), route.call(core, things));
            }
        }
        send(FORECAST, "GET", "/models", "")
                .at("/items")
                .forEach(model -> send(
                                FORECAST, "GET", "/models/" + model.get("name").asString(), "")
                        .expect(200));
        for (String format : List.of("csv", "xlsx", "sdmx-csv")) {
            send(SCENARIO, "GET", baseline + "/series?names=pi4&format=" + format, "")
                    .expect(200);
        }
        check(
                DATA,
                "GET",
                "/api/v1/datasets",
                Product.shared().anonymous().data().get("/api/v1/datasets"));
    }

    @Test
    void theExamplesOfRunsSucceed() {
        String earlier = latestRun("/rounds/" + PUBLISHED + "/scenarios/baseline");
        String later = succeeded(send(
                FORECAST,
                "POST",
                "/runs",
                example(FORECAST, "submitRun", "forecast").toString()));
        UnaryOperator<String> withIds =
                text -> text.replace(EARLIER_RUN, earlier).replace(LATER_RUN, later);

        Map<String, Reply> runs = sendExamples(FORECAST, "submitRun", "/runs", withIds);
        runs.values().forEach(Forecasts::succeeded);
        sendExamples(FORECAST, "evaluateForecasts", "/evaluations", withIds);
        sendExamples(FORECAST, "checkTunes", "/models/qpm/tune-checks", withIds);

        String backtest = "/runs/" + succeeded(runs.get("backtest"));
        send(FORECAST, "GET", backtest + "/origins/2025-Q3", "").expect(200);
        send(FORECAST, "GET", "/runs/" + succeeded(runs.get("estimation-bvar")) + "/draws?thin=50", "")
                .expect(200);
        send(FORECAST, "POST", "/runs/" + later + "/replay", "").expect(200);
        send(FORECAST, "POST", "/runs/" + later + "/cancellation", "");
        send(FORECAST, "POST", "/runs", "{\"kind\": \"forcast\"}").expect(422);
        assertAllExamplesWereTried(FORECAST);
    }

    @Test
    void theExamplesOfARoundAreAccepted() {
        String round = "/rounds/"
                + example(SCENARIO, "createRound", "round").get("name").asString();
        String baseline = round + "/scenarios/baseline";

        sendExamples(SCENARIO, "createRound", "/rounds", text -> text);
        sendExamples(SCENARIO, "createScenario", round + "/scenarios", text -> text);
        sendExamples(SCENARIO, "previewDrafts", baseline + "/previews?names=pi4", text -> text);
        Map<String, Reply> tunes = sendExamples(SCENARIO, "proposeTunes", baseline + "/tunes", text -> text);
        String fix = tunes.get("fix").at("/id").asString();
        sendExamples(SCENARIO, "decideTune", baseline + "/tunes/" + fix + "/decision", text -> text);

        String soft = baseline + "/tunes/" + tunes.get("soft").at("/id").asString();
        send(SCENARIO, "POST", soft + "/withdrawal", "{}").expect(200);
        send(SCENARIO, "PUT", round + "/scenarios/poor-harvest/drops/" + fix, "")
                .expect(204);
        send(SCENARIO, "GET", round + "/scenarios/poor-harvest/drops", "").expect(200);
        send(SCENARIO, "PATCH", baseline, "{\"parameters\": {}}").expect(428);
        send(SCENARIO, "POST", baseline + "/runs", "").expect(201);
        send(SCENARIO, "GET", baseline + "/change?fromScenario=baseline", "").expect(200);
        send(SCENARIO, "POST", round + "/refresh", "{}").expect(200);
        String stale = Route.ROOT + round + "/refresh";
        check(
                SCENARIO,
                "POST",
                stale,
                core.rounds().header("If-Match", "\"1\"").post(stale).expect(412));
        assertAllExamplesWereTried(SCENARIO);
    }

    @Test
    void theExamplesOfDataAreAcceptedAndWritesAnswerAsDocumented() {
        String csv = "period,x\n2020-Q1,1\n2020-Q2,2\n";
        String withdrawal = "{\"series\": [{\"name\": \"x\", \"periods\": [\"2020-Q2\"]}]}";

        sendExamples(DATA, "transformSeries", "/transformations", text -> text);
        send(DATA, "POST", "/datasets/documented/vintages?dryRun=true", csv).expect(200);
        send(DATA, "POST", "/datasets/documented/vintages", csv).expect(201);
        send(DATA, "POST", "/datasets/documented/vintages", csv).expect(200);
        send(DATA, "POST", "/datasets/documented/withdrawals?dryRun=true", withdrawal)
                .expect(200);
        send(DATA, "POST", "/datasets/documented/withdrawals", withdrawal).expect(201);
        send(DATA, "GET", "/datasets/documented/changes", "").expect(200);
        send(DATA, "GET", "/datasets/documented/revisions?series=x", "").expect(200);
        assertAllExamplesWereTried(DATA);
    }

    @Test
    void aReplyThatStraysFromItsSchemaIsNoticed() {
        ApiDocument document = ApiDocument.of(DATA);
        JsonNode schema =
                document.operation("listDatasets").json().at("/responses/200/content/application~1json/schema");
        ObjectNode page = (ObjectNode) core.data().get("/api/v1/datasets").json();

        assertThat(document.breaches(schema, page)).isEmpty();
        assertThat(List.of(
                        page.deepCopy().putNull("total"),
                        page.deepCopy().put("more", true),
                        page.deepCopy().without("items")))
                .allSatisfy(
                        stray -> assertThat(document.breaches(schema, stray)).hasSize(1));
    }

    private Map<String, Reply> sendExamples(Service service, String id, String target, UnaryOperator<String> fill) {
        ApiDocument document = ApiDocument.of(service);
        Operation operation = document.operation(id);
        Map<String, Reply> replies = new HashMap<>();
        operation.examples().forEach((name, example) -> {
            document.breaches(operation.jsonBody().get("schema"), example)
                    .forEach(breach -> breaches.add("the example " + name + " of " + id + ": " + breach));
            Reply reply = send(service, operation.method(), target, fill.apply(example.toString()));
            assertThat(reply.status()).as(() -> name + ": " + reply).isLessThan(300);
            replies.put(name, reply);
        });
        triedExamples.add(id);
        return replies;
    }

    private void assertAllExamplesWereTried(Service service) {
        Stream<Operation> operations = ApiDocument.of(service).operations().stream();
        assertThat(operations.filter(one -> !one.examples().isEmpty()).map(Operation::id))
                .containsExactlyInAnyOrderElementsOf(triedExamples);
    }

    private static JsonNode example(Service service, String id, String name) {
        return ApiDocument.of(service).operation(id).examples().get(name);
    }

    private String latestRun(String scenario) {
        return send(SCENARIO, "GET", scenario + "/runs", "").at("/items/0/id").asString();
    }

    private Reply send(Service service, String method, String target, String body) {
        String path = Route.ROOT + target;
        String type = body.startsWith("{") ? "application/json" : "application/octet-stream";
        Reply reply = method.equals("GET")
                ? core.of(service).get(path)
                : core.of(service).send(method, path, type, body.getBytes(UTF_8));
        check(service, method, path, reply);
        return reply;
    }

    private void check(Service service, String method, String path, Reply reply) {
        ApiDocument document = ApiDocument.of(service);
        breaches.addAll(document.breaches(document.serving(method, path), reply));
    }
}
