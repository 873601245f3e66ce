package io.obriy.scenario.round;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.scenario.upstream.Refusals;
import io.obriy.series.fault.Faults;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Checks and stores changes to what scenarios set. A check asks other services, so it comes before the transaction. */
@Component
class Editing {

    private final RoundStore store;
    private final Rounds rounds;
    private final Scenarios scenarios;
    private final Journal journal;
    private final Assuming assuming;
    private final LatestResults results;
    private final ForecastService forecasts;

    Editing(
            RoundStore store,
            Rounds rounds,
            Scenarios scenarios,
            Journal journal,
            Assuming assuming,
            LatestResults results,
            ForecastService forecasts) {
        this.store = store;
        this.rounds = rounds;
        this.scenarios = scenarios;
        this.journal = journal;
        this.assuming = assuming;
        this.results = results;
        this.forecasts = forecasts;
    }

    /** Checks a new scenario, and gives the step that stores it. Inherited tunes are left out: it may yet drop them. */
    Supplier<ScenarioState> adding(Caller caller, Round round, NewScenario request) {
        journal.requireOpen(round);
        var faults = new Faults();
        ScenarioState parent = Refusals.blaming(
                        "parent", faults, () -> scenarios.current(round, request.parentOrBaseline()))
                .orElseGet(() -> scenarios.current(round, Scenario.BASELINE));
        ForecastSpec inherited = parent.forecast(List.of());
        var settings =
                new Settings(request.overrides(), assuming.resolve(caller, request.assumptions(), inherited, faults));
        if (!settings.equals(Settings.NONE)) {
            faults.addAll(forecasts.faults(caller, settings.over(inherited)));
        }
        faults.throwIfAny();
        return () -> {
            rounds.hold(round);
            if (settings.assumptions() != null) {
                requireUnchanged(
                        parent.data(),
                        scenarios.current(round, Scenario.BASELINE).data());
            }
            return scenarios.create(
                    caller, round, request.name(), request.parentOrBaseline(), settings, request.reason());
        };
    }

    /** Checks an edit, and gives the step that stores it. One that changes nothing makes no revision. */
    Supplier<ScenarioState> editing(Caller caller, ScenarioState state, ScenarioEdit edit) {
        var faults = new Faults();
        var edited = new Settings(
                edit.appliedTo(state.own().parameters(), faults),
                edit.assumptions() == null
                        ? state.own().assumptions()
                        : assuming.resolve(caller, edit.assumptions(), state.inherited(), faults));
        faults.addAll(results.faults(caller, state.with(edited)));
        faults.throwIfAny();
        return () -> {
            ScenarioState held = scenarios.hold(state);
            requireUnchanged(state.forecast(List.of()), held.forecast(List.of()));
            requireUnchanged(state.own(), held.own());
            if (edited.equals(held.own())) {
                return held;
            }
            String name = state.scenario().name();
            Revision revision = journal.record(state.round(), name, Action.SCENARIO_EDITED, caller, edit.reason());
            store.add(new ParameterSet(revision, state.scenario(), edited));
            return scenarios.current(state.round(), name);
        };
    }

    /** Refuses a change whose check was made on something that another request has changed since. */
    static void requireUnchanged(@Nullable Object checked, @Nullable Object held) {
        if (!Objects.equals(checked, held)) {
            throw ProblemException.conflict("The round changed while this request was being checked", "Send it again.");
        }
    }
}
