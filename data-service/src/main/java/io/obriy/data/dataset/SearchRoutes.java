package io.obriy.data.dataset;

import io.obriy.data.vintage.Archive;
import io.obriy.data.vintage.Catalogue;
import io.obriy.data.vintage.DatasetSummary;
import io.obriy.data.vintage.StorageClock;
import io.obriy.kit.security.Requires;
import io.obriy.kit.security.Role;
import io.obriy.kit.web.AsOf;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Finds series across datasets. */
@RestController
@Tag(name = "Datasets")
@Requires(Role.READER)
class SearchRoutes {

    private final Archive archive;
    private final Catalogue catalogue;
    private final StorageClock clock;

    SearchRoutes(Archive archive, Catalogue catalogue, StorageClock clock) {
        this.archive = archive;
        this.catalogue = catalogue;
        this.clock = clock;
    }

    @Operation(
            operationId = "searchSeries",
            summary = "Find series by words of their name, description, unit, source or adjustment")
    @GetMapping("/api/v1/series")
    Paged<Catalogue.Hit> search(
            @RequestParam(defaultValue = "") String q,
            @RequestParam(required = false) @Nullable String dataset,
            @RequestParam(required = false) @Nullable String frequency,
            @RequestParam(required = false) @Nullable AsOf asOf,
            Paging paging) {
        if (dataset != null) {
            archive.requireDataset(dataset);
        }
        List<String> datasets = dataset == null
                ? archive.datasets().stream().map(DatasetSummary::name).toList()
                : List.of(dataset);
        return paging.slice(catalogue.search(q, datasets, FrequencyOption.read(frequency), clock.cutoff(asOf, null)));
    }
}
