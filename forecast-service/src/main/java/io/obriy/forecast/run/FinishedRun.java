package io.obriy.forecast.run;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A run that succeeded, with its request and result as clients read them. */
public record FinishedRun(
        UUID id,
        String kind,
        @Nullable String model,
        @Nullable Integer modelVersion,
        JsonNode request,
        JsonNode result) {}
