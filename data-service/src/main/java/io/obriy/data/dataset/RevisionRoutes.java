package io.obriy.data.dataset;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.obriy.data.vintage.Archive;
import io.obriy.data.vintage.Cutoff;
import io.obriy.data.vintage.Difference;
import io.obriy.data.vintage.History;
import io.obriy.data.vintage.Revisions;
import io.obriy.data.vintage.StorageClock;
import io.obriy.data.vintage.Vintage;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.AsOf;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Shows how a dataset has been revised. */
@RestController
@Tag(name = "Datasets")
@Requires(Role.READER)
class RevisionRoutes {

    record RevisionHistory(@JsonUnwrapped Paged<Revisions.OfPeriod> periods, List<Revisions.MetadataStep> metadata) {}

    /** {@code since} and {@code until} are the last vintage on each side; null before the first. */
    record Changes(
            Vintage.@Nullable Citation since,
            Vintage.@Nullable Citation until,
            Map<Difference.Kind, Long> counts,
            @JsonUnwrapped Paged<Difference.Change> values,
            List<Difference.MetadataChange> metadata) {}

    private final Archive archive;
    private final StorageClock clock;

    RevisionRoutes(Archive archive, StorageClock clock) {
        this.archive = archive;
        this.clock = clock;
    }

    @Operation(
            operationId = "listSeriesRevisions",
            summary = "List every value that each period of a series has had, and the history of its metadata")
    @GetMapping("/api/v1/datasets/{name}/revisions")
    RevisionHistory revisions(
            @PathVariable String name,
            @RequestParam String series,
            @RequestParam(required = false) @Nullable Period from,
            @RequestParam(required = false) @Nullable Period to,
            @RequestParam(required = false) @Nullable AsOf asOf,
            @RequestParam(required = false) @Nullable AsOf storedBy,
            @RequestParam(required = false) @Nullable String frequency,
            Paging paging) {
        checkOrder(from, to);
        Revisions revisions = revisionsOf(name, series, frequency, clock.cutoff(asOf, storedBy));
        return new RevisionHistory(paging.slice(revisions.periods(from, to)), revisions.metadata());
    }

    @Operation(
            operationId = "getSeriesEditions",
            summary = "Read a series as a databank with a column for each vintage that changed it")
    @GetMapping("/api/v1/datasets/{name}/editions")
    ResponseEntity<Object> editions(
            @PathVariable String name,
            @RequestParam String series,
            @RequestParam(required = false) @Nullable AsOf asOf,
            @RequestParam(required = false) @Nullable AsOf storedBy,
            @RequestParam(required = false) @Nullable String frequency,
            DatabankQuery query) {
        return query.reply(
                name + "-editions",
                revisionsOf(name, series, frequency, clock.cutoff(asOf, storedBy))
                        .editions(query.from(), query.to()));
    }

    @Operation(operationId = "getFirstReleases", summary = "Read the value with which each period first came out")
    @GetMapping("/api/v1/datasets/{name}/first-releases")
    ResponseEntity<Object> firstReleases(
            @PathVariable String name,
            @RequestParam(required = false) @Nullable AsOf asOf,
            @RequestParam(required = false) @Nullable AsOf storedBy,
            @RequestParam(required = false) @Nullable String frequency,
            DatabankQuery query) {
        History history = archive.requested(name, "names", query.names(), clock.cutoff(asOf, storedBy));
        return query.reply(name + "-first-releases", Revisions.firstReleases(history, FrequencyOption.read(frequency)));
    }

    @Operation(
            operationId = "listDatasetChanges",
            summary = "List the values that are new, revised or withdrawn between two vintages, dates or instants")
    @GetMapping("/api/v1/datasets/{name}/changes")
    Changes changes(
            @PathVariable String name,
            @RequestParam(required = false) @Nullable String since,
            @RequestParam(required = false) @Nullable String until,
            @RequestParam(required = false) @Nullable List<String> names,
            @RequestParam(required = false) @Nullable Period from,
            @RequestParam(required = false) @Nullable Period to,
            @RequestParam(required = false) @Nullable AsOf storedBy,
            Paging paging) {
        checkOrder(from, to);
        Cutoff now = clock.cutoff(null, storedBy);
        History history =
                archive.requested(name, "names", names == null ? List.of() : names, Cutoff.allStoredBy(now.storedBy()));
        History later = until == null ? history.releasedBy(now.asOf()) : through(history, "until", until);
        History earlier = since == null
                ? history.first(Math.max(0, later.entries().size() - 1))
                : through(history, "since", since);
        if (earlier.entries().size() > later.entries().size()) {
            throw new InvalidInputException(Fault.inField("since", "since was released after until", "Swap them."));
        }
        var difference = new Difference(earlier.replay(), later.replay());
        Map<Difference.Kind, Long> counts = new EnumMap<>(Difference.Kind.class);
        Stream.of(Difference.Kind.values()).forEach(kind -> counts.put(kind, 0L));
        difference.values(from, to).forEach(change -> counts.merge(change.kind(), 1L, Long::sum));
        List<Difference.Change> page = difference
                .values(from, to)
                .skip((long) paging.page() * paging.size())
                .limit(paging.size())
                .toList();
        long total = counts.values().stream().mapToLong(Long::longValue).sum();
        return new Changes(
                last(earlier),
                last(later),
                counts,
                new Paged<>(page, paging.page(), paging.size(), total),
                difference.metadata());
    }

    private Revisions revisionsOf(String dataset, String series, @Nullable String frequency, Cutoff cutoff) {
        return new Revisions(
                archive.requested(dataset, "series", List.of(series), cutoff), series, FrequencyOption.read(frequency));
    }

    /** The history up to and including a vintage id, a date or an instant. */
    private static History through(History history, String field, String point) {
        if (!point.matches("\\d{1,18}")) {
            try {
                return history.releasedBy(AsOf.parse(point).instant());
            } catch (InvalidInputException unreadable) {
                throw new InvalidInputException(unreadable.faults().stream()
                        .map(fault -> fault.under(field))
                        .toList());
            }
        }
        int position = history.entries().stream()
                .map(entry -> entry.vintage().id())
                .toList()
                .indexOf(Long.parseLong(point));
        if (position < 0) {
            throw new InvalidInputException(Fault.inField(
                    field,
                    "The dataset has no vintage " + point,
                    "Give an id from the list of its vintages, or a date such as 2026-10-15."));
        }
        return history.first(position + 1);
    }

    private static Vintage.@Nullable Citation last(History history) {
        List<History.Entry> entries = history.entries();
        return entries.isEmpty()
                ? null
                : entries.get(entries.size() - 1).vintage().citation();
    }

    private static void checkOrder(@Nullable Period from, @Nullable Period to) {
        if (from != null && to != null && from.firstDay().isAfter(to.lastDay())) {
            throw new InvalidInputException(Fault.inField("from", from + " is after " + to, "Swap from and to."));
        }
    }
}
