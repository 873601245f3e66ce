package io.obriy.forecast.kind;

import io.obriy.engine.bvar.BvarDraws;
import io.obriy.engine.bvar.forecast.Prediction;
import io.obriy.engine.bvar.forecast.PredictionSpec;
import io.obriy.engine.bvar.forecast.Predictor;
import io.obriy.engine.bvar.forecast.Tilt;
import io.obriy.engine.change.Forecast;
import io.obriy.engine.condition.TunedShock;
import io.obriy.forecast.model.ModelFamily;
import io.obriy.series.Databank;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.tune.Tune;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** The predictive distribution of a BVAR, which is estimated on the data before the forecast's start. */
record BvarForecast(ForecastRequest request, ChosenBvar chosen) implements Method {

    private static final double SAMPLING_SHARE = 0.6;

    /**
     * The {@code result}.
     *
     * @param effectiveSampleSize how many equally likely paths the weighted ones are worth
     * @param tilt null without a soft tune
     */
    @Schema(name = "BvarForecastResult")
    record Result(
            List<TunedShock> tunedShocks,
            int paths,
            double effectiveSampleSize,
            @Nullable Tilt tilt,
            BvarBasis.Used posterior) {}

    @Override
    public Resolved fillIn(Submission submission) {
        Faults faults = new Faults();
        ChosenBvar under = BvarBasis.settle(request, chosen, submission, faults);
        checkFields(under, faults);
        History history;
        try {
            history = under.history(submission, request, request.span());
        } catch (InvalidInputException badData) {
            faults.addAll(badData.faults());
            checkTunes(under, List.of(), faults);
            throw new InvalidInputException(faults.list());
        }
        request.from = history.from();
        request.startAt(history.start());
        Assumed assumed = Assumed.NOTHING;
        try {
            assumed = request.pinAssumptions(submission, under.loaded(), history.start());
        } catch (InvalidInputException invalid) {
            faults.addAll(invalid.faults());
        }
        checkTunes(under, assumed.tunes(), faults);
        faults.throwIfAny();
        under.sample(history.data().databank());
        BvarBasis basis = BvarBasis.of(request, under, history.data().databank(), submission.runs());
        request.paths = prediction(history.start(), request.tunes).paths();
        Resolved resolved = under.resolved(request, history, assumed);
        return basis.data().end().isBefore(history.start())
                ? resolved
                : resolved.with(
                        resolved.inputs().parameters(),
                        List.of("The posterior was estimated on data to "
                                + basis.data().end() + ", so it has seen periods of this forecast."));
    }

    @Override
    public void checkWithoutData() {
        Faults faults = new Faults();
        checkFields(chosen, faults);
        checkTunes(chosen, List.of(), faults);
        faults.throwIfAny();
    }

    /** Gathers what faults it can, and throws when one leaves nothing further to check. */
    private void checkFields(ChosenBvar under, Faults faults) {
        under.spec(faults);
        request.span().checkHorizon(faults);
        request.checkOutputs(under.loaded().series(), faults);
        Conditioning.checkLabels(request, faults);
        new StandingJudgments(List.of(), request).checkNames(faults);
        new UnusedFields(ModelFamily.BVAR, faults)
                .refuseIf(
                        !request.shockSizes.isEmpty(),
                        "shockSizes",
                        "Add an episode to its file, or set one's scales.");
        try {
            request.span().checkPeriods(under.loaded().settings().frequency());
            Conditioning.checkNoTuneIsNull(request.tunes);
        } catch (InvalidInputException fundamental) {
            faults.addAll(fundamental.faults());
            faults.throwIfAny();
        }
    }

    private void checkTunes(ChosenBvar under, List<Tune> assumptions, Faults faults) {
        var tunes = new TuneList(request.tunes, assumptions, List.of());
        if (request.start != null && request.horizon == request.span().safeHorizon()) {
            try {
                Predictor.check(under.quantities(faults), prediction(request.start, tunes.all()));
            } catch (InvalidInputException invalid) {
                faults.addAll(tunes.blame(invalid));
            }
        }
    }

    private PredictionSpec prediction(Period start, List<Tune> tunes) {
        return request.paths == null
                ? PredictionSpec.of(start, request.horizon, tunes, request.seed)
                : new PredictionSpec(start, request.horizon, tunes, request.paths, request.seed);
    }

    private TuneList tunes(Execution execution) {
        return new TuneList(request.tunes, execution.inputs().assumptions(), List.of());
    }

    @Override
    public Outcome execute(Execution execution) {
        BvarBasis.Drawn posterior = BvarBasis.of(request, chosen, execution.data(), execution.runs())
                .draw(execution, request.posterior, SAMPLING_SHARE);
        Prediction prediction = predict(execution, posterior.draws());
        var result = new Result(
                prediction.tunedShocks(),
                prediction.paths(),
                prediction.tilt().map(Tilt::effectiveSampleSize).orElse((double) prediction.paths()),
                prediction.tilt().orElse(null),
                posterior.used());
        return new Outcome(
                result,
                paths(prediction),
                Stream.of(
                                posterior.warnings(),
                                prediction.warnings(),
                                new NeededShocks(prediction.tunedShocks()).warnings())
                        .flatMap(List::stream)
                        .toList());
    }

    private Prediction predict(Execution execution, BvarDraws draws) {
        TuneList tunes = tunes(execution);
        try {
            return Predictor.predict(
                    chosen.quantities(),
                    draws,
                    execution.data(),
                    null,
                    prediction(Objects.requireNonNull(request.start), tunes.all()),
                    done -> execution.progress().reached(SAMPLING_SHARE + (1 - SAMPLING_SHARE) * done));
        } catch (InvalidInputException unmet) {
            throw new InvalidInputException(tunes.blame(unmet));
        }
    }

    private Paths paths(Prediction prediction) {
        List<String> outputs = request.outputsAmong(chosen.loaded().series());
        Period first = prediction.firstSimulated();
        double[] weights = prediction.tilt().isPresent() ? prediction.weights() : null;
        Map<String, SimulatedSeries> all = new LinkedHashMap<>();
        for (String name : outputs) {
            String description = chosen.loaded().file().describe(name);
            Series centre = prediction.series().get(name);
            List<double[]> byPeriod = IntStream.rangeClosed(0, prediction.last().since(first))
                    .mapToObj(step -> prediction.draws(name, first.plus(step)))
                    .toList();
            all.put(
                    name,
                    SimulatedSeries.endingIn(
                            description.equals(name) ? centre : centre.with(Metadata.describing(description)),
                            prediction.std().get(name),
                            byPeriod,
                            weights));
        }
        return new Paths(
                Databank.of(all.values().stream().map(SimulatedSeries::centre).toList()),
                prediction.std().select(outputs),
                Databank.EMPTY,
                name -> Objects.requireNonNull(all.get(name)));
    }

    @Override
    public Forecast forComparison(Execution execution, Databank stored) {
        Period start = Objects.requireNonNull(request.start);
        BvarBasis basis = BvarBasis.of(request, chosen, execution.data(), execution.runs());
        var projector = new BvarProjector(
                request.model + "/" + chosen.version(),
                chosen.quantities(),
                new BvarProjector.Simulation(
                        basis.key(), request.posterior, Objects.requireNonNull(request.paths), request.seed),
                SingletonSupplier.of(
                        () -> basis.draw(execution, request.posterior, 0).draws())::obtain);
        return new Forecast(
                projector,
                Objects.requireNonNull(request.from),
                start,
                start.plus(request.horizon - 1),
                execution.data(),
                tunes(execution).judged(request.labels),
                stored);
    }
}
