package io.obriy.scenario.round;

import io.obriy.kit.openapi.Answers;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.AsOf;
import io.obriy.kit.web.Idempotency;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.scenario.upstream.DataService;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.scenario.upstream.PinnedData;
import io.obriy.scenario.upstream.Refusals;
import io.obriy.series.fault.Faults;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Rounds")
class RefreshRoutes {

    private final Rounds rounds;
    private final Scenarios scenarios;
    private final RoundStore store;
    private final Journal journal;
    private final Assuming assuming;
    private final DataService data;
    private final Idempotency idempotency;

    RefreshRoutes(
            Rounds rounds,
            Scenarios scenarios,
            RoundStore store,
            Journal journal,
            Assuming assuming,
            DataService data,
            Idempotency idempotency) {
        this.rounds = rounds;
        this.scenarios = scenarios;
        this.store = store;
        this.journal = journal;
        this.assuming = assuming;
        this.data = data;
        this.idempotency = idempotency;
    }

    /**
     * A request for newer data.
     *
     * @param asOf by default, now
     * @param recipeVersion by default, the one pinned
     */
    record Refresh(
            @Nullable AsOf asOf,
            @Nullable Integer recipeVersion,
            @Nullable String reason) {
        Refresh {
            var fields = new RequestFields();
            fields.checkRemark("reason", reason);
            fields.throwIfAny();
        }
    }

    @PostMapping("/api/v1/rounds/{round}/refresh")
    @Requires(Role.FORECASTER)
    @Operation(summary = "Pin the data again, with the assumptions that come from recipes, as a new revision")
    @Answers(headers = HttpHeaders.ETAG)
    ResponseEntity<RoundReply> refreshData(
            Caller caller,
            IdempotencyKey key,
            @PathVariable String round,
            @RequestBody(required = false) @Nullable Refresh body) {
        Refresh request = body == null ? new Refresh(null, null, null) : body;
        Round found = rounds.find(caller, round);
        RoundReply refreshed = idempotency
                .recall(key, request, RoundReply.class)
                .orElseGet(() -> idempotency.once(key, request, RoundReply.class, refreshing(caller, found, request)));
        return ResponseEntity.ok().eTag(IfMatch.tag(refreshed.revision())).body(refreshed);
    }

    /** Asks the data service, and gives the step that stores its answers. */
    private Supplier<RoundReply> refreshing(Caller caller, Round round, Refresh request) {
        journal.requireOpen(round);
        List<ScenarioState> before = scenarios.all(round);
        ForecastSpec pinned = repin(caller, before.get(0).inherited(), request);
        var faults = new Faults();
        Map<Scenario, Settings> reread = new LinkedHashMap<>();
        for (ScenarioState state : before) {
            Assumptions stated = state.own().assumptions();
            if (stated != null && stated.recipe() != null) {
                reread.put(
                        state.scenario(),
                        new Settings(state.own().parameters(), assuming.read(caller, stated, pinned, faults)));
            }
        }
        faults.throwIfAny();
        return () -> {
            rounds.hold(round);
            Editing.requireUnchanged(basis(before), basis(scenarios.all(round)));
            Revision revision = journal.record(round, null, Action.DATA_REFRESHED, caller, request.reason());
            store.add(new Pin(revision, pinned));
            reread.forEach((scenario, settings) -> store.add(new ParameterSet(revision, scenario, settings)));
            return rounds.describe(caller, round, null);
        };
    }

    private ForecastSpec repin(Caller caller, ForecastSpec spec, Refresh request) {
        PinnedData old = spec.data();
        if (old == null) {
            throw ProblemException.conflict(
                    "The round pins no data, as its model has no recipe", "Open a round that names one.");
        }
        var faults = new Faults();
        int version = Objects.requireNonNullElse(request.recipeVersion(), old.version());
        Map<String, String> members = new TreeMap<>();
        old.members().forEach((member, own) -> members.put(member, own.recipe()));
        Optional<PinnedData> fresh = Refusals.blaming(
                request.recipeVersion() == null ? "asOf" : "recipeVersion",
                faults,
                () -> data.pinMembers(
                        caller,
                        data.pin(caller, old.recipe(), version, request.asOf(), spec.start()),
                        members,
                        member -> Objects.requireNonNull(old.members().get(member))
                                .version(),
                        spec.start()));
        faults.throwIfAny();
        return spec.withData(fresh.orElseThrow());
    }

    private static List<Object> basis(List<ScenarioState> states) {
        return List.of(
                states.get(0).inherited(),
                states.stream().map(ScenarioState::own).toList());
    }
}
