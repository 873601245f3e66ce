package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.obriy.forecast.model.Models;
import io.obriy.series.Databank;
import org.jspecify.annotations.Nullable;

/**
 * What a client asks to have computed. A new kind of run is one more record, registered here.
 *
 * <p>The same record holds a request as sent and as resolved, so a stored request can be sent again.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = IrfRequest.class, name = "irf"),
    @JsonSubTypes.Type(value = FilterRequest.class, name = "filter"),
    @JsonSubTypes.Type(value = ForecastRequest.class, name = "forecast")
})
public sealed interface RunRequest permits IrfRequest, FilterRequest, ForecastRequest {

    @Nullable
    String model();

    @Nullable
    Integer modelVersion();

    /** Whether readers are kept from seeing the run. */
    Boolean restricted();

    /** Checks all that can be checked before the work, and settles everything that the request leaves open. */
    Resolved resolve(Submission submission);

    /** Does the work of a resolved request. It depends on nothing but what was stored with the run. */
    Outcome execute(Models models, Inputs inputs, Databank data);
}
