package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.change.Forecast;
import io.obriy.forecast.data.RunData;
import io.obriy.forecast.model.CombinationModel;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.forecast.simultaneous.Options;
import io.obriy.forecast.simultaneous.SimulationResult;
import io.obriy.forecast.simultaneous.Track;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** History and a forecast from it. */
@Yields({
    Projecting.Result.class,
    Predicting.Result.class,
    BvarForecast.Result.class,
    CombinedResult.class,
    SimulationResult.class
})
final class ForecastRequest extends ProjectionRequest {

    /** The first forecast period, from which on data are not used; by default the first after the data. */
    @JsonProperty
    @Nullable
    Period start;

    @Defaulted
    int horizon = 12;

    /** Whether a client left the horizon out, so that it may end with the exogenous data. */
    boolean horizonIsOpen;

    @JsonProperty
    @Nullable
    Assumptions assumptions;

    /** How many paths a BVAR or a simultaneous model simulates. */
    @JsonProperty
    @Nullable
    Integer paths;

    /** For a combination: the recipe of a member, by its name, in place of that of {@code data} or its own. */
    @JsonProperty
    @Nullable
    Map<String, MemberRecipe> memberRecipes;

    /** For a simultaneous model: where its lags come from. */
    @JsonProperty
    Options.@Nullable Lags simulation;

    /** For a simultaneous model: the path that its add-factors are to give. */
    @JsonProperty
    @Nullable
    Track track;

    /** For a simultaneous model: how its residuals are drawn. */
    @JsonProperty
    Options.@Nullable Residuals residuals;

    @JsonCreator
    static ForecastRequest sent() {
        var request = new ForecastRequest();
        request.horizonIsOpen = true;
        return request;
    }

    @JsonProperty("horizon")
    void giveHorizon(int periods) {
        horizon = periods;
        horizonIsOpen = false;
    }

    @Override
    void checkFamily(Chosen chosen) {
        var unused = new UnusedFields(chosen.loaded().family());
        unused.refuseIf(
                memberRecipes != null && !(chosen.loaded() instanceof CombinationModel),
                "memberRecipes",
                "Leave it out: it is for a combination.");
        unused.refuseUnlessSimultaneous(simulation != null, "simulation");
        unused.refuseUnlessSimultaneous(track != null, "track");
        unused.refuseUnlessSimultaneous(residuals != null, "residuals");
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
