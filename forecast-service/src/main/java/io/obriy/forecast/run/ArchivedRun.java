package io.obriy.forecast.run;

import io.obriy.forecast.kind.Paths;
import io.obriy.kit.problem.Problem;
import io.obriy.series.Databank;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.format.SeriesJson;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * All that is stored of a run that has ended, as it goes to another installation.
 *
 * @param data the observations that it used
 * @param std of the series of {@code mean} that are normal
 * @param stdOfLog of those that are log-normal
 */
record ArchivedRun(
        UUID id,
        Status status,
        String submittedBy,
        Instant submittedAt,
        @Nullable Instant startedAt,
        Instant endedAt,
        @Nullable String engineVersion,
        JsonNode request,
        JsonNode inputs,
        List<String> warnings,
        @Nullable Problem error,
        @Nullable JsonNode result,
        List<SeriesJson> data,
        List<SeriesJson> mean,
        List<SeriesJson> std,
        List<SeriesJson> stdOfLog) {
    /** What an imported run says of its import. */
    @Schema(name = "RunOrigin")
    record Origin(UUID originalId, String by, Instant at) {}

    static ArchivedRun of(Run run, Databank data, Paths paths, JsonMapper json) {
        return new ArchivedRun(
                run.id,
                run.status,
                run.submittedBy,
                run.submittedAt,
                run.startedAt,
                Objects.requireNonNull(run.endedAt),
                run.engineVersion,
                json.readTree(run.request),
                json.readTree(run.inputs),
                List.of(json.readValue(run.warnings, String[].class)),
                run.error == null ? null : json.readValue(run.error, Problem.class),
                run.result == null ? null : json.readTree(run.result),
                SeriesJson.listOf(data),
                SeriesJson.listOf(paths.centre()),
                SeriesJson.listOf(paths.std()),
                SeriesJson.listOf(paths.stdOfLog()));
    }

    Paths paths() {
        var paths = new Paths(SeriesJson.toDatabank(mean), SeriesJson.toDatabank(std), SeriesJson.toDatabank(stdOfLog));
        for (String name : paths.centre().names()) {
            if (paths.std().find(name).isEmpty() && paths.stdOfLog().find(name).isEmpty()) {
                throw new InvalidInputException(
                        Fault.inField("std", "'" + name + "' has no standard deviation", "Give it."));
            }
        }
        return paths;
    }

    /** Writes what happened to the run over a row that was made for its request. */
    void restore(Run run, JsonMapper json) {
        run.request = json.writeValueAsString(request);
        run.inputs = json.writeValueAsString(inputs);
        run.submittedBy = submittedBy;
        run.submittedAt = submittedAt;
        run.startedAt = startedAt;
        run.engineVersion = engineVersion;
        run.warnings = json.writeValueAsString(warnings);
        run.error = error == null ? null : json.writeValueAsString(error);
        run.result = result == null || result.isNull() ? null : json.writeValueAsString(result);
        run.end(status, endedAt);
    }
}
