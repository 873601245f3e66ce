package io.obriy.forecast.chart;

import io.obriy.chart.Chart;
import io.obriy.chart.Size;
import io.obriy.forecast.model.LoadedModel;
import io.obriy.forecast.model.Models;
import io.obriy.forecast.model.ReportSettings;
import io.obriy.forecast.run.FinishedRun;
import io.obriy.forecast.run.Results;
import io.obriy.forecast.story.Explanations;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.Parameters;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
@RequestMapping("/api/v1/runs/{id}/charts")
@Requires(Role.READER)
@Tag(name = "Charts")
class ChartRoutes {

    private static final String SVG = "image/svg+xml";

    /** Opened as a page, an SVG may use its own font and nothing else. */
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; sandbox";

    private static final long MOST_PIXELS = 16_000_000;

    /**
     * One chart that a run has.
     *
     * @param variables what the query parameter "variable" may name
     * @param drawn what is drawn if it asks for none
     */
    record ListedChart(
            String name,
            String title,
            String svg,
            String png,
            List<String> options,
            List<String> drawn,
            List<String> variables) {}

    record ChartList(List<ListedChart> items) {}

    private final Results results;
    private final Models models;
    private final List<RunChart> charts;

    ChartRoutes(Results results, Models models, Explanations explanations, JsonMapper json) {
        this.results = results;
        this.models = models;
        charts = List.of(
                new ForecastFan(results),
                new Decomposition(results, explanations),
                new Responses(),
                new PriorsAndPosteriors(results, json),
                new BacktestPaths());
    }

    @GetMapping
    @Operation(summary = "List the charts that a run has")
    ChartList listRunCharts(@PathVariable UUID id, Caller caller) {
        return new ChartList(subject(id, caller).map(this::listed).orElse(List.of()));
    }

    @GetMapping("/{file}")
    @Operation(summary = "Draw a chart of a run, as SVG or PNG")
    @ApiResponse(
            responseCode = "200",
            description = "The picture",
            content = {
                @Content(mediaType = SVG, schema = @Schema(type = "string", format = "binary")),
                @Content(mediaType = MediaType.IMAGE_PNG_VALUE, schema = @Schema(type = "string", format = "binary"))
            })
    @Parameters({
        @Parameter(
                in = ParameterIn.QUERY,
                name = "variable",
                schema = @Schema(type = "string"),
                description = "The variables or parameters to draw, with commas between them"),
        @Parameter(
                in = ParameterIn.QUERY,
                name = "from",
                schema = @Schema(type = "string"),
                description = "The first period to draw"),
        @Parameter(
                in = ParameterIn.QUERY,
                name = "to",
                schema = @Schema(type = "string"),
                description = "The last period to draw"),
        @Parameter(
                in = ParameterIn.QUERY,
                name = "since",
                schema = @Schema(type = "string"),
                description = "In a decomposition, the first period whose shocks count"),
        @Parameter(
                in = ParameterIn.QUERY,
                name = "groups",
                schema = @Schema(type = "string"),
                description = "The groups of shocks, as in the decomposition route"),
        @Parameter(
                in = ParameterIn.QUERY,
                name = "periods",
                schema = @Schema(type = "integer"),
                description = "How many periods of each response or past forecast"),
        @Parameter(
                in = ParameterIn.QUERY,
                name = "bands",
                schema = @Schema(type = "string"),
                description = "The bands of a fan in percent, as in 50,90, or none"),
        @Parameter(
                in = ParameterIn.QUERY,
                name = "target",
                schema = @Schema(type = "string"),
                description = "A number, a variable, or none"),
        @Parameter(
                in = ParameterIn.QUERY,
                name = "targetBand",
                schema = @Schema(type = "number"),
                description = "The tolerance on each side of the target"),
        @Parameter(
                in = ParameterIn.QUERY,
                name = "units",
                schema = @Schema(type = "string"),
                description = "report (the default) or model"),
        @Parameter(
                in = ParameterIn.QUERY,
                name = "title",
                schema = @Schema(type = "string"),
                description = "Replaces the title; empty for none"),
        @Parameter(
                in = ParameterIn.QUERY,
                name = "width",
                schema = @Schema(type = "integer"),
                description = "In pixels, 200 to 4000"),
        @Parameter(
                in = ParameterIn.QUERY,
                name = "height",
                schema = @Schema(type = "integer"),
                description = "In pixels, 120 to 4000"),
        @Parameter(
                in = ParameterIn.QUERY,
                name = "scale",
                schema = @Schema(type = "integer"),
                description = "Multiplies the pixels of a PNG, 1 to 4")
    })
    ResponseEntity<byte[]> getRunChart(
            @PathVariable UUID id,
            @Parameter(
                            description =
                                    "forecast, decomposition, responses, posterior or backtest, then .svg or .png",
                            example = "forecast.svg")
                    @PathVariable
                    String file,
            HttpServletRequest request,
            Caller caller) {
        Subject run = subject(id, caller).orElseThrow(() -> noChart(file, List.of()));
        RunChart kind = charts.stream()
                .filter(one -> file.equals(one.name() + ".svg") || file.equals(one.name() + ".png"))
                .findFirst()
                .orElseThrow(() -> noChart(file, listed(run)));
        List<String> known = kind.variables(run);
        if (known.isEmpty()) {
            throw noChart(file, listed(run));
        }
        Faults faults = new Faults();
        ChartQuery query = ChartQuery.read(request, faults);
        checkOptions(kind, request.getParameterMap().keySet(), faults);
        checkVariables(kind, query.variables(), known, faults);
        faults.throwIfAny();
        Chart chart = kind.draw(run, query.variables().isEmpty() ? kind.usual(run, known) : query.variables(), query);
        Size size = query.sizeOf(chart);
        ResponseEntity.BodyBuilder reply = ResponseEntity.ok()
                .header("Content-Security-Policy", POLICY)
                .header(HttpHeaders.CONTENT_DISPOSITION, "inline; filename=\"run-" + id + "-" + file + "\"");
        return file.endsWith(".svg")
                ? reply.contentType(MediaType.valueOf(SVG + ";charset=UTF-8"))
                        .body(chart.svg(size).getBytes(StandardCharsets.UTF_8))
                : reply.contentType(MediaType.IMAGE_PNG).body(png(chart, size, query.scale()));
    }

    /** Empty for a run of no one model. */
    private Optional<Subject> subject(UUID id, Caller caller) {
        FinishedRun run = results.finished(id, caller);
        if (run.model() == null || run.modelVersion() == null) {
            return Optional.empty();
        }
        LoadedModel model = models.load(run.model(), run.modelVersion());
        return Optional.of(new Subject(run, caller, model, ReportSettings.of(model)));
    }

    private List<ListedChart> listed(Subject run) {
        List<ListedChart> items = new ArrayList<>();
        for (RunChart chart : charts) {
            List<String> variables = chart.variables(run);
            if (!variables.isEmpty()) {
                String path = "/api/v1/runs/" + run.run().id() + "/charts/" + chart.name();
                items.add(new ListedChart(
                        chart.name(),
                        chart.title(),
                        path + ".svg",
                        path + ".png",
                        options(chart),
                        chart.usual(run, variables),
                        variables));
            }
        }
        return items;
    }

    private static List<String> options(RunChart chart) {
        return Stream.concat(ChartQuery.COMMON.stream(), chart.options().stream())
                .toList();
    }

    private static void checkOptions(RunChart chart, Set<String> given, Faults faults) {
        List<String> taken = options(chart);
        given.stream()
                .filter(name -> !taken.contains(name) && !name.equals("_"))
                .forEach(name -> faults.add(Fault.inField(
                        name,
                        "The chart '" + chart.name() + "' does not take '" + name + "'",
                        "It takes " + String.join(", ", taken) + ".")));
    }

    private static void checkVariables(RunChart chart, List<String> asked, List<String> known, Faults faults) {
        if (asked.size() > chart.mostVariables()) {
            faults.add(Fault.inField(
                    "variable",
                    "The chart cannot show " + asked.size() + " variables",
                    "Name at most " + chart.mostVariables() + "."));
            return;
        }
        asked.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> faults.add(Fault.inField(
                        "variable", "The run has no '" + name + "' for this chart", Names.suggest(name, known))));
    }

    private static byte[] png(Chart chart, Size size, int scale) {
        if ((long) size.width() * size.height() * scale * scale > MOST_PIXELS) {
            throw new InvalidInputException(Fault.inField(
                    "scale",
                    "The picture would have more than " + MOST_PIXELS + " pixels",
                    "Lower the size or the scale, or take the SVG."));
        }
        return chart.png(size, scale);
    }

    private static ProblemException noChart(String file, List<ListedChart> had) {
        String names = had.stream().map(chart -> chart.name() + ".svg").collect(Collectors.joining(", "));
        return ProblemException.notFound(
                "The run has no chart '" + file + "'",
                had.isEmpty()
                        ? "Forecasts, filters, impulse responses, Bayesian estimations and backtests have charts."
                        : "It has " + names + ", and the same as .png.");
    }
}
