package io.obriy.forecast.kind;

import io.obriy.engine.change.Forecast;
import io.obriy.engine.simultaneous.Simulation;
import io.obriy.engine.simultaneous.Simulator;
import io.obriy.forecast.model.Judgment;
import io.obriy.forecast.model.SimulatedModel;
import io.obriy.forecast.simultaneous.Options;
import io.obriy.forecast.simultaneous.Overlay;
import io.obriy.forecast.simultaneous.Sample;
import io.obriy.forecast.simultaneous.Setup;
import io.obriy.forecast.simultaneous.SimulatingProjector;
import io.obriy.forecast.simultaneous.SimulationResult;
import io.obriy.forecast.simultaneous.Track;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A simulation of a simultaneous model or, for a filter, its history with the residuals that fit it. */
record SimultaneousForecast(ProjectionRequest request, Chosen chosen, SimulatedModel model) implements Method {

    @Override
    public Resolved fillIn(Submission submission) {
        Faults faults = new Faults();
        checkFields(faults);
        Sample sample;
        try {
            sample = SimultaneousFamily.sample(submission, model, request, request.span());
        } catch (InvalidInputException badData) {
            faults.addAll(badData.faults());
            throw new InvalidInputException(faults.list());
        }
        Period start = sample.start();
        request.startAt(start);
        checkPeriods(faults);
        faults.throwIfAny();
        if (request.from == null && sample.from().isBefore(start)) {
            Period usual = model.settings().from();
            request.from =
                    usual != null && usual.isAfter(sample.from()) && usual.isBefore(start) ? usual : sample.from();
        }
        if (request instanceof ForecastRequest forecast) {
            sample = settle(forecast, sample);
        }
        Assumed assumed = request.pinAssumptions(submission, model, start);
        List<Judgment> judgments = new ArrayList<>(standing().within(sample.from(), start));
        if (track() == null) {
            judgments.addAll(standing().ahead(start, request.span().horizon(), assumed.tunes()));
        }
        var tunes = new TuneList(request.tunes, assumed.tunes(), judgments);
        Resolved resolved = SimultaneousFamily.resolved(request, chosen, sample, tunes, assumed, List.of());
        // The central path costs so little that computing it is its check. An origin may still await its estimates.
        if (!request.realTime && request instanceof ForecastRequest) {
            blaming(tunes, () -> setup(tunes, resolved.data()).simulator().run());
        }
        return resolved;
    }

    /** Fills in the fields that only a forecast has, and gives the data that they call for. */
    private Sample settle(ForecastRequest forecast, Sample sample) {
        if (forecast.horizonIsOpen && forecast.assumptions == null && !forecast.realTime) {
            forecast.horizon = sample.periodsCovered(model, forecast.tunes, forecast.horizon);
        }
        forecast.simulation = Objects.requireNonNullElse(forecast.simulation, Options.Lags.DYNAMIC);
        forecast.residuals = Objects.requireNonNullElse(forecast.residuals, Options.Residuals.NORMAL);
        forecast.paths = SimulatedBands.count(forecast, model);
        if (forecast.track != null) {
            forecast.track = forecast.track.pinned(model, sample, sample.start().plus(forecast.horizon - 1));
        }
        return forecast.simulation == Options.Lags.STATIC ? sample.withOutcomes(model) : sample;
    }

    @Override
    public void checkWithoutData() {
        Faults faults = new Faults();
        checkFields(faults);
        faults.throwIfAny();
        Frequency frequency = Objects.requireNonNull(request.span().start()).frequency();
        for (int i = 0; i < request.tunes.size(); i++) {
            if (request.tunes.get(i).values().keySet().stream()
                    .anyMatch(period -> period.frequency().isFinerThan(frequency))) {
                faults.add(Fault.inField(
                        "tunes[" + i + "]",
                        "Its periods are finer than the model's",
                        "Give " + frequency + " values."));
            }
        }
        faults.throwIfAny();
    }

    /** Gathers what faults it can, and throws when one leaves nothing further to check. */
    private void checkFields(Faults faults) {
        SimultaneousFamily.refuseSampling(request, faults)
                .refuseIf(
                        request.realTime
                                && request instanceof ForecastRequest forecast
                                && forecast.simulation == Options.Lags.STATIC,
                        "realTime",
                        "Leave it out: a static simulation needs the data of its periods.");
        faults.gather(() -> model.inForce(chosen.overrides()));
        if (!request.realTime) {
            faults.gather(() -> model.requireComplete(chosen.overrides()));
        }
        request.span().checkHorizon(faults);
        request.checkOutputs(model.series(), faults);
        Conditioning.checkLabels(request, faults);
        standing().checkNames(faults);
        faults.gather(() -> {
            Conditioning.checkNoTuneIsNull(request.tunes);
            faults.addAll(model.equations().checkTunes(request.tunes));
        });
        checkPeriods(faults);
    }

    private void checkPeriods(Faults faults) {
        try {
            request.span().checkPeriods(model.settings().frequency());
        } catch (InvalidInputException fundamental) {
            faults.addAll(fundamental.faults());
            faults.throwIfAny();
        }
    }

    private StandingJudgments standing() {
        return new StandingJudgments(
                model.settings().judgments(), model.settings().announcements(), request);
    }

    private @Nullable Track track() {
        return request instanceof ForecastRequest forecast ? forecast.track : null;
    }

    private TuneList tunes(Execution execution) {
        return new TuneList(
                request.tunes,
                execution.inputs().assumptions(),
                execution.inputs().judgments());
    }

    private Setup setup(TuneList tunes, Databank data) {
        model.requireComplete(chosen.overrides());
        Period start = Objects.requireNonNull(request.span().start());
        Setup setup = Setup.of(
                        model,
                        chosen.overrides(),
                        start,
                        start.plus(Math.max(1, request.span().horizon()) - 1),
                        data)
                .withTunes(tunes.all());
        if (request instanceof ForecastRequest forecast && forecast.simulation == Options.Lags.STATIC) {
            setup = setup.asStatic();
        } else if (request.realTime) {
            setup = setup.inRealTime();
        }
        Track track = track();
        return track == null ? setup : setup.tracking(track.path());
    }

    private static <T> T blaming(TuneList tunes, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException unmet) {
            throw new InvalidInputException(tunes.blame(unmet));
        }
    }

    @Override
    public Outcome execute(Execution execution) {
        return outcome(execution, false);
    }

    @Override
    public Outcome simulate(Execution execution) {
        return outcome(execution, true);
    }

    private Outcome outcome(Execution execution, boolean pooled) {
        TuneList tunes = tunes(execution);
        return blaming(tunes, () -> {
            Setup setup = setup(tunes, execution.data());
            return request instanceof ForecastRequest forecast
                    ? forecast(forecast, setup, execution.progress(), pooled)
                    : history(setup);
        });
    }

    private Outcome forecast(ForecastRequest forecast, Setup setup, Execution.Progress progress, boolean pooled) {
        Simulator simulator = setup.simulator();
        Simulation run = simulator.run();
        Databank centre = setup.series(simulator, run, Objects.requireNonNullElse(request.from, setup.start()))
                .select(request.outputsAmong(model.series()));
        var bands = SimulatedBands.of(forecast, setup, simulator, progress, pooled);
        var result = SimulationResult.of(setup, run, bands.sizes(), bands.solved());
        return new Outcome(
                result,
                bands.around(centre),
                Stream.of(
                                setup.warnings(),
                                run.warnings(),
                                bands.warnings(),
                                new NeededShocks(result.tunedShocks()).warnings())
                        .flatMap(List::stream)
                        .distinct()
                        .toList());
    }

    private Outcome history(Setup setup) {
        Period last = setup.start().plus(-1);
        Period from = Objects.requireNonNullElse(request.from, last);
        Databank residuals = setup.simulator().residuals().between(from, last);
        Databank all = Overlay.of(residuals, model.equations().completed(setup.history(), chosen.overrides()));
        Databank centre = Databank.of(request.outputsAmong(model.series()).stream()
                .map(name -> model.described(Overlay.spanning(all, name, from, last)))
                .toList());
        return new Outcome(
                SimulationResult.ofHistory(model, residuals),
                Paths.simulated(centre.series().stream()
                        .map(series -> SimulatedSeries.of(series, List.of(series.values(), series.values())))
                        .toList()),
                setup.idleOnHistory());
    }

    @Override
    public Forecast forComparison(Execution execution, Databank stored) {
        TuneList tunes = tunes(execution);
        Setup setup = setup(tunes, execution.data());
        if (setup.isStatic()) {
            throw new InvalidInputException(Fault.of(
                    "A static simulation is no forecast, so it cannot be compared", "Read the series of both runs."));
        }
        Databank history = setup.data().between(null, setup.start().plus(-1));
        return new Forecast(
                SimulatingProjector.of(request.model + "/" + chosen.version(), setup),
                history.series().stream()
                        .filter(Series::hasValues)
                        .map(Series::start)
                        .min(Comparator.naturalOrder())
                        .orElse(setup.start()),
                setup.start(),
                setup.end(),
                history,
                tunes.judged(request.labels),
                stored);
    }
}
