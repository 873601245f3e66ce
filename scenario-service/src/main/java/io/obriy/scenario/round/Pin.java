package io.obriy.scenario.round;

import io.obriy.scenario.upstream.PinnedData;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** The model version and the data of a round, from one revision on. */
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

    protected Pin() {}

    Pin(Revision revision, int modelVersion, @Nullable PinnedData data) {
        this.revision = revision;
        this.modelVersion = modelVersion;
        this.data = data == null ? null : JsonMapper.shared().writeValueAsString(data);
    }

    int modelVersion() {
        return modelVersion;
    }

    @Nullable
    PinnedData data() {
        return data == null ? null : JsonMapper.shared().readValue(data, PinnedData.class);
    }
}
