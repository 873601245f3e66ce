package io.obriy.scenario.tune;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.problem.ProblemType;
import io.obriy.kit.security.Caller;
import io.obriy.scenario.round.RequestFields;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Names;
import io.obriy.series.tune.Tune;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** What a tune must pass to be proposed, and to be accepted. */
@Component
class Review {

    private final Tunes tunes;
    private final Scenarios scenarios;
    private final ForecastService forecasts;

    Review(Tunes tunes, Scenarios scenarios, ForecastService forecasts) {
        this.tunes = tunes;
        this.scenarios = scenarios;
        this.forecasts = forecasts;
    }

    /** The proposed tune, if it is well formed, has a reason and fits the round's model. */
    Tune checkProposal(Caller caller, ScenarioState state, Proposal proposal) {
        var faults = new RequestFields();
        Optional<Tune> tune = proposal.read(faults);
        tune.ifPresent(wellFormed -> faults.addAll(faultsOf(caller, state, wellFormed)));
        faults.throwIfAny();
        return tune.orElseThrow();
    }

    /** The faults of a tune on its own, with their fields as in the request that proposed it. */
    private List<Fault> faultsOf(Caller caller, ScenarioState state, Tune tune) {
        return forecasts.faults(caller, state.forecast(List.of(tune))).stream()
                .map(fault -> {
                    String field = Objects.toString(fault.field(), "").replaceFirst("^tunes(\\[0]\\.?)?", "");
                    return field.isEmpty()
                            ? Fault.of(fault.cause(), fault.remedy())
                            : Fault.inField(field, fault.cause(), fault.remedy());
                })
                .toList();
    }

    /** Asks the model whether the tune can be met together with those that the scenario applies already. */
    void checkAcceptable(Caller caller, ScenarioState state, StoredTune tune) {
        refuseRivals(state, tune);
        AppliedTunes together = tunes.applied(
                state, other -> other.isAccepted() || other.tune().id().equals(tune.id()));
        List<Fault> faults = forecasts.faults(caller, state.forecast(together.tunes()));
        if (!faults.isEmpty()) {
            throw new ProblemException(ProblemType.CONFLICT, together.byId(faults));
        }
    }

    /** Records a decision in the caller's transaction. To repeat the last one changes nothing. */
    TuneHistory decide(Caller caller, ScenarioState earlier, String id, Decision decision) {
        ScenarioState state = scenarios.hold(earlier);
        TuneHistory history = tunes.find(state, id);
        Status outcome = decision.decision().outcome();
        String comment = decision.comment();
        if (history.latest().status() == outcome
                && (comment == null
                        || comment.equals(history.latest().revision().comment()))) {
            return history;
        }
        if (outcome == Status.ACCEPTED) {
            refuseRivals(state, history.tune());
        }
        return history.then(tunes.record(caller, state, history.tune(), outcome, comment));
    }

    /** A person chooses between two tunes on one variable and period; the order of arrival never does. */
    private void refuseRivals(ScenarioState state, StoredTune tune) {
        List<Fault> conflicts = tunes.ofLineage(state).stream()
                .filter(other -> other.isAccepted() && other.belongsTo(state.scenario()))
                .filter(other -> !other.tune().id().equals(tune.id()))
                .flatMap(other -> conflict(tune.content(), other).stream())
                .toList();
        if (!conflicts.isEmpty()) {
            throw new ProblemException(ProblemType.CONFLICT, conflicts);
        }
    }

    private static Optional<Fault> conflict(Tune tune, TuneHistory accepted) {
        Tune rival = accepted.tune().content();
        List<String> shared = tune.values().keySet().stream()
                .filter(rival.values()::containsKey)
                .map(Period::toString)
                .toList();
        if (!rival.variable().equals(tune.variable()) || shared.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Fault.of(
                "The accepted tune " + accepted.tune().id() + " by "
                        + accepted.proposal().author().name() + " also sets " + tune.variable() + " in "
                        + Names.list(shared),
                "Reject that tune first, or keep it and reject this one."));
    }
}
