package io.obriy.forecast.model;

import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One stored version of a named set of values for a model.
 *
 * @param run the run that the values came from
 */
record ParameterSet(
        String model,
        String name,
        int version,
        @Nullable String description,
        @Nullable UUID run,
        Map<String, Double> parameters,
        boolean bundled,
        String createdBy,
        Instant createdAt) {

    /** What a user gives of a set. */
    record Content(
            Map<String, Double> parameters,
            @Nullable String description,
            @Nullable UUID run) {}

    Content content() {
        return new Content(parameters, description, run);
    }

    ChosenSet chosen() {
        return new ChosenSet(name, version, parameters);
    }
}
