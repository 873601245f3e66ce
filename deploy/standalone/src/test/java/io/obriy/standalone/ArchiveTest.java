package io.obriy.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.obriy.data.DataApplication;
import io.obriy.forecast.ForecastApplication;
import io.obriy.kit.Services;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Digest;
import io.obriy.scenario.ScenarioApplication;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.testkit.Api;
import io.obriy.testkit.Reply;
import io.obriy.testkit.TestDatabase;
import io.obriy.testkit.TestSettings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Rounds go from the shared product to a second installation, whose own {@code qpm} is another model and recipe. */
class ArchiveTest {
    private static final String ROUNDS = "/api/v1/rounds/";
    private static final String OPEN = ROUNDS + "archived";
    private static final String LOCAL_MODEL =
            "var y; varexo e; model(linear); y = 0.5*y(-1) + e; end; shocks; var e = 1; end; varobs y;";
    private static final JsonMapper JSON = JsonMapper.shared();
    private static final Deque<ConfigurableApplicationContext> SECOND = new ArrayDeque<>();

    private static TestDatabase database;
    private static Product.User here;
    private static Product.User there;
    private static byte[] archive;

    @BeforeAll
    static void playARoundAndExportIt() {
        here = Product.shared().forecaster();
        database = TestDatabase.create();
        int data = start(DataApplication.builder());
        String dataUrl = "--obriy.data-url=http://127.0.0.1:" + data;
        int forecast = start(ForecastApplication.builder(), dataUrl);
        int scenario = start(
                ScenarioApplication.builder(),
                dataUrl,
                "--obriy.forecast-url=http://127.0.0.1:" + forecast,
                "--obriy.max-archive-size=20MB");
        there = new Product.User(client(data), client(forecast), client(scenario));
        there.data().putText("/api/v1/recipes/qpm", "y = 2 * x").expect(201);
        there.forecasts().put("/api/v1/models/qpm/settings", "{}").expect(201);
        there.forecasts().putText("/api/v1/models/qpm", LOCAL_MODEL).expect(201);

        Forecasts.open(here, "archived");
        String baseline = OPEN + "/scenarios/baseline";
        Product.User food = Product.shared().as(Role.CONTRIBUTOR, "food");
        String kept = Forecasts.propose(food, baseline, Forecasts.fix("pi_food", "2026-Q4", 12));
        Forecasts.accept(here, kept);
        Forecasts.accept(here, Forecasts.propose(food, baseline, Forecasts.fix("pi_food", "2027-Q2", 7)));
        String rejected = Forecasts.propose(food, baseline, Forecasts.fix("pi_food", "2026-Q4", 20));
        here.rounds()
                .post(rejected + "/decision", Map.of("decision", "reject", "comment", "Завелика"))
                .expect(200);
        Forecasts.propose(food, baseline, Forecasts.fix("pi_food", "2025-Q4", 3));
        Forecasts.propose(
                food,
                baseline,
                Map.of(
                        "type",
                        "fix",
                        "variable",
                        "l_cpi",
                        "reason",
                        "A nowcast",
                        "values",
                        Map.of("2026-10", 600, "2026-11", 601, "2026-12", 602)));
        Forecasts.run(here, baseline);
        here.rounds().post(OPEN + "/refresh", Map.of("reason", "New data")).expect(200);
        here.rounds().post(OPEN + "/scenarios", """
                {"name": "risk", "parameters": {"std_e_demand": 0.7},
                 "assumptions": {"series": [{"name": "i_pol", "start": "2026-Q4", "values": [16, 16]}]}}""").expect(201);
        here.rounds()
                .put(OPEN + "/scenarios/risk/drops/" + kept.substring(kept.lastIndexOf('/') + 1), "")
                .expect(204);
        Forecasts.run(here, baseline);
        Forecasts.run(here, OPEN + "/scenarios/risk");
        archive = here.rounds().get(OPEN + "/archive").expect(200).bytes();
    }

    @AfterAll
    static void stop() {
        SECOND.forEach(ConfigurableApplicationContext::close);
    }

    @Test
    void theRoundReplaysReadsAsBeforeAndRunsAgain() {
        List<String> local = localMeanings();
        JsonNode report = send("", archive).expect(201).json();

        assertThat(report.path("reproduced").asBoolean()).isTrue();
        assertThat(report.path("largestDifference").asDouble()).isLessThan(1e-9);
        assertThat(report.path("runs"))
                .hasSize(3)
                .allSatisfy(run -> assertThat(run.path("compared").asInt()).isGreaterThan(10_000));
        assertThat(there.rounds().get(OPEN + "/import").json()).isEqualTo(report);
        assertThat(localMeanings()).isEqualTo(local);
        assertThat(JSON.readTree(unzip(archive).get("round.json")).path("drops"))
                .hasSize(1);
        for (String part : List.of(
                "",
                "?revision=3",
                "/revisions",
                "/scenarios",
                "/scenarios/baseline/tunes",
                "/scenarios/baseline/runs",
                "/scenarios/risk/tunes?inherited=true",
                "/scenarios/risk/series",
                "/scenarios/risk/series?statistic=p05")) {
            assertThat(withoutIds(there.rounds().get(OPEN + part).expect(200).text()))
                    .as(part)
                    .isEqualTo(withoutIds(
                            here.rounds().get(OPEN + part).expect(200).text()));
        }
        assertThat(there.rounds().get(OPEN + "/events").json().findValuesAsString("action"))
                .isNotEmpty()
                .isEqualTo(here.rounds().get(OPEN + "/events").json().findValuesAsString("action"));

        String risk = OPEN + "/scenarios/risk";
        assertThat(Forecasts.run(there, risk).get("pi4").values())
                .containsExactly(here.rounds().get(risk + "/series").values("pi4"), within(1e-9));
        Forecasts.accept(there, Forecasts.propose(there, risk, Forecasts.fix("pi_food", "2027-Q1", 9)));
        assertThat(Forecasts.run(there, risk).get("pi_food").at(Period.quarter(2027, 1)))
                .isCloseTo(9, within(1e-8));

        assertThat(send("", archive).expect(409).text()).contains("?name=");
        assertThat(there.rounds().post(OPEN + "/refresh", "{}").expect(422).text())
                .contains("was imported");
        there.forecasts()
                .put("/api/v1/models/" + report.path("model").asString() + "/settings", "{}")
                .expect(409);
        there.rounds().as("reader").get(OPEN + "/archive").expect(404);
        String run = "/api/v1/runs/" + report.at("/runs/0/id").asString();
        assertThat(there.forecasts().get(run).at("/imported/originalId")).isEqualTo(report.at("/runs/0/originalId"));
        there.forecasts().as("reader").get(run + "/archive").expect(404);
    }

    @Test
    void aPublishedRoundGoesBackThroughAReadersExport() {
        send("?name=travelled", archive).expect(201);
        there.rounds().post(ROUNDS + "travelled/publication", "{}").expect(201);
        byte[] published = there.rounds()
                .as("reader")
                .get(ROUNDS + "travelled/archive")
                .expect(200)
                .bytes();
        assertThat(there.rounds().get(ROUNDS + "travelled/archive").bytes()).isEqualTo(published);
        for (String file : List.of("model.json", "data.json")) {
            assertThat(unzip(published).get(file))
                    .as(file)
                    .isEqualTo(unzip(archive).get(file));
        }

        Reply report = there.rounds()
                .multipart("POST", "/api/v1/round-imports?name=again", "round.zip", published)
                .expect(201);

        assertThat(report.at("/manifestSha256").asString())
                .isEqualTo(Digest.sha256(unzip(published).get("manifest.json")));
        assertThat(there.rounds()
                        .as("reader")
                        .get(ROUNDS + "again/scenarios/risk/series")
                        .expect(200)
                        .values("pi4"))
                .isEqualTo(here.rounds().get(OPEN + "/scenarios/risk/series").values("pi4"));
        there.rounds().post(ROUNDS + "again/scenarios", Map.of("name", "late")).expect(409);
    }

    @Test
    void anArchiveThatWasUnpackedAndZippedAgainIsTheSame() {
        byte[] repacked = changed(files -> {
            Map<String, byte[]> exported = Map.copyOf(files);
            files.clear();
            exported.forEach((path, content) -> files.put("archived/" + path, content));
            files.put("archived/.DS_Store", new byte[1]);
            files.put("__MACOSX/archived/._manifest.json", new byte[1]);
        });

        assertThat(send("?name=repacked", repacked)
                        .expect(201)
                        .at("/manifestSha256")
                        .asString())
                .isEqualTo(Digest.sha256(unzip(archive).get("manifest.json")));
    }

    @Test
    void aDamagedArchiveIsRefused() {
        refused(422, "not a zip", "a text".getBytes(UTF_8));
        refused(422, "cut short", Arrays.copyOf(archive, archive.length / 2));
        refused(422, "does not match its checksum", changed(files -> files.put("round.json", "{}".getBytes(UTF_8))));
        refused(422, "is missing", changed(files -> files.remove("data.json")));
        refused(422, "is missing", changed(files -> files.remove("manifest.json")));
        refused(422, "does not list", changed(files -> files.put("notes.txt", new byte[1])));
        refused(413, "OBRIY_MAX_ARCHIVE_SIZE", changed(files -> files.put("zeros", new byte[21 << 20])));
        refused(
                422,
                "format version 2",
                changed(files -> edit(
                        files, "manifest.json", "", top -> top.put("version", 2).put("files", 1))));
    }

    @Test
    void anAlteredArchiveIsRefusedThoughItsChecksumsMatch() {
        refused(
                422,
                "revisions[1].author",
                forged("round.json", "/revisions/1", revision -> revision.remove("author")));
        refused(422, "out of order", forged("round.json", "/revisions/1", revision -> revision.put("number", 7)));
        refused(
                422,
                "follow its parent",
                forged("round.json", "/scenarios/1", scenario -> scenario.put("parent", "risk")));
        refused(
                422,
                "cannot have become",
                forged("round.json", "/tuneEvents/1", event -> event.put("status", "praised")));
        refused(
                422,
                "differ in tunes",
                forged("round.json", "/tunes/0/content/values", values -> values.put("2026-Q4", 1)));
        refused(
                422,
                "not those",
                forged("data.json", "/recipes/0/results/0/series/0", series -> series.put("start", "1990-Q1")));
        String first = JSON.readTree(unzip(archive).get("round.json"))
                .at("/tunes/0/id")
                .asString();
        refused(
                422,
                "no earlier one of its scenario",
                forged(
                        "round.json",
                        "/tunes/1",
                        tune -> tune.put("scenario", "risk").put("supersedes", first)));
        refused(422, "horizon", forged(firstRun(), "/run/request", request -> request.put("horizon", 1_000_000_000)));
        refused(422, "cannot be read", forged(firstRun(), "/run/request", request -> request.put("kind", "guess")));
    }

    @Test
    void aDifferenceIsMeasuredAndMustBeAccepted() {
        byte[] shifted = forged(firstRun(), "/run/mean/0", series -> {
            var values = (ArrayNode) series.path("values");
            values.set(3, values.get(3).asDouble() + 0.25);
        });
        refused(422, "does not replay", shifted);

        Reply report = send("?name=shifted&acceptDifferences=true", shifted).expect(201);

        assertThat(report.at("/reproduced").asBoolean()).isFalse();
        assertThat(report.at("/largestDifference").asDouble()).isCloseTo(0.25, within(1e-9));
    }

    /** A new table or column must enter the archive's format, or be named here as left out. */
    @Test
    void theArchiveKnowsEveryColumnOfARound() throws SQLException {
        List<String> tables = new ArrayList<>();
        try (Connection connection = database.connect();
                ResultSet rows = connection.createStatement().executeQuery("""
                        select table_name || ' ' || count(*) from information_schema.columns where table_schema = 'scenario'
                        and table_name not in ('event', 'round_import', 'implied_data', 'counterfactual',
                                               'published_report', 'idempotency_key', 'flyway_schema_history')
                        group by table_name""")) {
            while (rows.next()) {
                tables.add(rows.getString(1));
            }
        }
        assertThat(tables)
                .containsExactlyInAnyOrder(
                        "round 6",
                        "revision 10",
                        "pin 6",
                        "scenario 5",
                        "parameter_set 5",
                        "tune 6",
                        "tune_event 5",
                        "tune_drop 5",
                        "scenario_run 10");
    }

    @Test
    void aRoundOnACombinationIsPublishedAndTakesItsMembersAlong() {
        here.forecasts()
                .putText("/api/v1/models/pair", "family: combination\nvariables: [pi, pi4]\nmembers: [qpm, bvar-mb]")
                .expect(201);
        String round = ROUNDS + "paired";
        String baseline = round + "/scenarios/baseline";
        here.rounds()
                .post(
                        "/api/v1/rounds",
                        Map.of("name", "paired", "model", "pair", "start", Forecasts.START, "horizon", 4))
                .expect(201);
        Reply refreshed = here.rounds().post(round + "/refresh", Map.of()).expect(200);
        assertThat(refreshed.at("/data/members/bvar-mb/recipe").asString()).isEqualTo("bvar-mb");
        assertThat(refreshed.at("/data/members/bvar-mb/storedBy")).isEqualTo(refreshed.at("/data/storedBy"));
        here.rounds()
                .post(baseline + "/tunes", Forecasts.fix("nothing", "2026-Q4", 9))
                .expect(422);
        Forecasts.accept(here, Forecasts.propose(here, baseline, Forecasts.fix("pi", "2026-Q4", 9)));
        assertThat(Forecasts.run(here, baseline).get("pi").at(Forecasts.START)).isCloseTo(9, within(1e-9));
        here.rounds().post(round + "/publication").expect(201);
        assertThat(here.rounds()
                        .get(round + "/scores")
                        .expect(200)
                        .at("/variables")
                        .propertyNames())
                .containsExactly("pi", "pi4");

        Reply report = send(
                        "", here.rounds().get(round + "/archive").expect(200).bytes())
                .expect(201);

        assertThat(report.at("/reproduced").asBoolean()).isTrue();
        String bands = baseline + "/series?statistic=p05";
        assertThat(there.rounds().get(bands).expect(200).databank())
                .isEqualTo(here.rounds().get(bands).databank());
    }

    private static int start(SpringApplicationBuilder service, String... settings) {
        SECOND.push(service.run(TestSettings.on(database, settings)));
        return Services.port(SECOND.element());
    }

    private static Api client(int port) {
        return Api.at(port).as("forecaster", "archives").header("Prefer", "wait=60");
    }

    private static List<String> localMeanings() {
        return Stream.of(
                        there.forecasts().get("/api/v1/models"),
                        there.forecasts().get("/api/v1/models/qpm/source"),
                        there.data().get("/api/v1/recipes"),
                        there.data().get("/api/v1/recipes/qpm"),
                        there.data().get("/api/v1/datasets"))
                .map(reply -> reply.expect(200).text())
                .toList();
    }

    private static String withoutIds(String json) {
        return json.replaceAll("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}|@\\p{XDigit}{16}", "");
    }

    @Test
    void anAnnualRoundOfASimultaneousModelIsTunedPublishedAndReproduced() {
        Forecasts.upload(
                here, "multiplier/vintages", "year,income,spending\n2018,38,9\n2019,40,10\n2020,,12\n2021,,14\n");
        here.data()
                .putText("/api/v1/recipes/multiplier", "y = multiplier.income\ng = multiplier.spending")
                .expect(201);
        here.forecasts().putText("/api/v1/models/multiplier", """
                var c y; varexo g e; model; c = 0.5*y + 0.25*y(-1) + e; y = c + g; end;
                shocks; var e; stderr 1; end;""").expect(201);
        String round = ROUNDS + "annual";
        String baseline = round + "/scenarios/baseline";
        here.rounds().post("/api/v1/rounds", """
                {"name": "annual", "model": "multiplier", "recipe": "multiplier", "start": "2020", "horizon": 2}""").expect(201);
        assertThat(Forecasts.run(here, baseline).get("y").values())
                .containsExactly(new double[] {38, 40, 44, 50}, within(1e-9));

        here.rounds().post(baseline + "/tunes", Forecasts.fix("gg", "2020", 13)).expect(422);
        String tune = Forecasts.propose(here, baseline, Forecasts.fix("g", "2020", 13));
        assertThat(here.rounds().get(tune).at("/overtaken")).isEmpty();
        Databank effect = Forecasts.databank(
                here.rounds().post(tune + "/preview").expect(200).at("/difference"));
        assertThat(effect.get("y").values()).containsExactly(new double[] {0, 0, 2, 1}, within(1e-9));
        Forecasts.accept(here, tune);
        Databank tuned = Forecasts.run(here, baseline);
        here.rounds().post(round + "/publication", "{}").expect(201);

        Reply report = send(
                        "", here.rounds().get(round + "/archive").expect(200).bytes())
                .expect(201);

        assertThat(report.at("/reproduced").asBoolean()).isTrue();
        assertThat(there.rounds().get(baseline + "/series").expect(200).databank())
                .isEqualTo(tuned);
        String again = Forecasts.succeeded(there.forecasts()
                .post(
                        "/api/v1/runs",
                        there.forecasts()
                                .get("/api/v1/runs/" + report.at("/runs/0/id").asString())
                                .at("/request")));
        assertThat(there.forecasts().get("/api/v1/runs/" + again + "/series").values("g"))
                .endsWith(14);
    }

    private static Reply send(String query, byte[] zip) {
        return there.rounds().send("POST", "/api/v1/round-imports" + query, "application/zip", zip);
    }

    private static void refused(int status, String cause, byte[] zip) {
        assertThat(send("?name=refused", zip).expect(status).text()).contains(cause);
        there.rounds().get(ROUNDS + "refused").expect(404);
    }

    private static String firstRun() {
        return "runs/"
                + JSON.readTree(unzip(archive).get("round.json"))
                        .at("/runs/0/id")
                        .asString() + ".json";
    }

    private static byte[] forged(String path, String pointer, Consumer<ObjectNode> change) {
        return changed(files -> {
            edit(files, path, pointer, change);
            edit(files, "manifest.json", "/files", sums -> sums.put(path, Digest.sha256(files.get(path))));
        });
    }

    private static void edit(Map<String, byte[]> files, String path, String pointer, Consumer<ObjectNode> change) {
        JsonNode document = JSON.readTree(files.get(path));
        change.accept((ObjectNode) document.at(pointer));
        files.put(path, JSON.writeValueAsBytes(document));
    }

    private static byte[] changed(Consumer<Map<String, byte[]>> change) {
        Map<String, byte[]> files = unzip(archive);
        change.accept(files);
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    private static Map<String, byte[]> unzip(byte[] packed) {
        Map<String, byte[]> files = new TreeMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(packed))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return files;
    }
}
