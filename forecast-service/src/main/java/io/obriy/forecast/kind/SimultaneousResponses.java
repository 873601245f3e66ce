package io.obriy.forecast.kind;

import io.obriy.engine.model.Calibration;
import io.obriy.forecast.model.Judgment;
import io.obriy.forecast.model.SimulatedModel;
import io.obriy.forecast.simultaneous.Impulse;
import io.obriy.forecast.simultaneous.Sample;
import io.obriy.forecast.simultaneous.Setup;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The multipliers of a simultaneous model, around the baseline of its data or else at rest. */
record SimultaneousResponses(IrfRequest request, Chosen chosen, SimulatedModel model) implements Method {

    /** Whether they are the responses of the solution around the steady state, as those of any other Dynare file are. */
    static boolean areLinearised(IrfRequest request, Chosen chosen, SimulatedModel model) {
        boolean movesImplied = request.shocks.keySet().stream()
                .anyMatch(name -> model.tunable().contains(name)
                        && !model.linearised().series().contains(name));
        if (request.sustained || request.start != null || movesImplied) {
            return false;
        }
        if (request.data == null && model.exogenous().isEmpty() && isSized(model, chosen)) {
            return model.settings().recipe() == null || solves(model, chosen);
        }
        boolean needsNoData = model.exogenous().isEmpty() && (request.data == null || Impulse.isLinear(model));
        return (needsNoData || !hasData(request, model)) && solves(model, chosen);
    }

    private static boolean isSized(SimulatedModel model, Chosen chosen) {
        try {
            return model.linearised().structure().values(chosen.overrides()).shockSizes().values().stream()
                    .anyMatch(size -> size > 0);
        } catch (InvalidInputException unfit) {
            return false;
        }
    }

    private static boolean solves(SimulatedModel model, Chosen chosen) {
        try {
            model.linearised().solve(chosen.overrides());
            return true;
        } catch (InvalidInputException unsolved) {
            return false;
        }
    }

    private static boolean hasData(IrfRequest request, SimulatedModel model) {
        return request.data != null || request.start != null || model.settings().recipe() != null;
    }

    @Override
    public Resolved fillIn(Submission submission) {
        Faults faults = new Faults();
        SimultaneousFamily.refuseSampling(request, faults);
        faults.gather(() -> model.requireComplete(chosen.overrides()));
        request.checkOutputs(model.equations().variables(), faults);
        if (request.periods < 1 || request.periods > Span.LONGEST_HORIZON) {
            faults.add(Fault.inField(
                    "periods",
                    "Responses cannot run for " + request.periods + " periods",
                    "Give 1 to " + Span.LONGEST_HORIZON + "."));
        }
        new Impulse(request.shocks, request.delay, request.sustained).check(model, request.periods, faults);
        faults.throwIfAny();
        Resolved resolved;
        if (hasData(request, model)) {
            resolved = withData(submission);
        } else {
            request.pin(chosen.version(), chosen.set());
            resolved = request.withoutData(model.inForce(chosen.overrides()));
        }
        // They cost so little that computing them is their check.
        responses(resolved.inputs(), resolved.data());
        return resolved;
    }

    private Resolved withData(Submission submission) {
        Span span = Span.forecast(null, request.start, request.periods);
        span.checkPeriods(model.settings().frequency());
        Sample sample = SimultaneousFamily.sample(submission, model, request, span);
        Period start = sample.start();
        Span.forecast(null, start, request.periods)
                .checkPeriods(model.settings().frequency());
        request.start = start;
        var standing = new StandingJudgments(
                model.settings().judgments(), model.settings().announcements(), new ForecastRequest());
        List<Judgment> judgments = new ArrayList<>(standing.within(sample.from(), start));
        judgments.addAll(standing.ahead(start, request.periods, List.of()));
        Period end = start.plus(request.periods - 1);
        List<String> extended = sample.data().databank().series().stream()
                .filter(series -> model.exogenous().contains(series.name())
                        && series.end().isBefore(end))
                .map(Series::name)
                .toList();
        return SimultaneousFamily.resolved(
                request,
                chosen,
                sample,
                new TuneList(List.of(), List.of(), judgments),
                Assumed.NOTHING,
                extended.isEmpty() || Impulse.isLinear(model)
                        ? List.of()
                        : List.of("The baseline runs to " + end + ", so these keep their last value or trend where"
                                + " their data end: " + Names.list(extended) + "."));
    }

    @Override
    public Outcome execute(Execution execution) {
        return new Outcome(responses(execution.inputs(), execution.data()), null, List.of());
    }

    private IrfRequest.Responses responses(Inputs inputs, Databank data) {
        Period start = request.start;
        Setup baseline = start == null || Impulse.isLinear(model)
                ? Impulse.atRest(model, chosen.overrides(), request.periods)
                : Setup.of(model, chosen.overrides(), start, start.plus(request.periods - 1), data)
                        .extended()
                        .withTunes(
                                inputs.judgments().stream().map(Judgment::tune).toList());
        Map<String, Double> sizes = request.inStandardDeviations ? inOwnUnits(inputs) : request.shocks;
        return new IrfRequest.Responses(
                sizes,
                new Impulse(sizes, request.delay, request.sustained)
                        .responses(
                                baseline, request.outputsAmong(model.equations().variables())),
                null);
    }

    private Map<String, Double> inOwnUnits(Inputs inputs) {
        Map<String, Double> sizes = new LinkedHashMap<>();
        request.shocks.forEach((name, deviations) -> {
            Double size = inputs.parameters().get(Calibration.SHOCK_SIZE_PREFIX + name);
            if (size == null) {
                throw new InvalidInputException(Fault.inField(
                        "shocks." + name, "'" + name + "' has no standard deviation", "Give it in its own units."));
            }
            sizes.put(name, deviations * size);
        });
        return sizes;
    }
}
