package io.obriy.scenario.opening;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.obriy.kit.security.Caller;
import io.obriy.scenario.round.Assuming;
import io.obriy.scenario.round.IfMatch;
import io.obriy.scenario.round.NewRound;
import io.obriy.scenario.round.Round;
import io.obriy.scenario.round.RoundReply;
import io.obriy.scenario.round.Rounds;
import io.obriy.scenario.round.Scenario;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.round.Settings;
import io.obriy.scenario.tune.CarryOver;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.scenario.upstream.ForecastSpec;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Plans a new round, on its own or from an earlier one, and then stores it whole. */
@Component
class Opening {

    private final Rounds rounds;
    private final Scenarios scenarios;
    private final Pinning pinning;
    private final Assuming assuming;
    private final Inheritance inheritance;
    private final CarryOver carryOver;
    private final ForecastService forecasts;

    Opening(
            Rounds rounds,
            Scenarios scenarios,
            Pinning pinning,
            Assuming assuming,
            Inheritance inheritance,
            CarryOver carryOver,
            ForecastService forecasts) {
        this.carryOver = carryOver;
        this.rounds = rounds;
        this.scenarios = scenarios;
        this.pinning = pinning;
        this.assuming = assuming;
        this.inheritance = inheritance;
        this.forecasts = forecasts;
    }

    /** A new round, and for one that was started from another, what it took over. */
    @Schema(name = "OpenedRound")
    record Opened(
            @JsonUnwrapped RoundReply round,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            CarryAccount carryOver) {}

    /** A scenario of the earlier round as it will be in the new one. */
    private record Heir(Scenario scenario, Settings settings, ForecastSpec spec, CarryOver.Plan tunes) {}

    /** Asks the other services, and gives the step that stores the round in the caller's transaction. */
    Supplier<Opened> plan(Caller caller, NewRound request) {
        List<ScenarioState> earlier = earlier(caller, request);
        ForecastSpec pinned = pinning.resolve(
                caller, request, earlier.isEmpty() ? null : earlier.get(0).inherited());
        CarryAccount account = CarryAccount.empty();
        Settings baseline = baseline(
                caller,
                request,
                earlier.isEmpty() ? Settings.NONE : earlier.get(0).own(),
                pinned,
                account);
        Map<String, Heir> heirs = new LinkedHashMap<>();
        for (ScenarioState old : earlier) {
            String name = old.scenario().name();
            Heir parent = heirs.get(old.scenario().parent());
            ForecastSpec inherited = parent == null ? pinned : parent.spec();
            Settings settings =
                    parent == null ? baseline : inheritance.keep(caller, name, old.own(), inherited, account);
            ForecastSpec spec = settings.over(inherited);
            CarryOver.Plan tunes = carryOver.plan(caller, old, spec);
            tunes.leftBehind().forEach(left -> account.leave(name, left));
            heirs.put(name, new Heir(old.scenario(), settings, spec, tunes));
        }
        return () -> {
            IfMatch.ignore();
            Round round = rounds.create(caller, request, pinned, baseline);
            heirs.values().forEach(heir -> account.carried().addAll(store(caller, round, heir)));
            return new Opened(rounds.describe(caller, round, null), earlier.isEmpty() ? null : account);
        };
    }

    private List<ScenarioState> earlier(Caller caller, NewRound request) {
        String from = request.from();
        if (from == null) {
            return List.of();
        }
        Round round = Pinning.blaming("from", () -> rounds.find(caller, from));
        if (request.start().firstDay().isBefore(round.start().firstDay())) {
            throw new InvalidInputException(Fault.inField(
                    "start", "The round '" + from + "' starts later, in " + round.start(), "Start then or after."));
        }
        return scenarios.all(round);
    }

    /** What the request states replaces what the earlier baseline did. */
    private Settings baseline(
            Caller caller, NewRound request, Settings old, ForecastSpec pinned, CarryAccount account) {
        var unstated = new Settings(
                request.parameters() == null ? old.parameters() : Map.of(),
                request.assumptions() == null ? old.assumptions() : null);
        Settings kept = inheritance.keep(caller, Scenario.BASELINE, unstated, pinned, account);
        Map<String, Double> parameters = Objects.requireNonNullElse(request.parameters(), kept.parameters());
        if (request.assumptions() == null) {
            return new Settings(parameters, kept.assumptions());
        }
        var faults = new Faults();
        var settings = new Settings(parameters, assuming.resolve(caller, request.assumptions(), pinned, faults));
        faults.addAll(forecasts.faults(caller, settings.over(pinned)));
        faults.throwIfAny();
        return settings;
    }

    private List<CarryOver.Carried> store(Caller caller, Round round, Heir heir) {
        String name = heir.scenario().name();
        String parent = heir.scenario().parent();
        ScenarioState state = parent == null
                ? scenarios.current(round, name)
                : scenarios.create(caller, round, name, parent, heir.settings(), "Carried over from the earlier round");
        return carryOver.store(caller, state, heir.tunes());
    }
}
