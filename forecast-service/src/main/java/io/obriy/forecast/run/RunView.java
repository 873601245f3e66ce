package io.obriy.forecast.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.obriy.forecast.kind.Inputs;
import io.obriy.forecast.kind.RunRequest;
import io.obriy.kit.problem.Problem;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A run as clients see it. Its JSON goes out as it was stored, so a later release cannot respell an old run. */
record RunView(
        @JsonUnwrapped RunSummary summary,
        @Nullable String releasedBy,
        @Nullable Instant releasedAt,
        @Nullable String engineVersion,

        @JsonRawValue @Schema(implementation = RunRequest.class)
        String request,

        @JsonRawValue @Schema(implementation = Inputs.class) String inputs,

        @JsonRawValue @Schema(implementation = String[].class)
        String warnings,

        @JsonRawValue @Schema(implementation = Problem.class) @Nullable
        String error,

        @JsonRawValue @Schema(implementation = Object.class) @Nullable
        String result,

        @JsonRawValue
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Schema(implementation = ArchivedRun.Origin.class)
        @Nullable
        String imported) {

    static RunView of(Run run) {
        return new RunView(
                RunSummary.of(run),
                run.releasedBy,
                run.releasedAt,
                run.engineVersion,
                run.request,
                run.inputs,
                run.warnings,
                run.error,
                run.result,
                run.imported);
    }
}
