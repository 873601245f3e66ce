package io.obriy.forecast.kind;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.obriy.engine.moments.OrthogonalShocks;
import io.obriy.engine.response.ImpulseResponses;
import io.obriy.engine.solve.Solution;
import io.obriy.series.Period;
import io.obriy.series.fault.Faults;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Impulse responses to shocks that hit together, once. */
@Yields({IrfRequest.Responses.class, BvarResponses.Result.class})
final class IrfRequest extends SharedRequest {

    /** Its {@code shocks} are those that hit, in their own units. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Responses(
            Map<String, Double> shocks,
            Map<String, List<Double>> responses,
            @Nullable Map<String, Map<String, List<Double>>> bands) {}

    @Defaulted
    Map<String, Double> shocks = Map.of();

    /** Whether the sizes count standard deviations, rather than the shocks' own units. */
    @Defaulted
    boolean inStandardDeviations;

    @Defaulted
    int periods = 40;

    /** How many periods after their announcement the shocks hit. */
    @Defaulted
    int delay;

    /** With it, shocks and responses are posterior means, and the result has bands. */
    @JsonProperty
    @Nullable
    PosteriorChoice posterior;

    /** For a simultaneous model: the first period of the baseline; by default the first after the data. */
    @JsonProperty
    @Nullable
    Period start;

    /** For a simultaneous model: whether the changes last, rather than hit once. */
    @Defaulted
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    boolean sustained;

    @Override
    void checkFamily(Chosen chosen) {
        var unused = new UnusedFields(chosen.loaded().family());
        unused.refuseUnlessSimultaneous(start != null, "start");
        unused.refuseUnlessSimultaneous(sustained, "sustained");
        unused.faults().throwIfAny();
    }

    @Override
    @Nullable
    PosteriorChoice posterior() {
        return posterior;
    }

    @Override
    void drawFrom(PosteriorChoice choice) {
        posterior = choice;
    }

    @Override
    Resolved fillIn(Submission submission, ChosenModel chosen) {
        Faults faults = new Faults();
        Solution solution = chosen.solution(faults);
        checkOutputs(solution.variables(), faults);
        // Responses cost so little that computing them is their check.
        faults.gather(() -> ImpulseResponses.of(solution, shocks, periods, delay));
        faults.throwIfAny();
        faults.gather(() -> inOwnUnits(solution));
        faults.throwIfAny();
        if (posterior != null) {
            posterior.checkSize(outputsAmong(solution.variables()).size(), periods);
        }
        return withoutData(chosen);
    }

    @Override
    Outcome compute(Execution execution) {
        ChosenModel chosen = ChosenModel.of(execution.models(), this);
        if (posterior == null) {
            return new Outcome(responses(chosen.solution()), null, List.of());
        }
        var bands = new ResponseBands();
        DrawnParameters.of(posterior, this, execution.runs())
                .forEach(chosen, execution.progress(), (solution, normals) -> responses(solution), bands::add);
        return new Outcome(bands.summary(), null, List.of());
    }

    private Responses responses(Solution solution) {
        Map<String, Double> impulse = inOwnUnits(solution);
        Map<String, List<Double>> all =
                ImpulseResponses.of(solution, impulse, periods, delay).responses();
        Map<String, List<Double>> kept = new LinkedHashMap<>();
        outputsAmong(solution.variables()).forEach(name -> kept.put(name, Objects.requireNonNull(all.get(name))));
        return new Responses(impulse, kept, null);
    }

    private Map<String, Double> inOwnUnits(Solution solution) {
        return inStandardDeviations ? OrthogonalShocks.of(solution).inOwnUnits(shocks) : shocks;
    }
}
