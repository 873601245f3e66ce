package io.obriy.data.recipe;

import io.obriy.data.language.Inputs;
import io.obriy.data.language.Reference;
import io.obriy.data.vintage.Archive;
import io.obriy.data.vintage.Cutoff;
import io.obriy.data.vintage.DatasetSummary;
import io.obriy.data.vintage.History;
import io.obriy.data.vintage.Snapshot;
import io.obriy.data.vintage.Vintage;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A recipe's inputs from the stored vintages. It remembers which it has handed out. */
final class ArchivedInputs implements Inputs {

    private final Archive archive;
    private final Cutoff cutoff;
    private final Map<String, Snapshot> snapshots = new TreeMap<>();
    private final Map<String, Set<String>> namesRead = new HashMap<>();

    ArchivedInputs(Archive archive, Cutoff cutoff, Map<String, History> byDataset) {
        this.archive = archive;
        this.cutoff = cutoff;
        byDataset.forEach((dataset, history) -> snapshots.put(dataset, history.replay()));
    }

    /** The series, if there is just one that the reference can mean. It does not count as handed out. */
    Optional<Series> peek(Reference reference) {
        List<Series> found = holders(reference)
                .flatMap(snapshot -> snapshot.find(reference.name()).stream())
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Whether any of its values was released at or after an instant. */
    boolean isReleasedSince(Reference reference, Instant instant) {
        return holders(reference)
                .flatMap(snapshot -> snapshot.origins(Set.of(reference.name()), null).stream())
                .anyMatch(vintage -> !vintage.releasedAt().isBefore(instant));
    }

    private Stream<Snapshot> holders(Reference reference) {
        return snapshots.entrySet().stream()
                .filter(entry -> reference.mayBeIn(entry.getKey()))
                .map(Map.Entry::getValue);
    }

    @Override
    public Optional<Series> find(Reference reference) {
        String name = reference.name();
        Map<String, Series> byDataset = new TreeMap<>();
        snapshots.forEach((dataset, snapshot) -> {
            if (reference.mayBeIn(dataset)) {
                snapshot.find(name).ifPresent(series -> byDataset.put(dataset, series));
            }
        });
        if (byDataset.size() > 1) {
            throw new InvalidInputException(Fault.of(
                    "'" + name + "' is in several datasets: " + Names.list(byDataset.keySet()),
                    "Add a line such as 'use " + byDataset.keySet().iterator().next() + "', or write dataset." + name
                            + "."));
        }
        byDataset
                .keySet()
                .forEach(dataset -> namesRead
                        .computeIfAbsent(dataset, unused -> new HashSet<>())
                        .add(name));
        return byDataset.values().stream().findFirst();
    }

    @Override
    public Collection<String> namesNear(Reference reference) {
        return archive.datasets().stream()
                .map(DatasetSummary::name)
                .filter(reference::mayBeIn)
                .flatMap(dataset -> archive.names(dataset, cutoff).stream())
                .toList();
    }

    /** The vintages that gave the values of the series handed out, oldest first. */
    List<Vintage.Citation> origins() {
        return snapshots.entrySet().stream()
                .flatMap(entry ->
                        entry.getValue().origins(namesRead.getOrDefault(entry.getKey(), Set.of()), null).stream())
                .sorted(Vintage.ORDER)
                .map(Vintage::citation)
                .toList();
    }
}
