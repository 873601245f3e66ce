package io.obriy.forecast.run;

import io.obriy.forecast.kind.Inputs;
import io.obriy.forecast.kind.Outcome;
import io.obriy.forecast.kind.Resolved;
import io.obriy.forecast.kind.RunRequest;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Scoring forecasts nothing and tells only of what its caller can read already, so a reader may ask for it. */
@RestController
@Tag(name = "Runs")
class EvaluationRoutes {
    /** What a run of the request would hold. Submitting the request, which leaves nothing open, stores one. */
    record UnstoredEvaluation(
            String engineVersion,
            RunRequest request,
            Inputs inputs,
            List<String> warnings,
            @Schema(ref = "EvaluationResult") Record result) {}

    private final StoredRuns stored;
    private final EngineVersion engine;

    EvaluationRoutes(StoredRuns stored, EngineVersion engine) {
        this.stored = stored;
        this.engine = engine;
    }

    @PostMapping("/api/v1/evaluations")
    @Requires(Role.READER)
    @Operation(
            operationId = "evaluateForecasts",
            summary = "Score forecasts as a run of the kind evaluation does, at once; nothing is stored")
    UnstoredEvaluation evaluate(@RequestBody RunRequest request, Caller caller) {
        if (!request.kind().equals("evaluation")) {
            throw new InvalidInputException(Fault.inField(
                    "kind", "Only an evaluation is computed here", "Submit other kinds to " + RunRoutes.PATH + "."));
        }
        Resolved resolved = request.resolve(stored.submission(caller));
        Outcome outcome = resolved.request().execute(stored.execution(resolved));
        return new UnstoredEvaluation(
                engine.text(),
                resolved.request(),
                resolved.inputs(),
                Stream.concat(resolved.warnings().stream(), outcome.warnings().stream())
                        .toList(),
                outcome.result());
    }
}
