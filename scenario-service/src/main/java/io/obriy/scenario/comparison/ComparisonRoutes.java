package io.obriy.scenario.comparison;

import io.obriy.kit.openapi.Answers;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.scenario.round.Result;
import io.obriy.scenario.round.Rounds;
import io.obriy.scenario.round.Scenario;
import io.obriy.scenario.round.ScenarioState;
import io.obriy.scenario.round.Scenarios;
import io.obriy.scenario.run.Results;
import io.obriy.scenario.upstream.ForecastService;
import io.obriy.series.Databank;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import io.obriy.series.format.SeriesJson;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Scenarios")
class ComparisonRoutes {

    private static final List<String> SHOWN = List.of("levels", "differences", "both");

    private final Rounds rounds;
    private final Scenarios scenarios;
    private final Results results;
    private final ForecastService forecasts;

    ComparisonRoutes(Rounds rounds, Scenarios scenarios, Results results, ForecastService forecasts) {
        this.rounds = rounds;
        this.scenarios = scenarios;
        this.results = results;
        this.forecasts = forecasts;
    }

    /**
     * The table, and the runs behind it.
     *
     * @param notRun the scenarios that were left out, as they have no run
     */
    record Comparison(String against, List<Column> scenarios, List<String> notRun, List<SeriesJson> series) {}

    @Schema(name = "ComparedScenario")
    record Column(String scenario, UUID run, int revision, boolean stale) {}

    @GetMapping("/api/v1/rounds/{round}/comparison")
    @Requires(Role.READER)
    @Operation(
            summary =
                    "Read the scenarios' latest results side by side, by period or by year, as levels and differences")
    @Answers(json = Comparison.class, headers = Result.STALE_HEADER)
    ResponseEntity<Object> compareScenarios(
            Caller caller,
            @PathVariable String round,
            @RequestParam(name = "scenarios", required = false) @Nullable List<String> wanted,
            @RequestParam(defaultValue = Scenario.BASELINE) String against,
            @RequestParam(defaultValue = "both") String show,
            @RequestParam(defaultValue = "none") String annual,
            @RequestParam(defaultValue = "none") String transform,
            DatabankQuery query) {
        Map<String, ScenarioState> states = new LinkedHashMap<>();
        scenarios
                .all(rounds.find(caller, round))
                .forEach(state -> states.put(state.scenario().name(), state));
        List<String> named = wanted == null ? List.of() : wanted;
        check(List.copyOf(states.keySet()), named, against, show);
        List<String> notRun = named.isEmpty()
                ? states.keySet().stream()
                        .filter(name -> results.latest(Objects.requireNonNull(states.get(name)))
                                .isEmpty())
                        .toList()
                : List.of();
        Stream<String> chosen =
                named.isEmpty() ? states.keySet().stream().filter(name -> !notRun.contains(name)) : named.stream();

        boolean plain = annual.equals("none") && transform.equals("none");
        Map<String, String> parameters =
                new DatabankQuery(query.names(), query.from(), query.to(), DatabankQuery.Format.JSON).parameters();
        if (!plain) {
            parameters.putAll(Map.of("annual", annual, "transform", transform));
        }
        List<Column> columns = new ArrayList<>();
        Map<String, Databank> banks = new LinkedHashMap<>();
        for (String name : Stream.concat(Stream.of(against), chosen).distinct().toList()) {
            Result result = results.requireLatest(Objects.requireNonNull(states.get(name)));
            columns.add(new Column(name, result.run(), result.revision(), result.stale()));
            banks.put(name, forecasts.databank(caller, result.run(), plain ? "series" : "annual", parameters));
        }
        Databank table = new SideBySide(banks, against, Objects.requireNonNull(banks.get(against)))
                .table(!show.equals("differences"), !show.equals("levels"));
        ResponseEntity<Object> reply = query.withoutNames()
                .reply(round + "-comparison", table, series -> new Comparison(against, columns, notRun, series));
        return ResponseEntity.ok()
                .headers(reply.getHeaders())
                .header(Result.STALE_HEADER, String.valueOf(columns.stream().anyMatch(Column::stale)))
                .body(reply.getBody());
    }

    private static void check(List<String> known, List<String> named, String against, String show) {
        var faults = new Faults();
        named.forEach(name -> requireOneOf(known, "scenarios", name, faults));
        requireOneOf(known, "against", against, faults);
        requireOneOf(SHOWN, "show", show, faults);
        faults.throwIfAny();
    }

    private static void requireOneOf(List<String> choices, String field, String given, Faults faults) {
        if (!choices.contains(given)) {
            faults.add(Fault.inField(field, "There is no '" + given + "' to choose", Names.suggest(given, choices)));
        }
    }
}
