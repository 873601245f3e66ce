package io.obriy.scenario.tune;

import io.obriy.kit.security.Caller;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.tune.Tune;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Takes the accepted tunes of a scenario into a new round, as far as they still apply. */
@Component
public class CarryOver {

    /** Periods of a tune that stay in the old round. */
    public record LeftBehind(UUID tune, String variable, List<Period> periods, String why) {}

    /** What would be carried, and what not. */
    public static final class Plan {

        private final Map<UUID, Draft> carried = new LinkedHashMap<>();
        private final List<LeftBehind> leftBehind = new ArrayList<>();

        private final Map<UUID, Remark> dropped = new LinkedHashMap<>();

        private Plan() {}

        public List<LeftBehind> leftBehind() {
            return List.copyOf(leftBehind);
        }

        private void leave(TuneHistory tune, Map<Period, Double> values, Predicate<Period> which, String why) {
            List<Period> periods = values.keySet().stream().filter(which).toList();
            if (!periods.isEmpty()) {
                periods.forEach(values::remove);
                leftBehind.add(new LeftBehind(tune.id(), tune.content().variable(), periods, why));
            }
        }
    }

    /** A tune of the new round, and the one of the old round that it continues. */
    public record Carried(String scenario, UUID tune, UUID from, String variable, List<Period> periods) {}

    private final Tunes tunes;
    private final Drops drops;
    private final Scenarios scenarios;
    private final Overtaking overtaking;
    private final ForecastService forecasts;

    CarryOver(Tunes tunes, Drops drops, Scenarios scenarios, Overtaking overtaking, ForecastService forecasts) {
        this.drops = drops;
        this.scenarios = scenarios;
        this.tunes = tunes;
        this.overtaking = overtaking;
        this.forecasts = forecasts;
    }

    /** Asks the other services, and stores nothing. The new round's spec has no tunes. */
    public Plan plan(Caller caller, ScenarioState old, ForecastSpec next) {
        var plan = new Plan();
        Period oldStart = old.forecast(List.of()).start();
        Ledger ledger = tunes.ledger(old);
        for (TuneHistory tune :
                ledger.own().stream().filter(TuneHistory::isAccepted).toList()) {
            Map<Period, Double> values = new TreeMap<>(tune.content().values());
            if (tune.content() instanceof Tune.Shock) {
                plan.leave(
                        tune,
                        values,
                        period -> !endsBefore(period, oldStart) && endsBefore(period, next.start()),
                        "The period is now history, where the data estimate the shock");
            }
            if (!values.isEmpty()) {
                List<Period> published = overtaking.find(caller, next, moved(tune, values, next), Origin.PLAIN).stream()
                        .map(Overtaken::period)
                        .toList();
                plan.leave(tune, values, published::contains, "Published data have overtaken it");
            }
            if (!values.isEmpty()) {
                Tune content = moved(tune, values, next);
                List<Tune> together = Stream.concat(
                                plan.carried.values().stream().map(Draft::content), Stream.of(content))
                        .toList();
                List<Fault> faults = forecasts.faults(caller, next.withTunes(together));
                if (faults.isEmpty()) {
                    plan.carried.put(tune.id(), new Draft(content, origin(tune, values.keySet()), tune.reason(), null));
                } else {
                    plan.leave(tune, values, period -> true, faults.get(0).cause());
                }
            }
        }
        for (TuneHistory tune : ledger.all().stream().filter(ledger::isDropped).toList()) {
            drops.ownOf(ledger, tune)
                    .forEach(drop -> plan.dropped.put(
                            tune.id(), new Remark(drop.revision().comment())));
        }
        return plan;
    }

    /** Stores the carried tunes as accepted, and the scenario's drops, in the caller's transaction. Parents go first. */
    public List<Carried> store(Caller caller, ScenarioState next, Plan plan) {
        List<Carried> stored = new ArrayList<>();
        plan.carried.forEach((from, draft) -> {
            StoredTune tune = tunes.propose(caller, next, draft, from);
            tunes.record(caller, next, tune, Status.ACCEPTED, "Carried over", null);
            stored.add(new Carried(
                    next.scenario().name(),
                    tune.id(),
                    from,
                    draft.content().variable(),
                    List.copyOf(draft.content().values().keySet())));
        });
        Ledger ledger = tunes.ledger(scenarios.hold(next));
        for (TuneHistory tune : ledger.all()) {
            Remark why = plan.dropped.get(tune.tune().carriedFrom());
            if (why != null) {
                drops.set(caller, ledger, tune.id().toString(), true, why.comment());
            }
        }
        return stored;
    }

    /** What was announced before the new start is known at it. */
    private static Tune moved(TuneHistory tune, Map<Period, Double> values, ForecastSpec next) {
        Period announced = tune.content().announced();
        return Contents.with(
                tune.content(), values, announced == null || endsBefore(announced, next.start()) ? null : announced);
    }

    private static Origin origin(TuneHistory tune, Set<Period> kept) {
        Origin first = tune.origin();
        // What stays behind is part of a round that may never be published.
        Map<Period, Double> submitted = new TreeMap<>(first.submitted());
        submitted.keySet().removeIf(sent -> kept.stream().noneMatch(period -> isKeptAs(sent, period)));
        return new Origin(
                submitted,
                first.completions().stream()
                        .filter(completion -> kept.contains(completion.period()))
                        .toList(),
                tune.author(),
                first.source());
    }

    private static boolean isKeptAs(Period sent, Period kept) {
        return sent.equals(kept)
                || (sent.frequency() == Frequency.MONTHLY
                        && kept.frequency() == Frequency.QUARTERLY
                        && sent.lastIn(Frequency.QUARTERLY).equals(kept));
    }

    private static boolean endsBefore(Period period, Period start) {
        return period.lastDay().isBefore(start.firstDay());
    }
}
