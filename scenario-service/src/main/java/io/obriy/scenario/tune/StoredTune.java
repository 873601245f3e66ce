package io.obriy.scenario.tune;

import io.obriy.scenario.round.Scenario;
import io.obriy.series.tune.Tune;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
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

    protected StoredTune() {}

    StoredTune(Scenario scenario, Tune content) {
        this.id = UUID.randomUUID();
        this.scenario = scenario;
        this.content = JsonMapper.shared().writeValueAsString(content);
    }

    UUID id() {
        return id;
    }

    Scenario scenario() {
        return scenario;
    }

    Tune content() {
        return JsonMapper.shared().readValue(content, Tune.class);
    }
}
