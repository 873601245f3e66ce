package io.obriy.scenario.tune;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.scenario.round.Journal;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.scenario.upstream.Projections;
import io.obriy.scenario.upstream.Refusals;
import io.obriy.series.Databank;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.format.DatabankJson;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** Runs a scenario with and without some tunes, and records nothing in its round. */
@Component
class Previews {

    private static final double ROUNDING = 1e-9;

    /**
     * What tunes would do.
     *
     * @param inPlaceOf the accepted tunes that would have to give way, and that only the run without has
     * @param tunedShocks the shocks that differ between the two runs
     */
    record Preview(
            int revision,
            List<UUID> inPlaceOf,
            Runs runs,
            DatabankJson without,
            DatabankJson with,
            DatabankJson difference,
            List<NeededShock> tunedShocks,
            List<String> warnings) {}

    record Runs(UUID without, UUID with) {}

    /** A shock as the run with the tunes needs it, and its value among the tuned shocks of the run without. */
    record NeededShock(
            String shock,
            Period period,
            double value,
            @Nullable Double standardDeviations,
            double without) {}

    private final Journal journal;
    private final ForecastService forecasts;
    private final Projections projections;

    Previews(Journal journal, ForecastService forecasts, Projections projections) {
        this.journal = journal;
        this.forecasts = forecasts;
        this.projections = projections;
    }

    ResponseEntity<Object> ofStored(Caller caller, Ledger ledger, TuneHistory tune, DatabankQuery query) {
        List<TuneHistory> displaced = displaced(
                        ledger, tune.content(), tune.tune().supersedes())
                .filter(other -> !other.equals(tune))
                .toList();
        AppliedTunes without = ledger.applied(other -> ledger.counts(other) && !other.equals(tune), List.of());
        AppliedTunes with = ledger.applied(
                other -> other.equals(tune) || (ledger.counts(other) && !displaced.contains(other)), List.of());
        return compare(caller, ledger.state(), without, with, displaced, List.of(), query);
    }

    ResponseEntity<Object> ofDrafts(
            Caller caller, Ledger ledger, List<Draft> drafts, List<String> warnings, DatabankQuery query) {
        List<TuneHistory> displaced = drafts.stream()
                .flatMap(draft -> displaced(ledger, draft.content(), draft.supersedes()))
                .distinct()
                .toList();
        AppliedTunes with = ledger.applied(
                other -> ledger.counts(other) && !displaced.contains(other),
                drafts.stream().map(Draft::content).toList());
        return compare(caller, ledger.state(), ledger.applied(), with, displaced, warnings, query);
    }

    private static Stream<TuneHistory> displaced(Ledger ledger, Tune tune, @Nullable UUID supersedes) {
        List<TuneHistory> older = supersedes == null
                ? List.of()
                : ledger.line(ledger.find(supersedes.toString()).id());
        return ledger.own().stream()
                .filter(TuneHistory::isAccepted)
                .filter(other -> older.contains(other)
                        || !Contents.shared(tune, other.content()).isEmpty());
    }

    private ResponseEntity<Object> compare(
            Caller caller,
            ScenarioState state,
            AppliedTunes without,
            AppliedTunes with,
            List<TuneHistory> displaced,
            List<String> ofReading,
            DatabankQuery query) {
        journal.requireOpen(state.round());
        Projections.Finished after = run(caller, state, with);
        Projections.Finished before = run(caller, state, without);
        Databank tuned = projections.series(caller, after.id(), null);
        Databank untuned = projections.series(caller, before.id(), null);
        List<String> warnings = new ArrayList<>(ofReading);
        warnings.addAll(Objects.requireNonNullElse(after.warnings(), List.of()));
        return query.reply(
                "preview",
                difference(tuned, untuned),
                difference -> new Preview(
                        state.revision(),
                        displaced.stream().map(TuneHistory::id).toList(),
                        new Runs(before.id(), after.id()),
                        part(untuned, query),
                        part(tuned, query),
                        new DatabankJson(difference),
                        neededShocks(before, after),
                        warnings));
    }

    private Projections.Finished run(Caller caller, ScenarioState state, AppliedTunes tunes) {
        try {
            return projections.await(caller, forecasts.submit(caller, state.forecast(tunes.tunes())));
        } catch (ProblemException failure) {
            throw new InvalidInputException(tunes.byId(Refusals.faultsOf(failure)));
        }
    }

    private static Databank difference(Databank with, Databank without) {
        return Databank.of(with.series().stream()
                .flatMap(after -> without.find(after.name()).stream()
                        .map(before -> Series.of(
                                after.name(),
                                after.start(),
                                IntStream.range(0, after.length())
                                        .mapToDouble(i -> after.value(i)
                                                - before.at(after.start().plus(i)))
                                        .toArray())))
                .toList());
    }

    private static DatabankJson part(Databank databank, DatabankQuery query) {
        return DatabankJson.of((query.names().isEmpty() ? databank : databank.select(query.names()))
                .between(query.from(), query.to()));
    }

    private static List<NeededShock> neededShocks(Projections.Finished without, Projections.Finished with) {
        record Key(String shock, Period period) {}
        Map<Key, Double> before = new LinkedHashMap<>();
        without.tunedShocks().forEach(shock -> before.put(new Key(shock.shock(), shock.period()), shock.value()));
        List<NeededShock> needed = new ArrayList<>();
        for (Projections.TunedShock shock : with.tunedShocks()) {
            double earlier = Objects.requireNonNullElse(before.remove(new Key(shock.shock(), shock.period())), 0.0);
            needed.add(
                    new NeededShock(shock.shock(), shock.period(), shock.value(), shock.standardDeviations(), earlier));
        }
        before.forEach((key, earlier) -> needed.add(new NeededShock(key.shock(), key.period(), 0, 0.0, earlier)));
        needed.removeIf(shock -> Math.abs(shock.value() - shock.without()) <= ROUNDING);
        return needed;
    }
}
