package io.obriy.scenario.round;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.TreeMap;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** The parameter values and the assumptions that a scenario sets itself, from one revision on. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Only queries read some of the fields.
class ParameterSet {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long scenarioId;

    @ManyToOne(optional = false)
    private Revision revision;

    private String overrides;
    private @Nullable String assumptions;

    protected ParameterSet() {}

    ParameterSet(Revision revision, Scenario scenario, Settings settings) {
        this.scenarioId = scenario.id();
        this.revision = revision;
        this.overrides = JsonMapper.shared().writeValueAsString(settings.parameters());
        this.assumptions =
                settings.assumptions() == null ? null : JsonMapper.shared().writeValueAsString(settings.assumptions());
    }

    Settings settings() {
        return new Settings(
                JsonMapper.shared().readValue(overrides, new TypeReference<TreeMap<String, Double>>() {}),
                assumptions == null ? null : JsonMapper.shared().readValue(assumptions, Assumptions.class));
    }
}
