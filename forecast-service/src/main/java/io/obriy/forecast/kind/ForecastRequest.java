package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.change.Forecast;
import io.obriy.engine.model.Model;
import io.obriy.forecast.data.RunData;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** History and a forecast from it. */
final class ForecastRequest extends ProjectionRequest {

    /** The first forecast period, from which on data are not used; by default the first after the data. */
    @JsonProperty
    @Nullable
    Period start;

    @Defaulted
    int horizon = 12;

    @JsonProperty
    @Nullable
    Assumptions assumptions;

    @Override
    Span span() {
        return Span.forecast(from, start, horizon);
    }

    @Override
    void startAt(Period first) {
        start = first;
    }

    @Override
    Assumed pinAssumptions(Submission submission, Model structure, Period first) {
        if (assumptions == null) {
            return Assumed.NOTHING;
        }
        RunData given = submission.data().get(submission.caller(), "assumptions", assumptions.source(), null, null);
        Assumed assumed = new AssumptionReader(assumptions, structure, first, span().safeHorizon()).read(given);
        assumptions = assumptions.from(given.pinned());
        return assumed;
    }

    @Override
    Optional<Forecast> forComparison(Execution execution, Databank stored) {
        if (posterior != null) {
            throw new InvalidInputException(Fault.of(
                    "The forecast draws from a posterior, so it has no single set of parameters to compare",
                    "Save the posterior as a parameter set, and compare a forecast made with that."));
        }
        return Optional.of(new Projecting(this, execution).forComparison(stored));
    }
}
