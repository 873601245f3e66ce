package io.obriy.scenario.archive;

import io.obriy.kit.openapi.Answers;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.Idempotency;
import io.obriy.kit.web.IdempotencyKey;
import io.obriy.kit.web.Upload;
import io.obriy.scenario.hindsight.Counterfactuals;
import io.obriy.scenario.round.Round;
import io.obriy.scenario.round.Rounds;
import io.obriy.scenario.tune.Overtaking;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.unit.DataSize;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Archives")
class ArchiveRoutes {
    private final Rounds rounds;
    private final Exporter exporter;
    private final Importer importer;
    private final Overtaking overtaking;
    private final Counterfactuals counterfactuals;
    private final Idempotency idempotency;
    private final DataSize limit;

    ArchiveRoutes(
            Rounds rounds,
            Exporter exporter,
            Importer importer,
            Overtaking overtaking,
            Counterfactuals counterfactuals,
            Idempotency idempotency,
            @Value("${obriy.max-archive-size:256MB}") DataSize limit) {
        this.rounds = rounds;
        this.exporter = exporter;
        this.importer = importer;
        this.overtaking = overtaking;
        this.counterfactuals = counterfactuals;
        this.idempotency = idempotency;
        this.limit = limit;
    }

    @GetMapping("/rounds/{round}/archive")
    @Requires(Role.READER)
    @Operation(summary = "Export a round as one zip: its model, data, history and runs")
    @Answers(files = "application/zip")
    ResponseEntity<byte[]> exportRound(Caller caller, @PathVariable String round) {
        return ResponseEntity.ok()
                .contentType(new MediaType("application", "zip"))
                .headers(headers -> headers.setContentDisposition(ContentDisposition.attachment()
                        .filename(round + ".zip", StandardCharsets.UTF_8)
                        .build()))
                .body(exporter.export(caller, rounds.find(caller, round)).pack());
    }

    @PostMapping("/round-imports")
    @Requires(Role.FORECASTER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Import a round's archive, replay its runs, and report the largest difference")
    ResponseEntity<ImportReport> importRound(
            Caller caller,
            IdempotencyKey key,
            Upload zip,
            @RequestParam(required = false) @Nullable String name,
            @RequestParam(defaultValue = "false") boolean acceptDifferences) {
        ImportReport report = idempotency
                .recall(key, zip, ImportReport.class)
                .orElseGet(() -> idempotency.once(
                        key,
                        zip,
                        ImportReport.class,
                        importer.prepare(caller, Archive.open(zip.bytes(), limit), name, acceptDifferences)));
        Round imported = rounds.find(caller, report.round());
        if (rounds.publication(imported).isPresent()) {
            overtaking.prepareForReaders(caller, imported);
            counterfactuals.prepareForReaders(caller, imported);
        }
        return ResponseEntity.created(Rounds.locate(report.round())).body(report);
    }

    @GetMapping("/rounds/{round}/import")
    @Requires(Role.READER)
    @Operation(summary = "Read where an imported round came from, and how its runs replayed")
    ImportReport readImport(Caller caller, @PathVariable String round) {
        return importer.report(rounds.find(caller, round))
                .orElseThrow(() -> ProblemException.notFound(
                        "The round '" + round + "' was not imported", "It was opened in this installation."));
    }
}
