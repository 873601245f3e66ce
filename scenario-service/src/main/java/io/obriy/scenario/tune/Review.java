package io.obriy.scenario.tune;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.problem.ProblemType;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Role;
import io.obriy.scenario.round.Author;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** The steps in a tune's life. Each holds the round in the caller's transaction, so it acts on what it has just read. */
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

    /** An accepted tune holds until its successor is accepted, so that a correction leaves no gap in the forecast. */
    List<UUID> propose(Caller caller, ScenarioState earlier, List<Draft> drafts) {
        ScenarioState state = scenarios.hold(earlier);
        Ledger ledger = tunes.ledger(state);
        List<UUID> ids = new ArrayList<>();
        Set<UUID> replaced = new HashSet<>();
        for (Draft draft : drafts) {
            Optional<TuneHistory> old = Optional.ofNullable(draft.supersedes()).map(id -> ledger.find(id.toString()));
            old.ifPresent(tune -> checkSupersedable(caller, ledger, tune, replaced));
            UUID id = tunes.propose(caller, state, draft, null).id();
            old.filter(tune -> !tune.isAccepted())
                    .ifPresent(tune -> tunes.record(caller, state, tune.tune(), Status.SUPERSEDED, draft.reason(), id));
            ids.add(id);
        }
        return ids;
    }

    private static void checkSupersedable(Caller caller, Ledger ledger, TuneHistory tune, Set<UUID> replaced) {
        requireOwner(caller, tune, "supersede");
        requireOpen(tune);
        ledger.successor(tune).ifPresent(next -> {
            throw ProblemException.conflict(
                    "The tune " + next.id() + " already waits to supersede " + tune.id(),
                    "Supersede or withdraw that one.");
        });
        if (!replaced.add(tune.id())) {
            throw new InvalidInputException(Fault.inField(
                    "supersedes", "Two tunes of the request supersede " + tune.id(), "Let one of them do so."));
        }
    }

    UUID withdraw(Caller caller, ScenarioState earlier, String id, Remark remark) {
        ScenarioState state = scenarios.hold(earlier);
        TuneHistory tune = tunes.ledger(state).find(id);
        requireOwner(caller, tune, "withdraw");
        if (tune.status() != Status.WITHDRAWN) {
            requireOpen(tune);
            tunes.record(caller, state, tune.tune(), Status.WITHDRAWN, remark.comment(), null);
        }
        return tune.id();
    }

    /** To repeat the last decision changes nothing. */
    UUID decide(Caller caller, ScenarioState earlier, String id, Decision decision) {
        ScenarioState state = scenarios.hold(earlier);
        Ledger ledger = tunes.ledger(state);
        TuneHistory tune = ledger.find(id);
        requireOpen(tune);
        Status outcome = decision.decision().outcome();
        String comment = decision.comment();
        if (outcome == Status.ACCEPTED) {
            makeRoom(caller, ledger, tune, decision);
        }
        if (tune.status() != outcome
                || (comment != null && !comment.equals(tune.latest().revision().comment()))) {
            tunes.record(caller, state, tune.tune(), outcome, comment, null);
        }
        return tune.id();
    }

    /** Those that give way go first, so that no revision of the scenario has two accepted tunes on one period. */
    private void makeRoom(Caller caller, Ledger ledger, TuneHistory tune, Decision decision) {
        List<TuneHistory> losers = losers(ledger, tune, decision);
        List<TuneHistory> older =
                ledger.predecessors(tune).stream().filter(TuneHistory::isLive).toList();
        ledger.successor(tune).filter(TuneHistory::isAccepted).ifPresent(next -> {
            throw ProblemException.conflict(
                    "The accepted tune " + next.id() + " is a later version of this one", "Reject it first.");
        });
        List<Fault> unsettled = ledger.rivals(tune).stream()
                .filter(rival -> rival.isAccepted() && !losers.contains(rival))
                .map(rival -> conflict(tune, rival))
                .toList();
        if (!unsettled.isEmpty()) {
            throw new ProblemException(ProblemType.CONFLICT, unsettled);
        }
        AppliedTunes together = ledger.applied(
                other -> other.equals(tune)
                        || (ledger.counts(other) && !losers.contains(other) && !older.contains(other)),
                List.of());
        List<Fault> faults = forecasts.faults(caller, ledger.state().forecast(together.tunes()));
        if (!faults.isEmpty()) {
            throw new ProblemException(ProblemType.CONFLICT, together.byId(faults));
        }
        losers.forEach(loser ->
                tunes.record(caller, ledger.state(), loser.tune(), Status.REJECTED, decision.comment(), tune.id()));
        older.forEach(old ->
                tunes.record(caller, ledger.state(), old.tune(), Status.SUPERSEDED, decision.comment(), tune.id()));
    }

    /** The live tunes that the decision names to give way. They need not share a period: two may need one shock. */
    private static List<TuneHistory> losers(Ledger ledger, TuneHistory tune, Decision decision) {
        List<TuneHistory> named =
                decision.displaced().stream().map(ledger::find).distinct().toList();
        if (named.contains(tune)) {
            throw new InvalidInputException(
                    Fault.inField("inPlaceOf", "A tune cannot take its own place", "Name its rivals."));
        }
        return named.stream()
                .filter(other -> other.isLive() && !ledger.predecessors(tune).contains(other))
                .toList();
    }

    private static Fault conflict(TuneHistory tune, TuneHistory rival) {
        List<String> shared = Contents.shared(tune.content(), rival.content()).stream()
                .map(Period::toString)
                .toList();
        return Fault.of(
                "The accepted tune " + rival.id() + " by " + rival.author().name() + " also sets "
                        + tune.content().variable() + " in " + Names.list(shared),
                "Accept this one with \"inPlaceOf\": [\"" + rival.id() + "\"], or reject it.");
    }

    private static void requireOwner(Caller caller, TuneHistory tune, String verb) {
        Author author = tune.author();
        boolean sameTeam = author.team() != null && author.team().equals(caller.team());
        if (!sameTeam && !author.subject().equals(caller.subject()) && !caller.has(Role.FORECASTER)) {
            throw ProblemException.forbidden(
                    "Only " + author.name() + ", their team or a forecaster can " + verb + " the tune " + tune.id(),
                    "Propose a tune of your own, and a forecaster will choose.");
        }
    }

    private static void requireOpen(TuneHistory tune) {
        if (tune.status() == Status.WITHDRAWN || tune.status() == Status.SUPERSEDED) {
            UUID next = tune.latest().counterpart();
            throw ProblemException.conflict(
                    "The tune " + tune.id() + " is " + tune.status(),
                    next == null ? "Propose it anew." : "Turn to its successor, " + next + ".");
        }
    }
}
