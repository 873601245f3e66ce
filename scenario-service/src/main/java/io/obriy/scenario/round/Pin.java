package io.obriy.scenario.round;

import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.scenario.upstream.PinnedSet;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** The model version, the parameter set and the data of a round, from one revision on. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Only queries read some of the fields.
class Pin {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(optional = false)
    private Revision revision;

    private int modelVersion;
    private @Nullable String data;
    private @Nullable String parameterSet;
    private @Nullable Integer parameterSetVersion;

    protected Pin() {}

    Pin(Revision revision, ForecastSpec spec) {
        PinnedSet set = spec.parameterSet();
        PinnedData data = spec.data();
        this.revision = revision;
        this.modelVersion = spec.modelVersion();
        this.parameterSet = set == null ? null : set.name();
        this.parameterSetVersion = set == null ? null : set.version();
        this.data = data == null ? null : JsonMapper.shared().writeValueAsString(data);
    }

    int modelVersion() {
        return modelVersion;
    }

    @Nullable
    PinnedData data() {
        return data == null ? null : JsonMapper.shared().readValue(data, PinnedData.class);
    }

    @Nullable
    PinnedSet parameterSet() {
        return parameterSet == null || parameterSetVersion == null
                ? null
                : new PinnedSet(parameterSet, parameterSetVersion);
    }
}
