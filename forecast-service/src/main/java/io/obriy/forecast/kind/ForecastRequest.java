package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.forecast.data.DataRequest;
import io.obriy.forecast.model.Models;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * History and a forecast from it.
 *
 * @param start the first forecast period, from which on data are not used; by default the first after the data
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record ForecastRequest(
        @Nullable String model,
        @Nullable Integer modelVersion,
        Map<String, Double> parameters,
        Long seed,
        Boolean restricted,
        @Nullable DataRequest data,
        @Nullable Period from,
        @Nullable Period start,
        Integer horizon,
        List<Tune> tunes,
        Boolean judgments,
        List<String> withoutJudgments)
        implements RunRequest, Conditions {

    ForecastRequest {
        parameters = Defaults.orEmpty(parameters);
        seed = Objects.requireNonNullElse(seed, Defaults.SEED);
        restricted = Objects.requireNonNullElse(restricted, false);
        horizon = Objects.requireNonNullElse(horizon, Defaults.HORIZON);
        tunes = Defaults.orEmpty(tunes);
        judgments = Objects.requireNonNullElse(judgments, true);
        withoutJudgments = Defaults.orEmpty(withoutJudgments);
    }

    @Override
    public Resolved resolve(Submission submission) {
        ChosenModel chosen = ChosenModel.of(submission.models(), this, parameters);
        return new Conditioning(chosen, this, span())
                .resolve(
                        submission,
                        history -> new ForecastRequest(
                                model,
                                chosen.version(),
                                parameters,
                                seed,
                                restricted,
                                history.data().pinned(),
                                history.from(),
                                history.start(),
                                horizon,
                                tunes,
                                judgments,
                                withoutJudgments));
    }

    @Override
    public Outcome execute(Models models, Inputs inputs, Databank observed) {
        return new Conditioning(ChosenModel.of(models, this, parameters), this, span())
                .project(inputs.judgments(), observed);
    }

    private Span span() {
        return Span.forecast(from, start, horizon);
    }
}
