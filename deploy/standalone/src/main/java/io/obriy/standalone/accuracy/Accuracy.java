package io.obriy.standalone.accuracy;

import io.obriy.series.Period;
import io.obriy.standalone.demo.Bundled;
import io.obriy.standalone.demo.Client;
import io.obriy.standalone.demo.Clients;
import io.obriy.standalone.home.LaunchException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Backtests the bundled models on the dataset that has been seeded from a folder, and writes the page. */
public final class Accuracy {

    /** A fifth of the models' own draws, as there are a hundred posteriors to sample. */
    private static final int DRAWS = 1000;

    private static final Map<String, Integer> SAMPLER = Map.of("chains", 1, "draws", DRAWS, "warmup", 200);

    private final Path folder;
    private final Path page;

    /** Refuses a page that could not be written, before minutes are spent on it. */
    public Accuracy(Path folder, Path page) {
        Path parent = page.toAbsolutePath().getParent();
        if (parent == null
                || !Files.isDirectory(parent)
                || Files.isDirectory(page)
                || !Files.isWritable(Files.exists(page) ? page : parent)) {
            throw new LaunchException(
                    "Cannot write " + page + ". Give --out a file in a folder that you may write to.");
        }
        this.folder = folder;
        this.page = page;
    }

    /** Gives the table of targets. */
    public String write(Clients clients, Consumer<String> progress) {
        Period last = lastQuarter(clients.data());
        var extras = new Extras(folder, progress);
        extras.loadVintages(clients.data());
        Client forecasts = clients.forecast();
        List<String> outside = extras.loadOutsideForecasts(forecasts);
        forecasts.put(
                "Cannot store the combination",
                "/models/" + Entrant.WEIGHTED.model,
                Bundled.text(Accuracy.class, Entrant.WEIGHTED.model + ".yaml").getBytes(StandardCharsets.UTF_8));
        var made = new Page(
                new Results((entrant, exercise) -> {
                    progress.accept("Backtesting " + entrant.model + entrant.terms.label.replace("here", "") + ": "
                            + exercise.quarters() + ", against " + exercise.benchmark());
                    JsonNode result = forecasts.run(
                            "Cannot backtest " + entrant.model + " on " + exercise.quarters(),
                            request(forecasts, entrant, exercise, outside));
                    return JsonMapper.shared().treeToValue(result, Backtest.class);
                }),
                last);
        try {
            Files.writeString(page, made.text());
        } catch (IOException failure) {
            throw new LaunchException("Cannot write " + page + ". Choose another file with --out.", failure);
        }
        progress.accept("Wrote " + page);
        return made.targets();
    }

    private Period lastQuarter(Client data) {
        Period last = Extras.databank(data.get("/recipes/" + Entrant.MB.model + "/series?names=pi"))
                .get("pi")
                .trimmed()
                .end();
        if (last.isBefore(Exercise.FAIR_TEST)) {
            throw new LaunchException("The prices in " + folder + " end in " + last
                    + ". Give --data a folder that reaches " + Exercise.FAIR_TEST + ".");
        }
        return last;
    }

    private static Map<String, Object> request(
            Client forecasts, Entrant entrant, Exercise exercise, List<String> outside) {
        Map<String, Object> request = new HashMap<>(Map.of(
                "kind", "backtest",
                "model", entrant.model,
                "concessions", entrant.terms.concessions(),
                "firstOrigin", exercise.firstOrigin(),
                "lastOrigin", exercise.lastOrigin(),
                "to", exercise.to(),
                "horizon", exercise.horizon(),
                "variables", exercise.variables(),
                "benchmark", exercise.benchmark(),
                "coverage", List.of(Scores.BAND)));
        if (entrant.terms != Entrant.Terms.NONE) {
            Map<String, Integer> none = new HashMap<>();
            forecasts
                    .get("/models/" + entrant.model + "/settings")
                    .path("backtest")
                    .path("lags")
                    .propertyNames()
                    .forEach(input -> none.put(input, 0));
            request.put("lags", none);
        }
        if (entrant.samples()) {
            request.put("sampler", SAMPLER);
            request.put("paths", DRAWS);
        }
        if (entrant == Entrant.QPM && !outside.isEmpty()) {
            request.put("outside", outside);
        }
        return request;
    }
}
