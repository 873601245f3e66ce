package io.obriy.data.dataset;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.obriy.data.vintage.Archive;
import io.obriy.data.vintage.Cutoff;
import io.obriy.data.vintage.DatasetSummary;
import io.obriy.data.vintage.History;
import io.obriy.data.vintage.SeriesRelease;
import io.obriy.data.vintage.Snapshot;
import io.obriy.data.vintage.StorageClock;
import io.obriy.data.vintage.Vintage;
import io.obriy.kit.openapi.Answers;
import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.AsOf;
import io.obriy.kit.web.DatabankQuery;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.format.SeriesJson;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Reads datasets and their vintages. */
@RestController
@Tag(name = "Datasets")
@Requires(Role.READER)
class DatasetRoutes {

    record DatasetSeries(
            List<SeriesJson> series, String dataset, Instant asOf, Instant storedBy, List<Vintage.Citation> vintages) {}

    record VintageContents(
            @JsonUnwrapped Vintage vintage, List<SeriesJson> series, Map<String, List<Period>> withdrawn) {}

    private final Archive archive;
    private final StorageClock clock;

    DatasetRoutes(Archive archive, StorageClock clock) {
        this.archive = archive;
        this.clock = clock;
    }

    @Operation(operationId = "listDatasets", summary = "List the datasets")
    @GetMapping("/api/v1/datasets")
    Paged<DatasetSummary> datasets(Paging paging) {
        return paging.slice(archive.datasets());
    }

    @Operation(operationId = "listVintages", summary = "List a dataset's vintages, newest first")
    @GetMapping("/api/v1/datasets/{name}/vintages")
    Paged<Vintage> vintages(
            @PathVariable String name, @RequestParam(defaultValue = "false") boolean all, Paging paging) {
        archive.requireDataset(name);
        return archive.vintages(name, all, paging);
    }

    @Operation(operationId = "getVintage", summary = "Read one vintage, with the series as it gave them")
    @GetMapping("/api/v1/datasets/{name}/vintages/{id}")
    @Answers(json = VintageContents.class)
    ResponseEntity<Object> vintage(@PathVariable String name, @PathVariable long id, DatabankQuery query) {
        archive.requireDataset(name);
        History.Entry entry = archive.vintage(name, id)
                .orElseThrow(() -> ProblemException.notFound(
                        "Dataset '" + name + "' has no vintage " + id, "Take an id from the list of its vintages."));
        Databank databank =
                Databank.of(entry.releases().stream().map(SeriesRelease::series).toList());
        Map<String, List<Period>> withdrawn = new TreeMap<>();
        entry.releases().stream()
                .filter(release -> !release.withdrawn().isEmpty())
                .forEach(release -> withdrawn.put(
                        release.name(), release.withdrawn().stream().sorted().toList()));
        return query.reply(
                name + "-" + id, databank, series -> new VintageContents(entry.vintage(), series, withdrawn));
    }

    @Operation(operationId = "getDatasetSeries", summary = "Read a dataset as it was known at a date or instant")
    @GetMapping("/api/v1/datasets/{name}/series")
    @Answers(json = DatasetSeries.class)
    ResponseEntity<Object> series(
            @PathVariable String name,
            @RequestParam(required = false) @Nullable AsOf asOf,
            @RequestParam(required = false) @Nullable AsOf storedBy,
            @RequestParam(required = false) @Nullable String frequency,
            DatabankQuery query) {
        archive.requireDataset(name);
        Frequency only = FrequencyOption.read(frequency);
        Cutoff cutoff = clock.cutoff(asOf, storedBy);
        Snapshot snapshot = snapshot(name, Set.copyOf(query.names()), cutoff);
        return query.reply(name, snapshot.databank(only), series -> {
            Set<String> names = series.stream().map(SeriesJson::name).collect(Collectors.toSet());
            List<Vintage.Citation> origins = snapshot.origins(names, only).stream()
                    .map(Vintage::citation)
                    .toList();
            return new DatasetSeries(series, name, cutoff.asOf(), cutoff.storedBy(), origins);
        });
    }

    /** Loads only the series asked for, unless one is unknown: the fault then needs the others, to suggest one. */
    private Snapshot snapshot(String dataset, Set<String> names, Cutoff cutoff) {
        boolean narrow =
                !names.isEmpty() && Set.copyOf(archive.names(dataset, cutoff)).containsAll(names);
        return (narrow ? archive.history(dataset, names, cutoff) : archive.history(dataset, cutoff)).replay();
    }
}
