package io.obriy.scenario.change;

import io.obriy.kit.openapi.Answers;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.kit.web.PreferredWait;
import io.obriy.scenario.round.Result;
import io.obriy.scenario.round.Round;
import io.obriy.scenario.round.Rounds;
import io.obriy.scenario.round.Scenario;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.run.Results;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/api/v1/rounds/{round}/scenarios/{scenario}/change")
@Tag(name = "Changes")
@Requires(Role.READER)
class ChangeRoutes {

    private static final PreferredWait USUAL_WAIT = new PreferredWait(Duration.ofSeconds(60));

    /** A scenario's latest run. */
    @Schema(name = "ComparedRun")
    record End(String round, String scenario, UUID run, int revision, boolean stale) {}

    /** The comparison is a run, in the forecast service's own words. */
    @Schema(name = "ScenarioChange")
    record Change(
            End from, End to, @Schema(ref = "ComparisonRun") JsonNode comparison) {}

    private final Rounds rounds;
    private final Scenarios scenarios;
    private final Results results;
    private final ForecastService forecasts;

    ChangeRoutes(Rounds rounds, Scenarios scenarios, Results results, ForecastService forecasts) {
        this.rounds = rounds;
        this.scenarios = scenarios;
        this.results = results;
        this.forecasts = forecasts;
    }

    @GetMapping
    @Operation(
            summary = "Read why the forecast differs from another scenario's, by default the previous round's baseline")
    @Answers(status = {200, 202})
    ResponseEntity<Change> readChange(
            Caller caller,
            PreferredWait wait,
            @PathVariable String round,
            @PathVariable String scenario,
            @RequestParam(required = false) @Nullable String fromRound,
            @RequestParam(required = false) @Nullable String fromScenario,
            @RequestParam(required = false) @Nullable List<String> names) {
        Change change = compare(caller, scenarios.find(caller, round, scenario), fromRound, fromScenario, wait);
        if (names != null
                && !names.isEmpty()
                && change.comparison.at("/result/variables") instanceof ObjectNode variables) {
            keep(names, variables);
        }
        boolean ended = new ForecastService.RunState(change.comparison).hasEnded();
        return ResponseEntity.status(ended ? HttpStatus.OK : HttpStatus.ACCEPTED)
                .body(change);
    }

    @GetMapping("/series")
    @Operation(summary = "Read the same change and its parts as a databank")
    @Answers(headers = Result.STALE_HEADER)
    ResponseEntity<byte[]> readChangeSeries(
            Caller caller,
            PreferredWait wait,
            @PathVariable String round,
            @PathVariable String scenario,
            @RequestParam(required = false) @Nullable String fromRound,
            @RequestParam(required = false) @Nullable String fromScenario,
            DatabankQuery query) {
        Change change = compare(caller, scenarios.find(caller, round, scenario), fromRound, fromScenario, wait);
        UUID id = UUID.fromString(change.comparison.required("id").asString());
        ResponseEntity<byte[]> series = forecasts.view(caller, id, "series", query.parameters());
        return ResponseEntity.status(series.getStatusCode())
                .headers(series.getHeaders())
                .header(Result.STALE_HEADER, String.valueOf(change.from.stale || change.to.stale))
                .body(series.getBody());
    }

    private Change compare(
            Caller caller,
            ScenarioState state,
            @Nullable String fromRound,
            @Nullable String fromScenario,
            PreferredWait wait) {
        String round = fromRound != null
                ? fromRound
                : fromScenario != null ? state.round().name() : previous(caller, state.round());
        End from = latest(scenarios.find(caller, round, Objects.requireNonNullElse(fromScenario, Scenario.BASELINE)));
        End to = latest(state);
        return new Change(
                from,
                to,
                forecasts
                        .change(caller, from.run, to.run, wait.isRequested() ? wait : USUAL_WAIT)
                        .json());
    }

    /** One that the caller may not see is answered as none, so that its name stays hidden. */
    private String previous(Caller caller, Round round) {
        String previous = round.predecessor();
        if (previous == null || !rounds.visibleTo(caller).contains(previous)) {
            throw ProblemException.notFound(
                    "The round '" + round.name() + "' has no previous round to compare with",
                    "Name one with fromRound, or a scenario of this round with fromScenario.");
        }
        return previous;
    }

    private End latest(ScenarioState state) {
        Result result = results.requireLatest(state);
        return new End(state.round().name(), state.scenario().name(), result.run(), result.revision(), result.stale());
    }

    private static void keep(List<String> names, ObjectNode variables) {
        List<String> known = List.copyOf(variables.propertyNames());
        Faults faults = new Faults();
        names.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> faults.add(Fault.inField(
                        "names", "The comparison has no variable '" + name + "'", Names.suggest(name, known))));
        faults.throwIfAny();
        variables.retain(names);
    }
}
