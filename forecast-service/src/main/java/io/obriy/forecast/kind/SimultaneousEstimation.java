package io.obriy.forecast.kind;

import io.obriy.engine.simultaneous.RegressionSpec;
import io.obriy.engine.simultaneous.Regressions;
import io.obriy.forecast.model.SimulatedModel;
import io.obriy.forecast.simultaneous.LeastSquaresResult;
import io.obriy.forecast.simultaneous.Sample;
import io.obriy.series.Databank;
import io.obriy.series.fault.Faults;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Least squares on the behavioural equations of a simultaneous model, one by one. */
record SimultaneousEstimation(EstimationRequest request, Chosen chosen, SimulatedModel model) implements Method {

    @Override
    public Resolved fillIn(Submission submission) {
        Faults faults = new Faults();
        UnusedFields unused = SimultaneousFamily.refuseSampling(request, faults);
        unused.refuseIf(!request.tunes.isEmpty(), "tunes", "Leave it out: least squares takes the data as they are.");
        unused.refuseIf(!request.priors.isEmpty(), "priors", "Leave it out: least squares has none.");
        unused.refuseIf(request.presample != 0, "presample", "Begin the sample later, with 'from'.");
        unused.refuseIf(request.rejectExplosive != null, "rejectExplosive", "Leave it out: it is for a BVAR.");
        faults.gather(() -> model.inForce(chosen.overrides()));
        faults.gather(() -> request.span().checkPeriods(model.settings().frequency()));
        faults.throwIfAny();
        Sample sample = SimultaneousFamily.sample(submission, model, request, request.span());
        request.startAt(sample.start());
        request.span().checkPeriods(model.settings().frequency());
        boolean sampling = Stream.of(request.draws, request.chains, request.warmup, request.thin, request.starts)
                .anyMatch(setting -> setting != null && setting != 0);
        Resolved resolved = SimultaneousFamily.resolved(
                request,
                chosen,
                sample,
                new TuneList(List.of(), List.of(), List.of()),
                Assumed.NOTHING,
                sampling
                        ? List.of("Least squares draws nothing, so the sampler's settings were not used.")
                        : List.of());
        // The regressions cost so little that computing them is their check.
        Map<String, Double> fixed = new LinkedHashMap<>(resolved.inputs().parameters());
        fixed.keySet().removeAll(estimate(resolved.data()).parameters().keySet());
        return resolved.with(fixed, List.of());
    }

    @Override
    public Outcome execute(Execution execution) {
        Regressions found = estimate(execution.data());
        return new Outcome(LeastSquaresResult.of(found), null, found.warnings());
    }

    private Regressions estimate(Databank data) {
        return Regressions.estimate(
                model.equations(),
                new RegressionSpec(
                        data,
                        request.from,
                        request.to,
                        names(request.equations),
                        names(request.fixed),
                        chosen.overrides()));
    }

    private static List<String> names(@Nullable List<String> given) {
        return given == null ? List.of() : given.stream().map(String::valueOf).toList();
    }
}
