package io.obriy.scenario.run;

import io.obriy.scenario.round.Author;
import io.obriy.scenario.round.ScenarioState;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** The link from a revision of a scenario to a run of it in the forecast service. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Only queries read some of the fields.
class ScenarioRun {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private UUID runId;
    private long scenarioId;
    private int revision;
    private String tunes;

    @Embedded
    private Author author;

    private Instant requestedAt;
    private @Nullable String comment;

    protected ScenarioRun() {}

    ScenarioRun(
            UUID runId,
            ScenarioState state,
            List<UUID> tunes,
            Author author,
            Instant requestedAt,
            @Nullable String comment) {
        this.comment = comment;
        this.runId = runId;
        this.scenarioId = state.scenario().id();
        this.revision = state.revision();
        this.tunes = JsonMapper.shared().writeValueAsString(tunes);
        this.author = author;
        this.requestedAt = requestedAt;
    }

    UUID runId() {
        return runId;
    }

    int revision() {
        return revision;
    }

    Summary summary(boolean stale) {
        List<UUID> ids = List.of(JsonMapper.shared().readValue(tunes, UUID[].class));
        return new Summary(runId, revision, stale, ids, author.name(), author.team(), requestedAt, comment);
    }

    /** A run in a list, with the ids of the tunes in its request, in the same order. */
    @Schema(name = "ScenarioRunSummary")
    record Summary(
            UUID id,
            int revision,
            boolean stale,
            List<UUID> tunes,
            String author,
            @Nullable String team,
            Instant requestedAt,
            @Nullable String reason) {}
}
