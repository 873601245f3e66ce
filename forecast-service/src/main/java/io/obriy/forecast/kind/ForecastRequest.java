package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.change.Forecast;
import io.obriy.forecast.data.RunData;
import io.obriy.forecast.model.CombinationModel;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import java.util.Map;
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

    /** How many paths a BVAR simulates. */
    @JsonProperty
    @Nullable
    Integer paths;

    /** For a combination: the recipe of a member, by its name, in place of that of {@code data} or its own. */
    @JsonProperty
    @Nullable
    Map<String, MemberRecipe> memberRecipes;

    @Override
    void checkFamily(Chosen chosen) {
        var unused = new UnusedFields(chosen.loaded().family());
        unused.refuseIf(
                memberRecipes != null && !(chosen.loaded() instanceof CombinationModel),
                "memberRecipes",
                "Leave it out: it is for a combination.");
        unused.faults().throwIfAny();
    }

    @Override
    Span span() {
        return Span.forecast(from, start, horizon);
    }

    @Override
    void startAt(Period first) {
        start = first;
    }

    @Override
    Assumed pinAssumptions(Submission submission, LoadedModel loaded, Period first) {
        if (assumptions == null) {
            return Assumed.NOTHING;
        }
        RunData given = submission.data().get(submission.caller(), "assumptions", assumptions.source(), null, null);
        Assumed assumed = new AssumptionReader(assumptions, loaded, first, span().safeHorizon()).read(given);
        assumptions = assumptions.from(given.pinned());
        return assumed;
    }

    @Override
    Optional<Forecast> forComparison(Execution execution, Databank stored) {
        return Optional.of(method(execution.models()).forComparison(execution, stored));
    }
}
