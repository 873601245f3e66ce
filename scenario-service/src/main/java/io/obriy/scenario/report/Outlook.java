package io.obriy.scenario.report;

import io.obriy.scenario.round.Result;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.series.Databank;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A scenario and its latest run.
 *
 * @param run the forecast service's account of it; missing if there is none
 * @param series empty unless the run succeeded
 */
record Outlook(ScenarioState state, @Nullable Result result, JsonNode run, Databank series) {

    String name() {
        return state.scenario().name();
    }

    boolean hasNumbers() {
        return !series.isEmpty();
    }

    UUID runId() {
        return Objects.requireNonNull(result).run();
    }

    String status() {
        return result == null ? "not run" : run.path("status").asString() + (result.stale() ? ", stale" : "");
    }

    /** Why its numbers are absent or out of date, if they are. */
    Optional<String> caveat() {
        String subject = state.scenario().parent() == null ? "baseline" : "scenario “" + name() + "”";
        if (result == null) {
            return Optional.of("The " + subject + " has not been run, so this report has no numbers for it.");
        }
        if (!hasNumbers()) {
            return Optional.of("The latest run of the " + subject + " has the status “"
                    + run.path("status").asString() + "”, so this report has no numbers for it. "
                    + run.at("/error/detail").asString(""));
        }
        if (result.stale()) {
            return Optional.of("The run of the " + subject + " is stale: its data, settings or tunes have changed since"
                    + " revision " + result.revision() + ", and its numbers here do not show that. Run it again.");
        }
        return Optional.empty();
    }
}
