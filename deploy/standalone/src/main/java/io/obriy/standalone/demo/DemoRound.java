package io.obriy.standalone.demo;

import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.format.DatabankJson;
import io.obriy.standalone.home.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.springframework.http.MediaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The demo: a round of the QPM, after the {@link EarlierRound}, in which a satellite team proposes a food-price nowcast
 * and a forecaster accepts it.
 */
public final class DemoRound {

    static final String MODEL = "qpm";
    static final Period START = Period.quarter(2026, 4);
    static final int HORIZON = 12;
    private static final String FIRST_NAME = "demo-" + START;
    private static final String SATELLITE_TEAM = "food-prices";
    private static final int LINE_WIDTH = 88;

    private final Clients clients;
    private final Consumer<String> progress;
    private final JsonNode round;
    private final Scenario baseline;
    private final List<String> warnings = new ArrayList<>();

    private DemoRound(Clients clients, Consumer<String> progress, JsonNode round) {
        this.clients = clients;
        this.progress = progress;
        this.round = round;
        this.baseline = Scenario.baseline(clients.scenario(), name());
    }

    /** The round on the data of that release. It takes only the steps that an earlier start has not taken. */
    public static DemoRound on(Instant released, Clients clients, Consumer<String> progress) {
        return new DemoRound(clients, progress, findOrOpen(released, clients, progress));
    }

    /** A round keeps what it has pinned, so other data, or a newer model or recipe, take a new one. */
    private static JsonNode findOrOpen(Instant released, Clients clients, Consumer<String> progress) {
        JsonNode model = clients.forecast().get("/models/" + MODEL);
        JsonNode recipe =
                clients.data().get("/recipes/" + model.required("recipe").asString());
        Map<String, JsonNode> existing = new HashMap<>();
        clients.scenario()
                .list("/rounds")
                .forEach(round -> existing.put(round.required("name").asString(), round));
        String earlier =
                EarlierRound.publish(existing.get(EarlierRound.NAME), clients, progress) ? EarlierRound.NAME : null;
        for (int number = 1; ; number++) {
            String name = number == 1 ? FIRST_NAME : FIRST_NAME + "-" + number;
            JsonNode round = existing.get(name);
            if (round == null) {
                progress.accept("Opening the round " + name);
                var request = new NewRound(name, MODEL, START, HORIZON, released, earlier);
                return clients.scenario().post("The demo round cannot be opened on these data", "/rounds", request);
            }
            if (round.path("modelVersion").equals(model.required("version"))
                    && round.at("/data/version").equals(recipe.required("version"))
                    && released.equals(Instant.parse(round.required("asOf").asString()))) {
                return round;
            }
        }
    }

    private void tune() {
        String tunes = baseline.path() + "/tunes";
        JsonNode nowcast = clients.scenario().list(tunes).stream()
                .filter(tune -> tune.path("team").asString("").equals(SATELLITE_TEAM))
                .findFirst()
                .orElseGet(() -> {
                    progress.accept("The " + SATELLITE_TEAM + " team submits its nowcast");
                    return clients.scenarioAsContributor(SATELLITE_TEAM)
                            .post(
                                    "The nowcast was refused",
                                    tunes,
                                    MediaType.APPLICATION_JSON_VALUE,
                                    Bundled.read("nowcast.json"));
                });
        if (nowcast.required("status").asString().equals("proposed")) {
            progress.accept("A forecaster accepts it");
            clients.scenario()
                    .post(
                            "The nowcast cannot be accepted",
                            tunes + "/" + nowcast.required("id").asString() + "/decision",
                            Map.of(
                                    "decision",
                                    "accept",
                                    "comment",
                                    "October's prices are known, and the model has not seen them."));
        }
    }

    public boolean hasRun() {
        return baseline.hasRun();
    }

    /** Listing the tunes evaluates the recipe, which takes seconds, so a start that runs nothing leaves them alone. */
    public void run() {
        tune();
        warnings.addAll(baseline.bringUpToDate(progress));
    }

    /** The latest forecast, and what went into it, as text for a terminal. */
    public String report() {
        JsonNode series = clients.scenario().get(baseline.path() + "/series?names=pi4,i_pol,dy4,y_gap,s");
        Databank forecast =
                JsonMapper.shared().treeToValue(series, DatabankJson.class).toDatabank();
        var text = new StringBuilder("\nRound %s, baseline: model %s version %s, data as of %s\n\n"
                .formatted(
                        name(),
                        MODEL,
                        round.required("modelVersion"),
                        round.required("asOf").asString().substring(0, 10)));
        text.append(ForecastTable.of(forecast, START, HORIZON)).append('\n');
        List<JsonNode> accepted = clients.scenario().list(baseline.path() + "/tunes").stream()
                .filter(tune -> tune.required("status").asString().equals("accepted"))
                .toList();
        accepted.forEach(tune -> text.append(wrapped(describe(tune))));
        if (accepted.stream()
                .allMatch(tune -> tune.required("variable").asString().equals("pi_food"))) {
            text.append(wrapped("No external assumptions are imposed: commodity prices and foreign variables return to"
                    + " their trends, and potential growth to 4%."));
        }
        // The recipe warns of each optional series that it leaves out, and one further warning names them all.
        warnings.stream()
                .filter(warning -> !warning.contains("The optional series"))
                .forEach(warning -> text.append(wrapped("Warning: " + warning)));
        if (round.hasNonNull("from")) {
            text.append('\n').append(whyItChanged(round.required("from").asString()));
        }
        return text.toString();
    }

    /** Writes the round's report in each format, and says where. */
    public String writeReport(Path folder) {
        progress.accept("Writing the report");
        var text = new StringBuilder("\nThe round's report, with its charts:\n");
        for (String format : List.of("html", "pdf", "xlsx")) {
            Path file = folder.resolve(name() + "." + format).toAbsolutePath();
            try {
                Files.createDirectories(folder);
                Files.write(file, clients.scenario().download("/rounds/" + name() + "/report?format=" + format));
            } catch (IOException failure) {
                throw new LaunchException("Cannot write " + file + ": " + failure.getMessage());
            }
            text.append("  ").append(file).append('\n');
        }
        return text.toString();
    }

    private String whyItChanged(String earlier) {
        JsonNode comparison = Scenario.succeeded(
                "The change since " + earlier + " cannot be explained",
                clients.scenario().get(baseline.path() + "/change").required("comparison"));
        return new ChangeTable(comparison.required("result"), START).between(earlier, name()) + "\n"
                + wrapped(earlier + " ran on this home's first data less their last quarter, not on what was published"
                        + " then. Seasonal adjustment and trends revise history as new data arrive.");
    }

    private String name() {
        return round.required("name").asString();
    }

    private static String describe(JsonNode tune) {
        String values = tune.required("values")
                .propertyStream()
                .map(value -> value.getValue() + " in " + value.getKey())
                .collect(Collectors.joining(", "));
        return "Tune from %s: %s %s at %s. %s"
                .formatted(
                        tune.path("team").asString(tune.required("author").asString()),
                        tune.required("type").asString(),
                        tune.required("variable").asString(),
                        values,
                        tune.required("reason").asString());
    }

    private static String wrapped(String paragraph) {
        return WordUtils.wrap(paragraph, LINE_WIDTH, "\n  ", false) + "\n";
    }
}
