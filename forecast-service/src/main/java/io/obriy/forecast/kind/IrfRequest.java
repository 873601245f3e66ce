package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.obriy.engine.response.ImpulseResponses;
import io.obriy.engine.solve.Solution;
import io.obriy.forecast.data.DataRequest;
import io.obriy.forecast.model.Models;
import io.obriy.series.Databank;
import io.obriy.series.fault.Faults;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Impulse responses to shocks that hit together, once.
 *
 * @param shocks sizes, in the shocks' own units
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record IrfRequest(
        @Nullable String model,
        @Nullable Integer modelVersion,
        Map<String, Double> parameters,
        Long seed,
        Boolean restricted,
        @Nullable DataRequest data,
        Map<String, Double> shocks,
        Integer periods)
        implements RunRequest {

    IrfRequest {
        parameters = Defaults.orEmpty(parameters);
        seed = Objects.requireNonNullElse(seed, Defaults.SEED);
        restricted = Objects.requireNonNullElse(restricted, false);
        shocks = Defaults.orEmpty(shocks);
        periods = Objects.requireNonNullElse(periods, Defaults.RESPONSE_PERIODS);
    }

    @Override
    public Resolved resolve(Submission submission) {
        ChosenModel chosen = ChosenModel.of(submission.models(), this, parameters);
        Faults faults = new Faults();
        Solution solution = chosen.solution(faults);
        // Responses cost so little that computing them is their check.
        faults.gather(() -> ImpulseResponses.of(solution, shocks, periods));
        faults.throwIfAny();
        return new Resolved(
                new IrfRequest(model, chosen.version(), parameters, seed, restricted, null, shocks, periods),
                new Inputs(chosen.parametersInForce(), List.of(), List.of()),
                Databank.EMPTY,
                data == null ? List.of() : List.of("Impulse responses do not depend on data, so none were used."));
    }

    @Override
    public Outcome execute(Models models, Inputs inputs, Databank observed) {
        Solution solution = ChosenModel.of(models, this, parameters).solution();
        return new Outcome(ImpulseResponses.of(solution, shocks, periods), null, List.of());
    }
}
