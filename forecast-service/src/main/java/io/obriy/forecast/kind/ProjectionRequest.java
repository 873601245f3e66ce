package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.model.Caveat;
import io.obriy.engine.model.Model;
import io.obriy.series.Period;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request that conditions its model on data and judgment. */
abstract sealed class ProjectionRequest extends ModelRequest permits FilterRequest, ForecastRequest {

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

    abstract Span span();

    /** Records where history ends. */
    abstract void startAt(Period start);

    /** Gets the external assumptions for a forecast from {@code start}, and pins them. */
    Assumed pinAssumptions(Submission submission, Model structure, Period start) {
        return Assumed.NOTHING;
    }

    @Override
    final Caveat.Reach results() {
        return Caveat.Reach.FILTERED;
    }

    @Override
    final Resolved fillIn(Submission submission, ChosenModel chosen) {
        return new Conditioning(chosen, this).fillIn(submission);
    }

    @Override
    public final Outcome execute(Execution execution) {
        return new Projecting(this, execution).outcome();
    }

    @Override
    public final Optional<Replay> replay(Execution execution) {
        return Optional.of(new Projecting(this, execution).replay());
    }
}
