package io.obriy.scenario.round;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.Map;
import java.util.TreeMap;
import org.hibernate.annotations.Immutable;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** The parameter values that a scenario sets itself, from one revision on. */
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

    protected ParameterSet() {}

    ParameterSet(Revision revision, Scenario scenario, Map<String, Double> overrides) {
        this.scenarioId = scenario.id();
        this.revision = revision;
        this.overrides = JsonMapper.shared().writeValueAsString(overrides);
    }

    Map<String, Double> overrides() {
        return JsonMapper.shared().readValue(overrides, new TypeReference<TreeMap<String, Double>>() {});
    }
}
