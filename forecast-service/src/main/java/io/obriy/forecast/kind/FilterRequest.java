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
 * The smoothed history of every variable and shock.
 *
 * @param to the last period; by default the last with data
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record FilterRequest(
        @Nullable String model,
        @Nullable Integer modelVersion,
        Map<String, Double> parameters,
        Long seed,
        Boolean restricted,
        @Nullable DataRequest data,
        @Nullable Period from,
        @Nullable Period to,
        List<Tune> tunes,
        Boolean judgments,
        List<String> withoutJudgments)
        implements RunRequest, Conditions {

    FilterRequest {
        parameters = Defaults.orEmpty(parameters);
        seed = Objects.requireNonNullElse(seed, Defaults.SEED);
        restricted = Objects.requireNonNullElse(restricted, false);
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
                        history -> new FilterRequest(
                                model,
                                chosen.version(),
                                parameters,
                                seed,
                                restricted,
                                history.data().pinned(),
                                history.from(),
                                history.start().plus(-1),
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
        return Span.filter(from, to);
    }
}
