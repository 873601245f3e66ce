package io.obriy.scenario.archive;

import io.obriy.scenario.round.Action;
import io.obriy.scenario.round.Assumptions;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.series.Period;
import io.obriy.series.tune.Tune;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The file {@code round.json}: all that has happened in a round. Each list is oldest first, and refers to revisions by
 * number, to scenarios by name and to tunes by id. Words are spelt as the API spells them.
 */
record History(
        String name,
        String model,
        Period start,
        int horizon,
        @Nullable String predecessor,
        List<Revision> revisions,
        List<Pin> pins,
        List<Scenario> scenarios,
        List<Settings> settings,
        List<StoredTune> tunes,
        List<TuneEvent> tuneEvents,
        List<Drop> drops,
        List<Run> runs) {
    static final String PATH = "round.json";

    record Revision(
            int number,
            Action action,
            @Nullable String scenario,
            String author,
            @Nullable String team,
            Instant at,
            @Nullable String comment) {}

    record Pin(
            int revision,
            int modelVersion,
            @Nullable String parameterSet,
            @Nullable Integer parameterSetVersion,
            @Nullable PinnedData data) {}

    record Scenario(int revision, String name, @Nullable String parent) {}

    /** What a scenario sets itself, from one revision on. */
    record Settings(
            int revision,
            String scenario,
            Map<String, Double> parameters,
            @Nullable Assumptions assumptions) {}

    record StoredTune(
            UUID id,
            String scenario,
            Tune content,
            @Nullable Origin origin,
            @Nullable UUID supersedes,
            @Nullable UUID carriedFrom) {}

    /** The values as they were sent, how months made quarters, and the first author of a tune that was carried over. */
    record Origin(
            Map<Period, Double> submitted,
            List<Completion> completions,
            @Nullable FirstAuthor author,
            @Nullable Source source) {}

    /** The forecast behind a satellite's tune. Its id stays that of the installation that ran it. */
    record Source(UUID run, String model, int modelVersion, String variable) {}

    record Completion(
            Period period,
            double value,
            String method,
            Map<Period, Double> given,
            Map<Period, Double> published,
            @Nullable String definition) {}

    record FirstAuthor(String name, @Nullable String team) {}

    record TuneEvent(
            int revision,
            UUID tune,
            String status,
            @Nullable UUID counterpart) {}

    /** From this revision on, the scenario leaves an inherited tune out, or no longer does. */
    record Drop(int revision, String scenario, UUID tune, boolean dropped) {}

    record Run(
            UUID id,
            int revision,
            String scenario,
            List<UUID> tunes,
            String author,
            @Nullable String team,
            Instant at,
            @Nullable String comment) {
        String path() {
            return "runs/" + id + ".json";
        }
    }

    boolean has(Action action) {
        return revisions.stream().anyMatch(revision -> revision.action() == action);
    }
}
