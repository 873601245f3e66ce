package io.obriy.forecast.story;

import io.obriy.engine.story.View;
import io.obriy.kit.security.Caller;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.series.Databank;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/runs/{id}")
@Requires(Role.READER)
@Tag(name = "Story")
class UncertaintyRoutes {

    private static final long MOST_NUMBERS = 4_000_000;

    private final Stories stories;

    UncertaintyRoutes(Stories stories) {
        this.stories = stories;
    }

    @GetMapping("/fan")
    @Operation(summary = "Read central paths, each with several percentiles")
    ResponseEntity<Object> getRunFan(
            @PathVariable UUID id,
            @RequestParam(defaultValue = "5,15,25,35,50,65,75,85,95") String percentiles,
            @RequestParam(defaultValue = "none") String annual,
            @RequestParam(defaultValue = "none") String transform,
            DatabankQuery query,
            Caller caller) {
        Faults faults = new Faults();
        List<Percentile> edges = Percentile.readAll(percentiles, faults);
        View view = Choices.view(annual, transform, faults);
        Uncertainty run = checked(id, caller, query, faults);
        if (run.select(query.names()).stream().mapToLong(Series::length).sum() * edges.size() > MOST_NUMBERS) {
            throw new InvalidInputException(Fault.inField(
                    "names",
                    "The fans would hold more than " + MOST_NUMBERS + " numbers",
                    "Name fewer variables or percentiles."));
        }
        Stream<Series> fans = run.of(query.names(), view).stream()
                .flatMap(series ->
                        Stream.concat(Stream.of(series.centre()), edges.stream().map(edge -> edge.of(series))));
        return reply(query, id, "fan", fans);
    }

    @GetMapping("/probability")
    @Operation(summary = "Read the probability that variables lie below, inside and above a band")
    ResponseEntity<Object> getRunProbability(
            @PathVariable UUID id,
            @RequestParam(required = false) @Nullable Double lower,
            @RequestParam(required = false) @Nullable Double upper,
            @RequestParam(required = false) @Nullable String around,
            @RequestParam(required = false) @Nullable Double width,
            @RequestParam(defaultValue = "none") String annual,
            @RequestParam(defaultValue = "none") String transform,
            DatabankQuery query,
            Caller caller) {
        Faults faults = new Faults();
        Band band = Band.read(lower, upper, width, around != null, faults);
        View view = Choices.view(annual, transform, faults);
        if (query.names().isEmpty()) {
            faults.add(Fault.inField("names", "No variable is named", "Name the one that the band is for."));
        }
        Uncertainty run = checked(id, caller, query, faults);
        List<UncertainSeries> chosen =
                around == null ? run.of(query.names(), view) : run.less(around, query.names(), view);
        return reply(query, id, "probability", chosen.stream().flatMap(series -> band.probabilities(series).stream()));
    }

    @GetMapping("/annual")
    @Operation(summary = "Read series by year: the mean, the std, or a percentile such as p05")
    ResponseEntity<Object> getRunAnnual(
            @PathVariable UUID id,
            @RequestParam(defaultValue = "average") String annual,
            @RequestParam(defaultValue = "none") String transform,
            @RequestParam(defaultValue = "mean") String statistic,
            DatabankQuery query,
            Caller caller) {
        Faults faults = new Faults();
        View view = Choices.view(annual, transform, faults);
        boolean moment = statistic.equals("mean") || statistic.equals("std");
        Percentile edge = moment ? null : Percentile.read("statistic", statistic, faults);
        Uncertainty run = checked(id, caller, query, faults);
        Stream<Series> table = statistic.equals("mean")
                ? run.select(query.names()).stream().map(view::of)
                : run.of(query.names(), view).stream()
                        .map(series -> edge == null ? series.std() : series.percentile(edge.percent()));
        return reply(query, id, "annual", table);
    }

    private Uncertainty checked(UUID id, Caller caller, DatabankQuery query, Faults faults) {
        Uncertainty run = stories.uncertainty(id, caller);
        faults.gather(() -> run.select(query.names()));
        faults.throwIfAny();
        return run;
    }

    private static ResponseEntity<Object> reply(DatabankQuery query, UUID id, String subject, Stream<Series> series) {
        return query.withoutNames().reply("run-" + id + "-" + subject, Databank.of(series.toList()));
    }
}
