package io.obriy.standalone.demo;

import io.obriy.series.Period;
import io.obriy.standalone.home.LaunchException;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The published round before the demo's own: the model's forecast, with no tunes, on the {@link EarlierVintage}. */
final class EarlierRound {

    private static final Period START = DemoRound.START.plus(-1);
    static final String NAME = "demo-" + START;

    private EarlierRound() {}

    /**
     * Takes the steps that an earlier start has not taken, and says whether the round is now published. Data that are
     * too short for it may still do for the later round.
     */
    static boolean publish(@Nullable JsonNode existing, Clients clients, Consumer<String> progress) {
        if (existing != null && existing.required("status").asString().equals("published")) {
            return true;
        }
        Client rounds = clients.scenario();
        try {
            if (existing == null) {
                Optional<Instant> released = EarlierVintage.release(clients.data());
                if (released.isEmpty()) {
                    return false;
                }
                progress.accept("Opening the round " + NAME + " on those data less their last quarter");
                rounds.post(
                        "It cannot be opened",
                        "/rounds",
                        new NewRound(NAME, DemoRound.MODEL, START, DemoRound.HORIZON, released.get(), null));
            }
            Scenario.baseline(rounds, NAME).bringUpToDate(progress);
            progress.accept("Publishing it");
            rounds.post(
                    "It cannot be published",
                    "/rounds/" + NAME + "/publication",
                    Map.of("reason", "A demonstration, on a cut of later data. It was not published at the time."));
            return true;
        } catch (LaunchException unfit) {
            progress.accept("Going on without the round " + NAME + ". " + unfit.getMessage());
            return false;
        }
    }
}
