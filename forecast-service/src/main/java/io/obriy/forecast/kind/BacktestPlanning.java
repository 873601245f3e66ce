package io.obriy.forecast.kind;

import io.obriy.forecast.backtest.ConcededPaths;
import io.obriy.forecast.backtest.Concession;
import io.obriy.forecast.backtest.Knowledge;
import io.obriy.forecast.backtest.OriginRange;
import io.obriy.forecast.backtest.Rebasing;
import io.obriy.forecast.data.DataRequest;
import io.obriy.forecast.data.KnownData;
import io.obriy.forecast.model.BacktestSettings;
import io.obriy.forecast.model.CombinationModel;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.forecast.model.Member;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Resolves a backtest: its outcomes, and at each origin an ordinary forecast on what was known. */
final class BacktestPlanning {

    private static final int MOST_FORECASTS = 100_000;
    private static final int ORIGINS_AT_ONCE = 4;

    private final BacktestRequest request;
    private final Submission submission;
    private final Chosen chosen;
    private final LoadedModel model;
    private final BacktestSettings usual;
    private final Faults faults = new Faults();

    BacktestPlanning(BacktestRequest request, Submission submission) {
        this.request = request;
        this.submission = submission;
        this.chosen = Chosen.of(submission.models(), request);
        this.model = chosen.loaded();
        this.usual = model.backtest();
    }

    Resolved resolved() {
        request.pin(chosen.version(), chosen.set());
        request.checkFields(faults);
        request.checkOutputs(model.series(), faults);
        faults.gather(() -> model.inForce(chosen.overrides()));
        faults.gather(() -> request.outside = submission.runs().outside().pin(request.outside, "outside"));
        checkEstimation();
        boolean foreignOfModel = request.foreign == null;
        request.foreign = conceded(Concession.ACTUAL_FOREIGN, model.foreign());
        request.trends = conceded(Concession.FINAL_TRENDS, usual.trends());
        faults.throwIfAny();
        request.concessions = request.concessions.stream().distinct().toList();

        History latest = history(submission, null);
        request.data = latest.data().pinned();
        Databank outcomes = outcomes(latest);
        if (foreignOfModel && request.foreign != null) {
            // A model may list series that these data lack. The result names those that are conceded.
            List<String> known =
                    request.foreign.stream().filter(outcomes.names()::contains).toList();
            request.foreign = known.isEmpty() ? request.foreign : known;
        }
        OriginRange range = range(latest, outcomes);

        var paths = new ConcededPaths(
                outcomes.select(Objects.requireNonNullElse(request.foreign, List.of())),
                finalTrends(range, latest),
                model.observables(),
                request.anticipateConcessions);
        var rules = new KnownData.Rules(
                request.lags, usual.lags(), request.forecastDelay, latest.data().pinned(), paths.observed());
        List<AwaitedOrigin> origins =
                beginPlanning(range.origins(), origin -> plan(origin, rules, paths, latest), rules);
        // A fault of the request shows at every origin, so one that can be planned is enough to accept it.
        Origin.Plan last = origins.get(origins.size() - 1).await().plan();
        if (last.forecast() == null
                && origins.stream().allMatch(origin -> origin.await().plan().forecast() == null)) {
            throw new InvalidInputException(last.errors());
        }
        return new Resolved(
                request,
                new Inputs(
                        model.inForce(chosen.overrides()),
                        List.of(),
                        latest.data().vintages(),
                        List.of(),
                        List.of()),
                outcomes.select(scored()).between(null, range.to()),
                latest.warnings(),
                origins);
    }

    private void checkEstimation() {
        if (request.estimation != null && !model.family().estimatesItsParameters()) {
            faults.add(Fault.inField(
                    "estimation",
                    "'" + chosen.name() + "' is " + model.family().phrase()
                            + ", whose parameters are not estimated apart",
                    "Leave it out: each forecast estimates what it needs."));
        } else if (request.estimation != null && request.posterior != null) {
            faults.add(Fault.inField(
                    "estimation", "The parameters are also drawn from a posterior", "Keep one of the two."));
        }
    }

    /** The variables of a concession; null unless it is made. */
    private @Nullable List<String> conceded(Concession concession, List<String> ofModel) {
        List<String> listed = request.listed(concession);
        if (request.concessions.stream().noneMatch(concession::equals)) {
            if (listed != null) {
                faults.add(Fault.inField(
                        concession.field(),
                        "Their concession is not made",
                        "Name it in 'concessions', or leave the list out."));
            }
            return null;
        }
        List<String> names = (listed == null ? ofModel : listed)
                .stream().map(String::valueOf).distinct().toList();
        if (names.isEmpty()) {
            faults.add(Fault.inField(
                    concession.field(),
                    "The concession has no variables",
                    "List them here, or under 'backtest' in the model's settings."));
        }
        names.stream()
                .filter(name -> !model.tunable().contains(name))
                .forEach(name -> faults.add(Fault.inField(
                        concession.field(),
                        "The model has no variable '" + name + "'",
                        Names.suggest(name, model.series()))));
        return names;
    }

    /** The observations that a forecast would have, up to an origin or else in all. */
    private History history(Submission under, @Nullable Period origin) {
        Span span = Span.filter(request.from, origin);
        span.checkPeriods(model.settings().frequency());
        return History.of(under, model, Objects.requireNonNullElse(request.data, DataRequest.USUAL), span);
    }

    private Databank outcomes(History history) {
        return model.outcomes(history.data().databank(), chosen.overrides());
    }

    private List<String> scored() {
        return Objects.requireNonNull(request.variables);
    }

    /** Settles what is scored, and from where. */
    private OriginRange range(History latest, Databank outcomes) {
        List<String> usuallyScored =
                usual.variables().stream().filter(outcomes.names()::contains).toList();
        request.variables =
                Objects.requireNonNullElse(
                                request.variables, usuallyScored.isEmpty() ? outcomes.names() : usuallyScored)
                        .stream()
                        .distinct()
                        .toList();
        requireOutcomes("variables", scored(), outcomes);
        requireOutcomes("foreign", Objects.requireNonNullElse(request.foreign, List.of()), outcomes);
        OriginRange range;
        try {
            range = OriginRange.of(
                    request.firstOrigin,
                    request.lastOrigin,
                    request.to,
                    latest.from(),
                    latest.start().plus(-1));
        } catch (InvalidInputException invalid) {
            faults.addAll(invalid.faults());
            throw new InvalidInputException(faults.list());
        }
        request.firstOrigin = range.first();
        request.lastOrigin = range.last();
        request.to = range.to();
        if ((long) range.origins().size() * request.horizon * scored().size() > MOST_FORECASTS) {
            faults.add(Fault.inField(
                    "variables",
                    "The origins, horizons and variables make more than " + MOST_FORECASTS + " forecasts",
                    "Ask for fewer of one of them."));
        }
        faults.gather(this::checkPosterior);
        faults.throwIfAny();
        return range;
    }

    private void requireOutcomes(String field, List<String> names, Databank outcomes) {
        names.stream()
                .filter(name -> outcomes.find(name).isEmpty())
                .forEach(name -> faults.add(Fault.inField(
                        field,
                        "'" + name + "' has no outcomes: the data neither hold it nor give it by an identity",
                        "An estimate by the model is no outcome. These have them: " + Names.list(outcomes.names())
                                + ".")));
    }

    private void checkPosterior() {
        Optional.ofNullable(request.posterior)
                .flatMap(choice -> BacktestRequest.lastSeenBy(choice.find(submission.runs())))
                .filter(request::isAfterFirstOrigin)
                .ifPresent(seen -> faults.add(Fault.inField(
                        "posterior",
                        "The posterior has seen data to " + seen + ", after the first origin",
                        "Name an estimation that ends by " + request.firstOrigin + ", or estimate at each origin.")));
    }

    /** As the model finds them, with all its judgments, on the latest data up to the last period scored. */
    private Databank finalTrends(OriginRange range, History latest) {
        if (request.trends == null) {
            return Databank.EMPTY;
        }
        Period end = Collections.min(List.of(range.to(), latest.start().plus(-1)));
        ForecastRequest whole = request.forecastAfter(end);
        whole.realTime = false;
        whole.variables = request.trends;
        whole.horizon = Math.max(1, range.last().plus(request.horizon).since(end));
        return estimates(whole, model);
    }

    /** The paths of a forecast's variables. In a combination, each member gives its own. */
    private Databank estimates(ForecastRequest whole, LoadedModel of) {
        if (of instanceof CombinationModel combination) {
            var data = new MemberData(whole, combination, faults);
            Map<String, Double> overrides =
                    Chosen.of(submission.models(), whole).overrides();
            List<Series> all = new ArrayList<>();
            for (Member member : combination.members()) {
                List<String> own = Objects.requireNonNull(whole.variables).stream()
                        .flatMap(name -> member.find(name).stream())
                        .toList();
                if (!own.isEmpty()) {
                    var part = MemberForecast.of(member, whole, overrides, List.of(), List.of());
                    part.request().variables = own;
                    data.supply(part);
                    all.addAll(member.qualified(estimates(part.request(), member.model())));
                }
            }
            return Databank.of(all);
        }
        Resolved resolved = whole.resolve(submission);
        Outcome outcome = resolved.request()
                .execute(new Execution(
                        submission.models(),
                        resolved.inputs(),
                        resolved.data(),
                        submission.runs(),
                        Posteriors.NONE,
                        Execution.Progress.UNWATCHED));
        return Objects.requireNonNull(outcome.paths()).centre();
    }

    private Origin plan(Period origin, KnownData.Rules rules, ConcededPaths paths, History latest) {
        var known = new KnownData(submission.data(), origin, rules);
        Submission then = submission.with(known);
        Function<List<String>, Knowledge> knowledge =
                judgments -> new Knowledge(origin, rules.forecastDate(origin), known.trueVintages(), judgments);
        try {
            History history = history(then, origin);
            if (request.trends != null && !known.trueVintages().isEmpty()) {
                Rebasing.refuseFinalTrends(
                        history.data().databank(), latest.data().databank());
            }
            ForecastRequest asked = request.forecastAfter(origin);
            asked.tunes = paths.tunes(history.from(), origin, request.horizon);
            Resolved forecast = asked.resolve(then);
            BacktestRequest.Estimation settings = request.estimation;
            Origin.Step estimation = settings == null
                    ? null
                    : step(request.estimationTo(origin, settings).resolve(then));
            var plan = new Origin.Plan(
                    knowledge.apply(forecast.inputs().judgmentNames()),
                    estimation,
                    step(forecast),
                    forecast.warnings(),
                    List.of());
            List<Series> scored = outcomes(history).series().stream()
                    .filter(series -> scored().contains(series.name()))
                    .toList();
            return new Origin(plan, forecast.data(), Databank.of(scored));
        } catch (InvalidInputException refused) {
            return Origin.refused(knowledge.apply(List.of()), refused.faults());
        }
    }

    /** Its data are stored once, beside it. */
    private static Origin.Step step(Resolved resolved) {
        ((ModelRequest) resolved.request()).data = null;
        return new Origin.Step(resolved.request(), resolved.inputs());
    }

    /** The last origin comes first, since the reply waits for it. */
    private List<AwaitedOrigin> beginPlanning(
            List<Period> origins, Function<Period, Origin> plan, KnownData.Rules rules) {
        ExecutorService pool = Executors.newFixedThreadPool(ORIGINS_AT_ONCE);
        List<AwaitedOrigin> begun = new ArrayList<>();
        for (int i = origins.size() - 1; i >= 0; i--) {
            Period origin = origins.get(i);
            begun.add(new AwaitedOrigin(
                    new Knowledge(origin, rules.forecastDate(origin), List.of(), List.of()),
                    CompletableFuture.supplyAsync(() -> plan.apply(origin), pool)));
        }
        pool.shutdown();
        Collections.reverse(begun);
        return begun;
    }
}
