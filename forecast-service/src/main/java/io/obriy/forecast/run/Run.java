package io.obriy.forecast.run;

import io.obriy.forecast.kind.Resolved;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Role;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A stored run. Its request, inputs, warnings, error and result are JSON. The database refuses any change to what was
 * submitted, and any change but its release once the run has ended.
 */
@Entity
@DynamicUpdate
class Run {

    @Id
    UUID id;

    String kind;

    @Nullable
    String model;

    @Nullable
    Integer modelVersion;

    boolean restricted;
    String request;
    String inputs;
    /** The subject of the caller's token, where {@link #submittedBy} is their name. */
    String submitter;

    String submittedBy;
    Instant submittedAt;

    @Enumerated(EnumType.STRING)
    Status status;

    double progress;
    int attempts;

    @Nullable
    String engineVersion;

    @Nullable
    Instant startedAt;

    @Nullable
    Instant endedAt;

    String warnings;

    @Nullable
    String error;

    @Nullable
    String result;

    /** As JSON, where the run came from, if another installation computed it. */
    @Nullable
    String imported;

    /** Who opened it to readers; null if it is restricted, or never was. */
    @Nullable
    String releasedBy;

    @Nullable
    Instant releasedAt;

    protected Run() {}

    Run(Resolved resolved, Caller caller, Instant now, JsonMapper json) {
        JsonNode tree = json.valueToTree(resolved.request());
        id = UUID.randomUUID();
        kind = tree.required("kind").asString();
        model = resolved.request().model();
        modelVersion = resolved.request().modelVersion();
        restricted = resolved.request().restricted();
        request = json.writeValueAsString(tree);
        inputs = json.writeValueAsString(resolved.inputs());
        submitter = caller.subject();
        submittedBy = caller.name();
        submittedAt = now;
        status = Status.QUEUED;
        warnings = json.writeValueAsString(resolved.warnings());
    }

    static boolean seesRestricted(Caller caller) {
        return caller.has(Role.CONTRIBUTOR);
    }

    void start(String engine, Instant now) {
        status = Status.RUNNING;
        attempts++;
        progress = 0;
        engineVersion = engine;
        startedAt = now;
    }

    /** For a worker that is shutting down; the attempt does not count against the run. */
    void putBack() {
        status = Status.QUEUED;
        attempts--;
        progress = 0;
    }

    /** A repeat leaves the record of the first release. */
    void release(String by, Instant now) {
        if (restricted) {
            restricted = false;
            releasedBy = by;
            releasedAt = now;
        }
    }

    void end(Status ending, Instant now) {
        status = ending;
        endedAt = now;
        if (ending == Status.SUCCEEDED) {
            progress = 1;
        }
    }
}
