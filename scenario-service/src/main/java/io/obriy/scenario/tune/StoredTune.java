package io.obriy.scenario.tune;

import io.obriy.scenario.round.Scenario;
import io.obriy.series.tune.Tune;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A tune as it was submitted to a scenario. */
@Entity
@Immutable
@Table(name = "tune")
class StoredTune {

    @Id
    private UUID id;

    @ManyToOne(optional = false)
    private Scenario scenario;

    private String content;
    private @Nullable String origin;
    private @Nullable UUID supersedes;
    private @Nullable UUID carriedFrom;

    protected StoredTune() {}

    StoredTune(Scenario scenario, Draft draft, @Nullable UUID carriedFrom) {
        this.id = UUID.randomUUID();
        this.scenario = scenario;
        this.content = JsonMapper.shared().writeValueAsString(draft.content());
        this.origin =
                draft.origin().equals(Origin.PLAIN) ? null : JsonMapper.shared().writeValueAsString(draft.origin());
        this.supersedes = draft.supersedes();
        this.carriedFrom = carriedFrom;
    }

    UUID id() {
        return id;
    }

    Scenario scenario() {
        return scenario;
    }

    @Nullable
    UUID supersedes() {
        return supersedes;
    }

    @Nullable
    UUID carriedFrom() {
        return carriedFrom;
    }

    Origin origin() {
        return origin == null ? Origin.PLAIN : JsonMapper.shared().readValue(origin, Origin.class);
    }

    Tune content() {
        return JsonMapper.shared().readValue(content, Tune.class);
    }
}
