package io.obriy.scenario.round;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Role;
import io.obriy.scenario.upstream.DataService;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.scenario.upstream.Refusals;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Opens rounds, and decides who may see one. */
@Component
class Rounds {

    private final RoundStore store;
    private final Journal journal;
    private final ForecastService forecasts;
    private final DataService data;

    Rounds(RoundStore store, Journal journal, ForecastService forecasts, DataService data) {
        this.store = store;
        this.journal = journal;
        this.forecasts = forecasts;
        this.data = data;
    }

    /** A round that the caller may not see is answered as one that does not exist. */
    Round find(Caller caller, String name) {
        return store.round(name)
                .filter(round -> maySee(caller))
                .orElseThrow(() -> ProblemException.notFound(
                        "There is no round named '" + name + "'", Names.suggest(name, visibleTo(caller))));
    }

    /** Their names, newest first. */
    List<String> visibleTo(Caller caller) {
        return maySee(caller) ? store.newestRoundsFirst() : List.of();
    }

    /** A forecast is market-sensitive until it is published. */
    private static boolean maySee(Caller caller) {
        return caller.has(Role.CONTRIBUTOR);
    }

    /** Checks a request, and asks the other services what to pin. It stores nothing. */
    ForecastSpec resolve(Caller caller, NewRound request) {
        var faults = new Faults();
        Optional<ForecastSpec> resolved = Refusals.blaming(
                        "model", faults, () -> forecasts.model(caller, request.model()))
                .map(model -> pin(caller, request, model, faults));
        faults.throwIfAny();
        return resolved.orElseThrow();
    }

    private ForecastSpec pin(Caller caller, NewRound request, ForecastService.LatestModel model, Faults faults) {
        Function<@Nullable PinnedData, ForecastSpec> on = pinned -> new ForecastSpec(
                request.model(), model.version(), pinned, request.start(), request.horizon(), Map.of(), List.of());
        List<Fault> ofSpan = forecasts.faults(caller, on.apply(null));
        faults.addAll(ofSpan);
        String recipe = request.recipe() == null ? model.recipe() : request.recipe();
        if (recipe == null && request.asOf() != null) {
            faults.add(Fault.inField(
                    "recipe",
                    "The model '" + request.model() + "' has no recipe, so asOf would pin nothing",
                    "Name the recipe that makes its data."));
        }
        if (recipe == null || !ofSpan.isEmpty()) {
            return on.apply(null);
        }
        String blamed = request.recipe() != null ? "recipe" : "asOf";
        return on.apply(
                Refusals.blaming(blamed, faults, () -> data.pin(caller, recipe, request.asOf(), request.start()))
                        .orElse(null));
    }

    /** Stores a round with its baseline, in the caller's transaction. */
    Round create(Caller caller, String name, ForecastSpec spec) {
        store.lock(name);
        if (store.round(name).isPresent()) {
            throw ProblemException.conflict("There is already a round named '" + name + "'", "Choose another name.");
        }
        Round round = store.add(new Round(name, spec.model(), spec.start(), spec.horizon()));
        Revision first = journal.record(round, null, Action.ROUND_CREATED, caller, null);
        store.add(new Pin(first, spec.modelVersion(), spec.data()));
        store.add(new Scenario(first, Scenario.BASELINE, null));
        return round;
    }

    RoundReply describe(Round round) {
        int revision = store.lastRevision(round);
        return RoundReply.of(round, revision, store.pin(round, revision), store.scenarios(round, revision));
    }
}
