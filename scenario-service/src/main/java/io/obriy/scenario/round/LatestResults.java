package io.obriy.scenario.round;

import io.obriy.kit.security.Caller;
import io.obriy.series.fault.Fault;
import java.util.List;
import java.util.Optional;

/** What a scenario's tunes and runs say of it. Both are built on scenarios, so this package cannot name them. */
public interface LatestResults {

    /** The latest run of the state's revision or of an earlier one. */
    Optional<Result> latest(ScenarioState state);

    /** What the model finds wrong with the scenario and the tunes that it applies. */
    List<Fault> faults(Caller caller, ScenarioState state);
}
