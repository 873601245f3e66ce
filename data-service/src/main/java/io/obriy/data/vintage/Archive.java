package io.obriy.data.vintage;

import io.obriy.kit.problem.ProblemException;
import io.obriy.kit.web.Paged;
import io.obriy.kit.web.Paging;
import io.obriy.kit.web.ResourceName;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.Names;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Reads the stored vintages. */
@Component
public class Archive {

    private final VintageRows vintages;
    private final ReleaseRows releases;

    Archive(VintageRows vintages, ReleaseRows releases) {
        this.vintages = vintages;
        this.releases = releases;
    }

    public List<DatasetSummary> datasets() {
        return vintages.datasets();
    }

    /** Answers 404 for a dataset with no vintage. */
    public void requireDataset(String dataset) {
        if (!vintages.existsByDataset(ResourceName.check("dataset", dataset))) {
            throw ProblemException.notFound(
                    "There is no dataset named '" + dataset + "'",
                    Names.suggest(
                            dataset,
                            datasets().stream().map(DatasetSummary::name).toList()));
        }
    }

    /** Newest first; {@code all} includes those that only repeat what was known. */
    public Paged<Vintage> vintages(String dataset, boolean all, Paging paging) {
        return Paged.of(vintages.listed(dataset, all, paging.pageable()), StoredVintage::toVintage);
    }

    public Optional<History.Entry> vintage(String dataset, long id) {
        return vintages.findByDatasetAndId(dataset, id)
                .map(row -> new History.Entry(
                        row.toVintage(),
                        releases.findByVintageIdOrderById(id).stream()
                                .map(StoredRelease::toRelease)
                                .toList()));
    }

    /** The vintages of any dataset that can affect series of these names. It reads no values, so it is cheap. */
    public List<Vintage> bearingOn(Set<String> names, Cutoff cutoff) {
        return vintages.bearingOn(names, cutoff.asOf(), cutoff.storedBy()).stream()
                .map(StoredVintage::toVintage)
                .toList();
    }

    /** The names that a dataset has had. */
    public List<String> names(String dataset, Cutoff cutoff) {
        return releases.names(dataset, cutoff.asOf(), cutoff.storedBy());
    }

    public History history(String dataset, Cutoff cutoff) {
        return assemble(dataset, cutoff, releases.known(dataset, cutoff.asOf(), cutoff.storedBy()));
    }

    public History history(String dataset, Set<String> names, Cutoff cutoff) {
        return assemble(dataset, cutoff, releases.knownOf(dataset, names, cutoff.asOf(), cutoff.storedBy()));
    }

    /** The history of the series that a request names in {@code field}, or of all if it names none. */
    public History requested(String dataset, String field, Collection<String> names, Cutoff cutoff) {
        requireDataset(dataset);
        if (names.isEmpty()) {
            return history(dataset, cutoff);
        }
        Set<String> known = new TreeSet<>(names(dataset, cutoff));
        Faults faults = new Faults();
        names.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> faults.add(
                        Fault.inField(field, "There is no series named '" + name + "'", Names.suggest(name, known))));
        faults.throwIfAny();
        return history(dataset, Set.copyOf(names), cutoff);
    }

    private History assemble(String dataset, Cutoff cutoff, List<StoredRelease> rows) {
        Map<Long, List<SeriesRelease>> byVintage = rows.stream()
                .collect(Collectors.groupingBy(
                        StoredRelease::vintageId, Collectors.mapping(StoredRelease::toRelease, Collectors.toList())));
        return new History(vintages.known(dataset, cutoff.asOf(), cutoff.storedBy()).stream()
                .map(StoredVintage::toVintage)
                .map(vintage -> new History.Entry(vintage, byVintage.getOrDefault(vintage.id(), List.of())))
                .toList());
    }
}
