package io.obriy.forecast.run;

import io.obriy.forecast.kind.Origin;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.series.Period;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** What each origin of a backtest was given. */
@RestController
@RequestMapping(RunRoutes.PATH + "/{id}/origins/{origin}")
@Requires(Role.READER)
@Tag(name = "Runs")
class OriginRoutes {

    private final Runs runs;
    private final OriginRows origins;

    OriginRoutes(Runs runs, OriginRows origins) {
        this.runs = runs;
        this.origins = origins;
    }

    @GetMapping
    @Operation(summary = "Read the forecast request and the inputs of one origin of a backtest")
    Origin.Plan getOrigin(@PathVariable UUID id, @PathVariable Period origin, Caller caller) {
        return find(id, origin, caller).plan();
    }

    @GetMapping("/data")
    @Operation(summary = "Read the observations that were known at one origin of a backtest")
    ResponseEntity<Object> getOriginData(
            @PathVariable UUID id, @PathVariable Period origin, DatabankQuery query, Caller caller) {
        return query.reply(
                "run-" + id + "-" + origin + "-data", find(id, origin, caller).data());
    }

    private Origin find(UUID id, Period origin, Caller caller) {
        return origins.find(runs.visible(id, caller).id(), origin)
                .orElseThrow(() -> ProblemException.notFound(
                        "The run has no origin " + origin,
                        "A backtest's origins run from its firstOrigin to its lastOrigin."));
    }
}
