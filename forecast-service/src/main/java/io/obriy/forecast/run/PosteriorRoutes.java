package io.obriy.forecast.run;

import io.obriy.forecast.model.Estimates;
import io.obriy.forecast.model.ModelFamily;
import io.obriy.forecast.model.Models;
import io.obriy.forecast.model.ParameterSetView;
import io.obriy.kit.openapi.Answers;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@RestController
@RequestMapping(RunRoutes.PATH + "/{id}")
@Tag(name = "Runs")
class PosteriorRoutes {

    private static final List<String> STATISTICS = List.of("mean", "median", "mode");

    /** Its {@code statistic} is by default the mean, or the mode if that is all that was sought. */
    @Schema(name = "ParameterSetRequest", requiredProperties = "name")
    record SetRequest(
            @Nullable String name,
            @Nullable String statistic,
            @Nullable String description) {

        Faults check() {
            Faults faults = new Faults();
            if (name == null) {
                faults.add(Fault.inField("name", "The parameter set has no name", "Give it one."));
            }
            return faults;
        }
    }

    private final Results results;
    private final RunRows rows;
    private final StoredRuns stored;
    private final Models models;
    private final Estimates estimates;
    private final JsonMapper json;

    PosteriorRoutes(
            Results results, RunRows rows, StoredRuns stored, Models models, Estimates estimates, JsonMapper json) {
        this.results = results;
        this.rows = rows;
        this.stored = stored;
        this.models = models;
        this.estimates = estimates;
        this.json = json;
    }

    @GetMapping("/draws")
    @Requires(Role.READER)
    @Operation(summary = "Read an estimation's draws, in JSON or CSV")
    @Answers(json = DrawTable.class, files = "text/csv")
    ResponseEntity<Object> getRunDraws(
            @PathVariable UUID id,
            @RequestParam(defaultValue = "") List<String> names,
            @RequestParam(defaultValue = "1") int thin,
            @RequestParam(defaultValue = "json") String format,
            Caller caller) {
        if (!format.equals("json") && !format.equals("csv")) {
            throw new InvalidInputException(
                    Fault.inField("format", "Draws do not come as '" + format + "'", "Use json or csv."));
        }
        DrawTable table = DrawTable.of(results.draws(id, caller), names, thin);
        return format.equals("json")
                ? ResponseEntity.ok(table)
                : ResponseEntity.ok()
                        .contentType(MediaType.parseMediaType("text/csv;charset=UTF-8"))
                        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"run-" + id + "-draws.csv\"")
                        .body(table.toCsv());
    }

    @PostMapping("/parameter-sets")
    @Requires(Role.FORECASTER)
    @Operation(summary = "Save estimates or a grid search's winner as a parameter set (201), unless so saved (200)")
    @Answers(
            status = {200, 201},
            json = ParameterSetView.class)
    ResponseEntity<?> saveRunParameterSet(@PathVariable UUID id, @RequestBody SetRequest request, Caller caller) {
        Run run = rows.findById(results.succeeded(id, caller).id()).orElseThrow();
        if (run.kind.equals("grid-search")) {
            return saveWinner(run, request, caller);
        }
        if (!run.kind.equals("estimation")) {
            throw ProblemException.conflict(
                    "A run of kind " + run.kind + " estimates nothing", "Name an estimation or a grid search.");
        }
        ModelFamily family = models.load(Objects.requireNonNull(run.model), Objects.requireNonNull(run.modelVersion))
                .family();
        if (!family.estimatesItsParameters()) {
            throw ProblemException.conflict(
                    "The estimates of " + family.phrase() + " are not among its parameters",
                    "Name this run in the 'posterior' of another.");
        }
        JsonNode result = json.readTree(run.result);
        JsonNode estimated = result.path("parameters");
        List<String> known = STATISTICS.stream()
                .filter(name -> estimated.iterator().next().has(name))
                .toList();
        String statistic = Objects.requireNonNullElse(request.statistic(), known.get(0));
        Faults faults = request.check();
        if (!known.contains(statistic)) {
            faults.add(Fault.inField(
                    "statistic", "The estimation has no '" + statistic + "'", "It has " + Names.list(known) + "."));
        }
        faults.throwIfAny();
        Map<String, Double> values = new LinkedHashMap<>();
        estimated.forEachEntry(
                (name, estimate) -> values.put(name, estimate.path(statistic).asDouble()));
        result.path("shockSizes").forEachEntry((name, size) -> values.put(name, size.asDouble()));
        String origin = family == ModelFamily.SIMULTANEOUS ? "Least squares" : "Posterior " + statistic;
        return save(run, values, request, origin, caller);
    }

    private ResponseEntity<?> saveWinner(Run run, SetRequest request, Caller caller) {
        Faults faults = request.check();
        if (request.statistic() != null) {
            faults.add(Fault.inField("statistic", "A grid search has only its winner", "Leave the field out."));
        }
        faults.throwIfAny();
        Map<String, Double> values = new LinkedHashMap<>();
        json.readTree(run.result)
                .at("/winner/parameters")
                .forEachEntry((name, value) -> values.put(name, value.asDouble()));
        return save(run, values, request, "Winner of a grid search", caller);
    }

    private ResponseEntity<?> save(
            Run run, Map<String, Double> found, SetRequest request, String description, Caller caller) {
        // What was found holds only together with the values that were kept fixed.
        Map<String, Double> values = new LinkedHashMap<>(stored.request(run).overrides(models));
        values.putAll(found);
        return estimates.save(
                Objects.requireNonNull(run.model),
                Objects.requireNonNull(request.name()),
                values,
                Objects.requireNonNullElse(request.description(), description),
                run.id,
                caller);
    }
}
