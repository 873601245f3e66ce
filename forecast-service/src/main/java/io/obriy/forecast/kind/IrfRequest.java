package io.obriy.forecast.kind;

import io.obriy.engine.moments.OrthogonalShocks;
import io.obriy.engine.response.ImpulseResponses;
import io.obriy.engine.solve.Solution;
import io.obriy.series.fault.Faults;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Impulse responses to shocks that hit together, once. */
final class IrfRequest extends ModelRequest {

    /** Its {@code shocks} are those that hit, in their own units. */
    record Responses(Map<String, Double> shocks, Map<String, List<Double>> responses) {}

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
        return withoutData(chosen);
    }

    @Override
    public Outcome execute(Execution execution) {
        Solution solution = ChosenModel.of(execution.models(), this).solution();
        Map<String, Double> impulse = inOwnUnits(solution);
        Map<String, List<Double>> all =
                ImpulseResponses.of(solution, impulse, periods, delay).responses();
        Map<String, List<Double>> kept = new LinkedHashMap<>();
        outputsAmong(solution.variables()).forEach(name -> kept.put(name, Objects.requireNonNull(all.get(name))));
        return new Outcome(new Responses(impulse, kept), null, List.of());
    }

    private Map<String, Double> inOwnUnits(Solution solution) {
        return inStandardDeviations ? OrthogonalShocks.of(solution).inOwnUnits(shocks) : shocks;
    }
}
