package io.obriy.standalone.casemodel;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.format.DatabankJson;
import io.obriy.standalone.demo.Bundled;
import io.obriy.standalone.demo.Client;
import io.obriy.standalone.demo.Clients;
import io.obriy.standalone.demo.Scenario;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The round of the CASE paper's three scenarios. The baseline holds the add-factors that track the paper's, and the
 * others inherit them. It takes only the steps that an earlier call has not taken, and leaves users' changes alone.
 */
public final class CaseRound {

    private static final String MODEL = "case";
    private static final String FIRST_NAME = "case-1999";
    private static final Period START = Period.quarter(1999, 1);
    private static final int HORIZON = 8;
    private static final String TARGETS = "baseline_";
    private static final JsonMapper JSON = JsonMapper.shared();

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Tune(
            String type,
            String variable,
            @Nullable List<String> shocks,
            Map<String, Double> values,
            @Nullable String reason) {}

    /**
     * The file {@code scenarios.json}.
     *
     * @param baseline the reason for each assumption, whose values are those of the model's data
     */
    record Assumptions(Map<String, String> baseline, Map<String, List<Tune>> alternatives) {}

    private final Clients clients;
    private final Client rounds;
    private final Consumer<String> progress;
    private final Set<String> warned = new HashSet<>();

    public CaseRound(Clients clients, Consumer<String> progress) {
        this.clients = clients;
        this.rounds = clients.scenario();
        this.progress = progress;
    }

    /** Brings the round up to date, and gives its annual results as text for a terminal. */
    public String run() {
        Assumptions assumptions = JSON.readValue(Bundled.text(CaseRound.class, "scenarios.json"), Assumptions.class);
        JsonNode round = findOrOpen();
        String name = round.required("name").asString();
        Scenario baseline = Scenario.baseline(rounds, name);
        tuneBaseline(baseline, round, assumptions.baseline());
        Map<String, Databank> results = new HashMap<>();
        results.put(baseline.name(), resultsOf(baseline));
        assumptions.alternatives().forEach((alternative, tunes) -> {
            Scenario scenario = child(name, alternative);
            apply(scenario, tunes);
            results.put(alternative, resultsOf(scenario));
        });
        return "\nRound %s: model %s version %s\n\n%s"
                .formatted(name, MODEL, round.required("modelVersion"), ResultsTable.of(results));
    }

    /** A round keeps what it has pinned, so a newer model or recipe takes a new one. */
    private JsonNode findOrOpen() {
        JsonNode modelVersion = clients.forecast().get("/models/" + MODEL).required("version");
        JsonNode recipeVersion = clients.data().get("/recipes/" + MODEL).required("version");
        Map<String, JsonNode> existing = new HashMap<>();
        rounds.list("/rounds")
                .forEach(round -> existing.put(round.required("name").asString(), round));
        for (int number = 1; ; number++) {
            String name = number == 1 ? FIRST_NAME : FIRST_NAME + "-" + number;
            JsonNode round = existing.get(name);
            if (round == null) {
                progress.accept("Opening the round " + name);
                return rounds.post(
                        "The round " + name + " cannot be opened",
                        "/rounds",
                        Map.of("name", name, "model", MODEL, "recipe", MODEL, "start", START, "horizon", HORIZON));
            }
            if (round.path("model").asString("").equals(MODEL)
                    && round.path("start").asString("").equals(START.toString())
                    && round.path("modelVersion").equals(modelVersion)
                    && round.at("/data/version").equals(recipeVersion)) {
                return round;
            }
        }
    }

    /** The add-factors go in before the assumptions, so a baseline with all its assumptions is never tracked again. */
    private void tuneBaseline(Scenario baseline, JsonNode round, Map<String, String> reasons) {
        if (!tunesOf(baseline).keySet().containsAll(reasons.keySet())) {
            apply(baseline, addFactors(round));
        }
        Databank data = databank(
                clients.data().get("/recipes/" + MODEL + "/series?names=" + String.join(",", reasons.keySet())));
        apply(
                baseline,
                reasons.entrySet().stream()
                        .map(each ->
                                new Tune("fix", each.getKey(), null, ahead(data.get(each.getKey())), each.getValue()))
                        .toList());
    }

    private List<Tune> addFactors(JsonNode round) {
        progress.accept("Finding the add-factors that track the paper's baseline");
        Map<String, Object> request = new HashMap<>(Map.of(
                "kind",
                "forecast",
                "model",
                MODEL,
                "modelVersion",
                round.required("modelVersion"),
                "data",
                Map.of("recipe", MODEL),
                "start",
                START,
                "horizon",
                HORIZON,
                "paths",
                0,
                "track",
                Map.of("prefix", TARGETS)));
        for (String pinned : List.of("parameterSet", "parameterSetVersion")) {
            if (round.hasNonNull(pinned)) {
                request.put(pinned, round.get(pinned));
            }
        }
        return clients.forecast()
                .run("The paper's baseline cannot be tracked", request)
                .required("addFactors")
                .valueStream()
                .map(found -> JSON.treeToValue(found, Tune.class))
                .map(found -> new Tune(
                        found.type(),
                        found.variable(),
                        null,
                        found.values(),
                        "An add-factor, set once so that the baseline follows the paper's Table 4."))
                .toList();
    }

    private Scenario child(String round, String name) {
        String scenarios = "/rounds/" + round + "/scenarios";
        if (rounds.list(scenarios).stream()
                .noneMatch(scenario -> scenario.required("name").asString().equals(name))) {
            rounds.post("The scenario " + name + " cannot be added", scenarios, Map.of("name", name));
        }
        return new Scenario(rounds, round, name);
    }

    private void apply(Scenario scenario, List<Tune> tunes) {
        String path = scenario.path() + "/tunes";
        Map<String, JsonNode> existing = tunesOf(scenario);
        for (Tune tune : tunes) {
            String refused = "The tune of " + tune.variable() + " in " + scenario.name() + " was refused";
            JsonNode stored = existing.get(tune.variable());
            if (stored == null) {
                stored = rounds.post(refused, path, tune);
            }
            if (stored.required("status").asString().equals("proposed")) {
                rounds.post(
                        refused,
                        path + "/" + stored.required("id").asString() + "/decision",
                        Map.of("decision", "accept"));
            }
        }
    }

    /** By variable, the tunes that this command has proposed to the scenario, whatever became of them. */
    private Map<String, JsonNode> tunesOf(Scenario scenario) {
        Map<String, JsonNode> own = new HashMap<>();
        for (JsonNode tune : rounds.list(scenario.path() + "/tunes")) {
            if (tune.required("author").asString().equals(Clients.FORECASTER)
                    && tune.required("scenario").asString().equals(scenario.name())) {
                own.put(tune.required("variable").asString(), tune);
            }
        }
        return own;
    }

    private Databank resultsOf(Scenario scenario) {
        for (String warning : scenario.bringUpToDate(progress)) {
            // The alternatives repeat the baseline's warnings of its add-factors.
            if (warned.add(warning)) {
                progress.accept("Warning, " + scenario.name() + ": " + warning);
            }
        }
        return databank(rounds.get(scenario.path() + "/series"));
    }

    private static Map<String, Double> ahead(Series series) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int step = 0; step < HORIZON; step++) {
            values.put(START.plus(step).toString(), series.at(START.plus(step)));
        }
        return values;
    }

    private static Databank databank(JsonNode reply) {
        return JSON.treeToValue(reply, DatabankJson.class).toDatabank();
    }
}
