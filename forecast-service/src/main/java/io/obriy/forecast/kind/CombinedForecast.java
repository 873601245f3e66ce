package io.obriy.forecast.kind;

import io.obriy.engine.change.Forecast;
import io.obriy.engine.change.Judged;
import io.obriy.engine.change.Part;
import io.obriy.forecast.combination.CombinedProjector;
import io.obriy.forecast.combination.RoutedTunes;
import io.obriy.forecast.combination.Weights;
import io.obriy.forecast.data.Vintage;
import io.obriy.forecast.model.CombinationModel;
import io.obriy.forecast.model.Member;
import io.obriy.forecast.model.ModelFamily;
import io.obriy.forecast.model.Models;
import io.obriy.forecast.model.PastErrors;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A forecast of each member, pooled: the weighted mean of their paths, and the mixture of their distributions. */
record CombinedForecast(ForecastRequest request, Chosen chosen, CombinationModel model) implements Method {
    /** Paths are kept so far back that annual views of the forecast can be made of them. */
    private static final int YEARS_OF_PATHS = 2;

    @Override
    public Resolved fillIn(Submission submission) {
        Faults faults = new Faults();
        var data = new MemberData(request, model, faults);
        checkFields(faults);
        request.pin(chosen.version(), chosen.set());
        if (request.start == null) {
            request.start = latestStart(submission, data);
        }
        Assumed assumed = request.pinAssumptions(submission, model, request.start);
        var tunes = new TuneList(request.tunes, assumed.tunes(), List.of());
        faults.addAll(RoutedTunes.faults(model, tunes.all()));

        Map<String, Inputs.OfMember> members = new LinkedHashMap<>();
        List<Series> observations = new ArrayList<>();
        Set<Vintage> vintages = new LinkedHashSet<>();
        List<String> warnings = new ArrayList<>(assumed.warnings());
        for (MemberForecast forecast : forecasts(tunes.all(), outputs())) {
            faults.gather(() -> {
                Member member = forecast.member();
                Resolved own = resolve(forecast, submission, data);
                ForecastRequest settled = forecast.request();
                members.put(
                        member.name(), new Inputs.OfMember(settled.from, settled.sampler, settled.paths, own.inputs()));
                observations.addAll(member.qualified(own.data()));
                vintages.addAll(own.inputs().vintages());
                warnings.addAll(said(member, own.warnings()));
            });
        }
        throwIfAny(faults, tunes);
        data.pin(request);
        warnings.addAll(RoutedTunes.warnings(model, tunes.all()));
        warnings.addAll(outdated(submission.models()));
        return new Resolved(
                request,
                new Inputs(Map.of(), List.of(), List.copyOf(vintages), assumed.tunes(), assumed.vintages(), members),
                Databank.of(observations),
                warnings);
    }

    /** The first period after the data of all members, so that none has any thrown away. */
    private Period latestStart(Submission submission, MemberData data) {
        List<Period> starts = new ArrayList<>();
        Faults faults = new Faults();
        for (MemberForecast forecast : forecasts(List.of(), outputs())) {
            faults.gather(() -> {
                resolve(forecast, submission, data);
                starts.add(Objects.requireNonNull(forecast.request().start));
            });
        }
        faults.throwIfAny();
        return CombinedHistory.latest(starts);
    }

    private static Resolved resolve(MemberForecast forecast, Submission submission, MemberData data) {
        data.supply(forecast);
        Resolved resolved = forecast.ask(
                submission.models(), method -> method.fillIn(MemberForecast.submission(forecast.member(), submission)));
        data.record(forecast);
        return resolved;
    }

    /** A member's new version is followed unless the combination would not fit together with it. */
    private List<String> outdated(Models models) {
        return model.members().stream()
                .filter(member -> model.follows(member)
                        && models.versionOf(chosen.name(), null) == chosen.version()
                        && models.versionOf(member.pin().model(), null)
                                != member.pin().version())
                .map(member -> "The latest version of '" + member.pin().model()
                        + "' does not fit the combination, which keeps version "
                        + member.pin().version()
                        + ". Store the combination's file again to see why.")
                .toList();
    }

    /** Checks what would otherwise be told once for each member, or by none. */
    private void checkFields(Faults faults) {
        request.span().checkHorizon(faults);
        request.checkOutputs(model.series(), faults);
        Conditioning.checkLabels(request, faults);
        new StandingJudgments(MemberForecast.judgmentsOf(model), request).checkNames(faults);
        model.checkQualified(chosen.overrides().keySet(), faults);
        request.shockSizes.keySet().stream()
                .filter(shock -> !model.tunable().contains(shock))
                .forEach(shock -> faults.add(Fault.inField(
                        "shockSizes." + shock,
                        "No member has a shock '" + shock + "'",
                        Names.suggest(shock, model.tunable()))));
        var unused = new UnusedFields(ModelFamily.COMBINATION, faults);
        unused.refuseIf(
                request.posterior != null, "posterior", "Save it as a parameter set, and name that in the file.");
        boolean noneSamples = !MemberForecast.samples(model);
        unused.refuseIf(noneSamples && request.sampler != null, "sampler", "Leave it out: no member is a BVAR.");
        unused.refuseIf(
                !MemberForecast.simulates(model) && request.paths != null,
                "paths",
                "Leave it out: no member is a BVAR or a simultaneous model.");
        faults.gather(() -> request.span().checkPeriods(model.settings().frequency()));
        faults.gather(() -> Conditioning.checkNoTuneIsNull(request.tunes));
        faults.throwIfAny();
    }

    @Override
    public void checkWithoutData() {
        Faults faults = new Faults();
        checkFields(faults);
        faults.addAll(RoutedTunes.faults(model, request.tunes));
        forecasts(request.tunes, outputs()).forEach(forecast -> faults.gather(forecast::checkWithoutData));
        faults.throwIfAny();
    }

    @Override
    public Outcome execute(Execution execution) {
        Period start = Objects.requireNonNull(request.start);
        var tunes = new TuneList(request.tunes, execution.inputs().assumptions(), List.of());
        List<MemberForecast> forecasts = forecasts(tunes.all(), outputs());
        double steps = forecasts.size() * (model.pastErrors().isPresent() ? 2 : 1);
        List<Outcome> outcomes = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Faults faults = new Faults();
        for (MemberForecast forecast : forecasts) {
            int done = outcomes.size();
            Execution own =
                    forecast.restore(execution, share -> execution.progress().reached((done + share) / steps));
            faults.gather(() -> {
                Outcome outcome = forecast.ask(execution.models(), method -> method.simulate(own));
                outcomes.add(outcome);
                warnings.addAll(said(forecast.member(), outcome.warnings()));
            });
        }
        throwIfAny(faults, tunes);

        Map<String, Weights> weights = weights(execution, warnings);
        Period earliest = start.plus(-YEARS_OF_PATHS * start.frequency().periodsPerYear());
        List<SimulatedSeries> pooled = new ArrayList<>();
        weights.forEach((variable, shares) -> {
            List<SimulatedSeries> each = IntStream.range(0, outcomes.size())
                    .mapToObj(m -> Objects.requireNonNull(
                                    Objects.requireNonNull(outcomes.get(m).paths())
                                            .simulations())
                            .of(model.members().get(m).nameOf(variable)))
                    .toList();
            Series centre = shares.mean(
                    variable, each.stream().map(SimulatedSeries::centre).toList());
            pooled.add(SimulatedSeries.pooled(centre, each, shares.shares(), earliest));
        });
        return new Outcome(
                CombinedResult.of(model.members(), outcomes, weights, start), Paths.simulated(pooled), warnings);
    }

    private Map<String, Weights> weights(Execution execution, List<String> warnings) {
        Optional<PastErrors> rule = model.pastErrors();
        if (rule.isPresent()) {
            return new PastForecasts(this, rule.get(), execution).weights(outputs(), warnings);
        }
        var fixed = new Weights(model.members().stream().map(Member::weight).toList(), model.weights(), 0);
        Map<String, Weights> weights = new LinkedHashMap<>();
        outputs().forEach(variable -> weights.put(variable, fixed));
        return weights;
    }

    @Override
    public Forecast forComparison(Execution execution, Databank stored) {
        var tunes = new TuneList(request.tunes, execution.inputs().assumptions(), List.of());
        List<Judged> judged = new ArrayList<>(tunes.judged(request.labels));
        List<CombinedProjector.Seat> seats = new ArrayList<>();
        for (MemberForecast forecast : forecasts(List.of(), outputs())) {
            Member member = forecast.member();
            Execution own = forecast.restore(execution, Execution.Progress.UNWATCHED);
            Forecast end = forecast.ask(execution.models(), method -> method.forComparison(own, Databank.EMPTY));
            seats.add(new CombinedProjector.Seat(member, end.model(), end.from()));
            end.tunes()
                    .forEach(standing -> judged.add(new Judged(
                            Part.of(
                                    Part.Kind.JUDGMENT,
                                    member.qualified(
                                            String.valueOf(standing.part().subject()))),
                            RoutedTunes.confinedTo(member, standing.tune()))));
        }
        Period start = Objects.requireNonNull(request.start);
        return new Forecast(
                new CombinedProjector(seats, weights(execution, new ArrayList<>())),
                Collections.min(seats.stream().map(CombinedProjector.Seat::from).toList()),
                start,
                start.plus(request.horizon - 1),
                execution.data(),
                judged,
                stored);
    }

    List<MemberForecast> forecasts(List<Tune> tunes, List<String> variables) {
        return model.members().stream()
                .map(member -> MemberForecast.of(member, request, chosen.overrides(), tunes, variables))
                .toList();
    }

    private List<String> outputs() {
        return request.outputsAmong(model.series());
    }

    private static void throwIfAny(Faults faults, TuneList tunes) {
        if (!faults.isEmpty()) {
            throw new InvalidInputException(tunes.blame(new InvalidInputException(faults.list())));
        }
    }

    private static List<String> said(Member member, List<String> warnings) {
        return warnings.stream().map(warning -> member.name() + ": " + warning).toList();
    }
}
