package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.condition.ProjectionSpec;
import io.obriy.engine.model.Caveat;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.forecast.model.StructuralModel;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.fault.Faults;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request that conditions its model on data and judgment. */
abstract sealed class ProjectionRequest extends SharedRequest
        permits EstimationRequest, FilterRequest, ForecastRequest {

    @JsonProperty
    @Nullable
    Period from;

    @Defaulted
    List<Tune> tunes = List.of();

    /** One for each of the tunes, in their order, by which a comparison names them. */
    @JsonProperty
    @Nullable
    List<TuneLabel> labels;

    /** Standard deviations that replace the model's, by shock and period. */
    @Defaulted
    Map<String, Map<String, Double>> shockSizes = Map.of();

    /** Whether the model's standing judgments apply. */
    @Defaulted
    boolean judgments = true;

    @Defaulted
    List<String> withoutJudgments = List.of();

    /** Whether the model is taken as it was known when history ends, with no later judgments, regimes or episodes. */
    @Defaulted
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    boolean realTime;

    @JsonProperty
    @Nullable
    PosteriorChoice posterior;

    @Override
    final @Nullable PosteriorChoice posterior() {
        return posterior;
    }

    @Override
    final void drawFrom(PosteriorChoice choice) {
        posterior = choice;
    }

    /** What a resolved request conditions its model on. */
    final ProjectionSpec spec(StructuralModel loaded, Inputs inputs, Databank observations) {
        Span span = span();
        return loaded.spec(
                        Objects.requireNonNull(span.from()),
                        Objects.requireNonNull(span.start()),
                        span.horizon(),
                        observations,
                        new TuneList(tunes, inputs.assumptions(), inputs.judgments()).all())
                .withShockSizes(SizesByPeriod.read(shockSizes, new Faults()).sizes());
    }

    abstract Span span();

    /** Records where history ends. */
    abstract void startAt(Period start);

    /** Gets the external assumptions for a forecast from {@code start}, and pins them. */
    Assumed pinAssumptions(Submission submission, LoadedModel loaded, Period start) {
        return Assumed.NOTHING;
    }

    @Override
    final Caveat.Reach results() {
        return Caveat.Reach.FILTERED;
    }

    @Override
    Resolved fillIn(Submission submission, ChosenModel chosen) {
        Resolved resolved = new Conditioning(chosen, this).fillIn(submission);
        if (posterior != null) {
            posterior.checkSize(
                    outputsAmong(chosen.loaded().series()).size(),
                    spec(chosen.loaded(), resolved.inputs(), resolved.data()).length());
        }
        return resolved;
    }

    @Override
    Outcome compute(Execution execution) {
        return posterior == null
                ? new Projecting(this, execution).outcome()
                : Predicting.outcome(this, posterior, execution);
    }

    @Override
    public Optional<Replay> replay(Execution execution) {
        return Optional.of(method(execution.models()).replay(execution));
    }
}
