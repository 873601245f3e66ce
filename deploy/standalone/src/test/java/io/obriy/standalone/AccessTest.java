package io.obriy.standalone;

import static io.obriy.standalone.Forecasts.accept;
import static io.obriy.standalone.Forecasts.fix;
import static io.obriy.standalone.Forecasts.propose;
import static io.obriy.standalone.Forecasts.succeeded;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import io.obriy.kit.security.Role;
import io.obriy.standalone.Product.Service;
import io.obriy.standalone.Product.User;
import io.obriy.testkit.Reply;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Every route of the three services, with every role and with none, against routes.txt. */
class AccessTest {

    private static final String PUBLISHED = "demo-2026-Q3";
    private static final String PUBLISHED_BASELINE = "/api/v1/rounds/" + PUBLISHED + "/scenarios/baseline";

    /** A round with a child, an accepted tune and its preview, results and their explanation. */
    private record Played(String round, String run, String tune, List<String> sideRuns) {}

    private final Product product = Product.shared();
    private final User core = product.forecaster();
    private final User reader = product.as(Role.READER, "press");
    private final List<Route> routes = Route.table();
    private final String publishedRun = core.rounds()
            .get(PUBLISHED_BASELINE + "/runs")
            .expect(200)
            .at("/items/0/id")
            .asString();
    private final String vintage = core.data()
            .get("/api/v1/datasets/ukraine/vintages")
            .at("/items/0/id")
            .asString();

    @Test
    void theTableHasEveryRouteOfTheOpenApiDocumentsAndNoOther() {
        List<String> documented = new ArrayList<>();
        for (Service service : Service.values()) {
            JsonNode paths = product.anonymous()
                    .of(service)
                    .get("/v3/api-docs")
                    .expect(200)
                    .at("/paths");
            paths.forEachEntry((path, operations) -> operations
                    .propertyNames()
                    .forEach(method -> documented.add(
                            service + " " + method.toUpperCase(Locale.ROOT) + " " + path.replace(Route.ROOT, ""))));
        }
        List<String> listed = routes.stream().map(Route::toString).toList();

        assertSoftly(softly -> {
            softly.assertThat(documented.stream().filter(route -> !listed.contains(route)))
                    .as("routes that routes.txt lacks")
                    .isEmpty();
            softly.assertThat(listed.stream().filter(route -> !documented.contains(route)))
                    .as("lines of routes.txt that no service has")
                    .isEmpty();
            softly.assertThat(listed).doesNotHaveDuplicates();
        });
    }

    @Test
    void eachRouteAdmitsItsRoleAndThoseAboveAndNobodyElse() {
        Played open = play("access");
        publish(open);
        Map<String, String> real = things(open);
        Map<String, String> absent = absentThings();

        assertSoftly(softly -> {
            for (Route route : routes) {
                Map<String, String> things = route.reads() ? real : absent;
                softly.assertThat(route.call(product.anonymous(), things).status())
                        .as("%s with no token", route)
                        .isEqualTo(401);
                for (Role role : Role.values()) {
                    Reply reply = route.call(product.as(role, "any"), things);
                    var status = softly.assertThat(reply.status()).as(() -> role + ": " + brief(reply));
                    if (role.compareTo(route.leastRole()) < 0) {
                        status.isEqualTo(403);
                    } else if (route.reads()) {
                        status.isEqualTo(route.status());
                    } else {
                        // Past the guard, an empty request about nothing is refused for what it is.
                        status.isIn(400, 404, 422, 428);
                    }
                }
            }
        });
    }

    @Test
    void aReaderSeesNothingOfARoundUntilItIsPublished() {
        Map<String, String> absent = absentThings();
        // This waits for the runs that earlier publications started.
        reader.rounds().get("/api/v1/round-scores").expect(200);
        Map<Route, String> before = readersView();

        Played secret = play("embargoed");
        Map<String, String> things = things(secret);

        Map<Route, String> after = readersView();
        assertSoftly(softly -> {
            before.forEach((route, seen) ->
                    softly.assertThat(after.get(route)).as("%s", route).isEqualTo(seen));
            for (Route route : routes) {
                if (route.isAboutOneForecast()) {
                    Reply hidden = route.call(reader, things);
                    softly.assertThat(hidden.status()).as(brief(hidden)).isIn(403, 404);
                    // The refusal must not tell a hidden round or run from one that does not exist.
                    softly.assertThat(masked(hidden, things))
                            .as("%s", route)
                            .isEqualTo(masked(route.call(reader, absent), absent));
                }
            }
        });
        List<String> sideDoors = List.of(
                PUBLISHED_BASELINE + "/change?fromRound=embargoed",
                PUBLISHED_BASELINE + "/change/series?fromRound=embargoed");
        String changeFromIt = "/api/v1/runs/" + publishedRun + "/change?from=" + secret.run();
        sideDoors.forEach(path -> reader.rounds().get(path).expect(404));
        assertThat(reader.forecasts().get(changeFromIt).status()).isIn(404, 422);
        secret.sideRuns()
                .forEach(run -> reader.forecasts().get("/api/v1/runs/" + run).expect(404));

        publish(secret);

        assertThat(reader.rounds().get("/api/v1/rounds?size=1000").text()).contains("embargoed");
        assertThat(reader.rounds().get("/api/v1/events?size=1000").text()).contains("embargoed");
        assertThat(reader.forecasts().get("/api/v1/runs?size=1000").text()).contains(secret.run());
        sideDoors.forEach(path -> reader.rounds().get(path).expect(200));
        reader.forecasts().get(changeFromIt).expect(200);
    }

    /** All that a reader can get without naming a round or a run, less the instants of the reading itself. */
    private Map<Route, String> readersView() {
        Map<String, String> things = things(new Played("", "", "", List.of()));
        Map<Route, String> view = new HashMap<>();
        for (Route route : routes) {
            if (route.reads() && !route.isAboutOneForecast()) {
                view.put(route, route.call(reader, things).text().replaceAll("\"(asOf|storedBy)\":\"[^\"]*\"", ""));
            }
        }
        return view;
    }

    private Played play(String name) {
        String round = "/api/v1/rounds/" + name;
        String baseline = round + "/scenarios/baseline";
        User team = product.as(Role.CONTRIBUTOR, "food");
        core.rounds()
                .post("/api/v1/rounds", Map.of("name", name, "from", PUBLISHED, "start", "2026-Q4"))
                .expect(201);
        String tune = propose(team, baseline, fix("pi_food", "2026-Q4", 31));
        Reply preview = team.rounds().post(tune + "/preview").expect(200);
        accept(core, tune);
        core.rounds().post(round + "/scenarios", Map.of("name", "risk")).expect(201);
        succeeded(team.rounds().post(round + "/scenarios/risk/runs"));
        String run = succeeded(team.rounds().post(baseline + "/runs"));
        Reply change = team.rounds().get(baseline + "/change").expect(200);
        String comparison = succeeded(
                team.forecasts().post("/api/v1/runs", Map.of("kind", "comparison", "from", run, "to", publishedRun)));
        team.forecasts().post("/api/v1/runs/" + run + "/replay").expect(200);
        return new Played(
                name,
                run,
                tune.substring(tune.lastIndexOf('/') + 1),
                List.of(
                        preview.json().requiredAt("/runs/with").asString(),
                        preview.json().requiredAt("/runs/without").asString(),
                        change.json().requiredAt("/comparison/id").asString(),
                        comparison));
    }

    private void publish(Played played) {
        core.rounds().post("/api/v1/rounds/" + played.round() + "/publication").expect(201);
    }

    private Map<String, String> things(Played played) {
        Map<String, String> things = new HashMap<>(Map.of(
                "datasets",
                "ukraine",
                "vintages",
                vintage,
                "recipes",
                "qpm",
                "models",
                "qpm",
                "parameter-sets",
                "absent",
                "published-run",
                publishedRun,
                "rounds",
                played.round(),
                "scenarios",
                "baseline",
                "runs",
                played.run(),
                "tunes",
                played.tune()));
        things.put("drops", played.tune());
        things.put("outside-forecasts", "absent");
        things.put("origins", "2020-Q1");
        things.put("charts", "forecast.svg");
        return things;
    }

    private Map<String, String> absentThings() {
        Map<String, String> things = things(new Played(
                "no-such-round", UUID.randomUUID().toString(), UUID.randomUUID().toString(), List.of()));
        List.of("datasets", "recipes", "models").forEach(kind -> things.put(kind, "absent"));
        return things;
    }

    private static String masked(Reply reply, Map<String, String> things) {
        String text = reply.text();
        for (String kind : List.of("rounds", "runs", "tunes")) {
            text = text.replace(things.get(kind), "*");
        }
        return text;
    }

    private static String brief(Reply reply) {
        String whole = reply.toString();
        return whole.substring(0, Math.min(whole.length(), 400));
    }
}
