package io.obriy.scenario.report;

import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.scenario.report.document.Format;
import io.obriy.scenario.report.document.Report;
import io.obriy.scenario.round.Round;
import io.obriy.scenario.round.RoundReply;
import io.obriy.scenario.round.Rounds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.springframework.http.ContentDisposition;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Reports")
@Requires(Role.READER)
class ReportRoutes {

    private final Rounds rounds;
    private final Reporter reporter;
    private final PublishedReports published;

    ReportRoutes(Rounds rounds, Reporter reporter, PublishedReports published) {
        this.rounds = rounds;
        this.reporter = reporter;
        this.published = published;
    }

    @GetMapping("/api/v1/rounds/{round}/report")
    @Operation(summary = "Read the round's report: a draft until the round is published, and the same for ever after")
    @ApiResponse(
            responseCode = "200",
            description = "The report, as one file",
            content = {
                @Content(mediaType = "text/html", schema = @Schema(type = "string")),
                @Content(mediaType = "application/pdf", schema = @Schema(type = "string", format = "binary")),
                @Content(
                        mediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                        schema = @Schema(type = "string", format = "binary"))
            })
    ResponseEntity<byte[]> readReport(
            Caller caller,
            @PathVariable String round,
            @Parameter(
                            schema =
                                    @Schema(
                                            type = "string",
                                            allowableValues = {"html", "pdf", "xlsx"},
                                            defaultValue = "html"))
                    @RequestParam(defaultValue = "html")
                    String format) {
        Format wanted = Format.parse(format);
        Round found = rounds.find(caller, round);
        RoundReply described = rounds.describe(caller, found, null);
        boolean draft = described.publishedAt() == null;
        Supplier<Report> report = () -> reporter.report(caller, found, described);
        byte[] file = draft ? wanted.write(report.get()) : published.read(found, wanted, report);
        ContentDisposition disposition = (wanted == Format.HTML
                        ? ContentDisposition.inline()
                        : ContentDisposition.attachment())
                .filename(found.name() + (draft ? "-report-draft." : "-report.") + wanted, StandardCharsets.UTF_8)
                .build();
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(wanted.mediaType()))
                .headers(headers -> headers.setContentDisposition(disposition))
                .body(file);
    }
}
