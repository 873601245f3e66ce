package io.obriy.scenario.tune;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.scenario.round.Journal;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.scenario.upstream.Refusals;
import io.obriy.scenario.upstream.SatelliteRuns;
import io.obriy.scenario.upstream.SatelliteRuns.Forecast;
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
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes ordinary tunes of the first periods of another model's forecast. */
@Component
class Satellites {

    /** A standard deviation below this share of the value, or of 1, is rounding. */
    private static final double CERTAIN = 1e-6;

    record Drafts(UUID run, List<Draft> drafts, List<String> warnings) {}

    private final Journal journal;
    private final SatelliteRuns runs;
    private final Intake intake;

    Satellites(Journal journal, SatelliteRuns runs, Intake intake) {
        this.journal = journal;
        this.runs = runs;
        this.intake = intake;
    }

    /** The tunes, checked against the round's model. It may run the satellite, and stores nothing in the round. */
    Drafts draft(Caller caller, ScenarioState state, SatelliteRequest request) {
        journal.requireOpen(state.round());
        ForecastSpec round = state.forecast(List.of());
        request.check(round.horizon());
        Forecast forecast = forecast(caller, round, request);
        List<Period> periods = periods(round, forecast, request.periods());
        Databank doubts = request.isSoft() ? runs.standardDeviations(caller, forecast) : null;

        var faults = new Faults();
        List<Submission.Item> items = new ArrayList<>();
        List<Origin> origins = new ArrayList<>();
        List<String> names = request.names();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            String field = "variables[" + i + "]";
            var source = new Origin.Source(forecast.run(), forecast.model(), forecast.modelVersion(), name);
            try {
                for (Proposal proposal : proposals(request, name, periods, forecast.paths(), doubts)) {
                    items.add(new Submission.Item(proposal, request.reason(), fault -> at(field, fault)));
                    origins.add(Origin.of(source));
                }
            } catch (InvalidInputException invalid) {
                invalid.faults().forEach(fault -> faults.add(at(field, fault)));
            }
        }
        List<Draft> checked = check(caller, state, new Submission(items, false, faults.list(), List.of()));
        return new Drafts(
                forecast.run(),
                IntStream.range(0, checked.size())
                        .mapToObj(i -> new Draft(
                                checked.get(i).content(),
                                origins.get(i),
                                checked.get(i).reason(),
                                null))
                        .toList(),
                warnings(round, forecast, periods));
    }

    /** A variable's fault is told once, though each of its soft tunes has it. */
    private List<Draft> check(Caller caller, ScenarioState state, Submission submission) {
        try {
            return intake.check(caller, state, submission, true);
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(invalid.faults().stream().distinct().toList());
        }
    }

    private Forecast forecast(Caller caller, ForecastSpec round, SatelliteRequest request) {
        UUID given = request.run();
        List<Fault> faults;
        try {
            return runs.read(
                    caller,
                    given != null
                            ? given
                            : runs.submit(
                                    caller,
                                    round,
                                    Objects.requireNonNull(request.model()),
                                    request.parameterSet(),
                                    request.recipe()));
        } catch (InvalidInputException invalid) {
            faults = invalid.faults();
        } catch (ProblemException failure) {
            faults = Refusals.faultsOf(failure);
        }
        throw new InvalidInputException(faults.stream()
                .map(fault -> at(given != null ? "run" : "model", fault))
                .toList());
    }

    /** They begin where both the satellite and the round forecast. */
    private static List<Period> periods(ForecastSpec round, Forecast forecast, int count) {
        if (forecast.start().frequency() != round.start().frequency()) {
            throw new InvalidInputException(Fault.inField(
                    "run",
                    "The run starts in " + forecast.start() + ", which is not of the frequency of " + round.start(),
                    "Name a forecast of the round's frequency."));
        }
        Period first = forecast.start().isAfter(round.start()) ? forecast.start() : round.start();
        Period ownEnd = forecast.start().plus(forecast.horizon() - 1);
        Period roundEnd = round.start().plus(round.horizon() - 1);
        int shared = Math.max(0, Math.min(ownEnd.since(first), roundEnd.since(first)) + 1);
        if (count > shared) {
            throw new InvalidInputException(Fault.inField(
                    "quarters",
                    "The run forecasts %s to %s and the round %s to %s, so they share %d, not %d"
                            .formatted(forecast.start(), ownEnd, round.start(), roundEnd, shared, count),
                    "Take fewer, or name a run that covers them."));
        }
        return IntStream.range(0, count).mapToObj(first::plus).toList();
    }

    /** One fix for the whole path, or a soft tune for each period, since each has its own standard deviation. */
    private static List<Proposal> proposals(
            SatelliteRequest request, String name, List<Period> periods, Databank paths, @Nullable Databank doubts) {
        Series path = paths.find(name)
                .orElseThrow(
                        () -> refusal("The run has no variable '" + name + "'", Names.suggest(name, paths.names())));
        Map<String, @Nullable Double> values = new LinkedHashMap<>();
        List<Proposal> soft = new ArrayList<>();
        for (Period period : periods) {
            double value = path.at(period);
            if (!Double.isFinite(value)) {
                throw refusal("The run has no value of " + name + " in " + period, "Leave the variable out.");
            }
            values.put(period.toString(), value);
            if (doubts != null) {
                double std = doubts.find(name).map(series -> series.at(period)).orElse(Double.NaN);
                if (!Double.isFinite(std) || std <= CERTAIN * Math.max(1, Math.abs(value))) {
                    throw refusal(
                            "The run gives " + name + " no spread in " + period + ", so a soft tune would have no std",
                            "Use the type fix, or a run that leaves it uncertain.");
                }
                Map<String, @Nullable Double> one = new LinkedHashMap<>();
                one.put(period.toString(), value);
                soft.add(proposal(request, name, one, std));
            }
        }
        return doubts != null ? soft : List.of(proposal(request, name, values, null));
    }

    private static Proposal proposal(
            SatelliteRequest request, String name, Map<String, @Nullable Double> values, @Nullable Double std) {
        return new Proposal(
                request.type(),
                request.target(name),
                values,
                null,
                std,
                null,
                request.anticipated(),
                null,
                null,
                null,
                null);
    }

    private static List<String> warnings(ForecastSpec round, Forecast forecast, List<Period> periods) {
        List<String> warnings = new ArrayList<>();
        if (!forecast.start().equals(round.start())) {
            warnings.add("The run starts in %s and the round in %s, so their data differ. The tunes begin in %s."
                    .formatted(forecast.start(), round.start(), periods.get(0)));
        }
        forecast.warnings().forEach(warning -> warnings.add(forecast.model() + ": " + warning));
        return warnings;
    }

    private static Fault at(String field, Fault fault) {
        return Fault.inField(field, fault.cause(), fault.remedy());
    }

    private static InvalidInputException refusal(String cause, String remedy) {
        return new InvalidInputException(Fault.of(cause, remedy));
    }
}
