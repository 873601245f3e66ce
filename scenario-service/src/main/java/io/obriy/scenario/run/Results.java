package io.obriy.scenario.run;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.scenario.round.LatestResults;
import io.obriy.scenario.round.Result;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.tune.AppliedTunes;
import io.obriy.scenario.tune.Tunes;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.series.fault.Fault;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** The runs of scenarios, and whether each still stands for its scenario. */
@Component
public class Results implements LatestResults {

    private final ScenarioRunRepository runs;
    private final Scenarios scenarios;
    private final Tunes tunes;
    private final ForecastService forecasts;

    Results(ScenarioRunRepository runs, Scenarios scenarios, Tunes tunes, ForecastService forecasts) {
        this.runs = runs;
        this.scenarios = scenarios;
        this.tunes = tunes;
        this.forecasts = forecasts;
    }

    @Override
    public Optional<Result> latest(ScenarioState state) {
        return runs.findFirstByScenarioIdAndRevisionLessThanEqual(
                        state.scenario().id(), state.revision(), ScenarioRunRepository.LATEST_FIRST)
                .map(run -> resultOf(state, run));
    }

    /** As {@link #latest}, or a problem of type not-found. */
    public Result requireLatest(ScenarioState state) {
        return latest(state)
                .orElseThrow(() -> ProblemException.notFound(
                        "The scenario '" + state.scenario().name() + "' has not been run",
                        "POST to " + state.locate("runs") + "."));
    }

    /** The ids of all the scenario's runs. */
    public List<UUID> all(ScenarioState state) {
        return runs.findAllByScenarioId(state.scenario().id()).stream()
                .map(ScenarioRun::runId)
                .toList();
    }

    @Override
    public List<Fault> faults(Caller caller, ScenarioState state) {
        AppliedTunes applied = tunes.applied(state);
        return applied.byId(forecasts.faults(caller, state.forecast(applied.tunes())));
    }

    Result find(ScenarioState state, UUID id) {
        return runs.findByScenarioIdAndRunId(state.scenario().id(), id)
                .map(run -> resultOf(state, run))
                .orElseThrow(() -> ProblemException.notFound(
                        "The scenario '" + state.scenario().name() + "' has no run " + id,
                        "List its runs at " + state.locate("runs") + "."));
    }

    /** Inputs are compared, not revisions: a proposal, or a change that was undone, leaves a result current. */
    Result resultOf(ScenarioState state, ScenarioRun run) {
        boolean stale = run.revision() != state.revision()
                && !inputs(scenarios.at(state.round(), state.scenario().name(), run.revision()))
                        .equals(inputs(state));
        return new Result(run.runId(), run.revision(), stale);
    }

    private Inputs inputs(ScenarioState state) {
        AppliedTunes applied = tunes.applied(state);
        return new Inputs(state.forecast(applied.tunes()), applied.ids());
    }

    private record Inputs(ForecastSpec forecast, List<UUID> tunes) {}
}
