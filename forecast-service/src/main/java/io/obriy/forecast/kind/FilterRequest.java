package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.forecast.simultaneous.SimulationResult;
import io.obriy.series.Period;
import org.jspecify.annotations.Nullable;

/** The smoothed history of every variable and shock. */
@Yields({Projecting.Result.class, Predicting.Result.class, SimulationResult.class})
final class FilterRequest extends ProjectionRequest {

    /** The last period; by default the last with data. */
    @JsonProperty
    @Nullable
    Period to;

    @Override
    Span span() {
        return Span.filter(from, to);
    }

    @Override
    void startAt(Period start) {
        to = start.plus(-1);
    }
}
