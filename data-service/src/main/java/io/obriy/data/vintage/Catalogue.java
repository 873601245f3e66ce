package io.obriy.data.vintage;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.obriy.series.Frequency;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds series in all datasets by their names and metadata. */
@Component
public class Catalogue {

    /** Past this many names, reading the whole dataset is simpler for the database than a list of them. */
    private static final int MOST_NAMED = 1000;

    public record Hit(
            String dataset,
            String name,
            Frequency frequency,
            Period start,
            Period end,
            @JsonUnwrapped Metadata metadata) {}

    private final Archive archive;
    private final ReleaseRows releases;

    Catalogue(Archive archive, ReleaseRows releases) {
        this.archive = archive;
        this.releases = releases;
    }

    /** The series that match every word: first an exact name, then names that hold the words, then the rest. */
    public List<Hit> search(String query, List<String> datasets, @Nullable Frequency frequency, Cutoff cutoff) {
        String phrase = query.strip().toLowerCase(Locale.ROOT);
        List<String> words = List.of(phrase.split("\\s+", -1));
        Predicate<String> matches = text -> words.stream().allMatch(text::contains);
        return datasets.stream()
                .flatMap(dataset -> candidates(dataset, matches, cutoff).databank(frequency).series().stream()
                        .filter(series -> matches.test(Wording.of(series).text()))
                        .map(series -> new Hit(
                                dataset,
                                series.name(),
                                series.frequency(),
                                series.start(),
                                series.end(),
                                series.metadata())))
                .sorted(Comparator.comparing((Hit hit) -> !hit.name().equalsIgnoreCase(phrase))
                        .thenComparing(hit -> !matches.test(hit.name().toLowerCase(Locale.ROOT)))
                        .thenComparing(Hit::dataset)
                        .thenComparing(Hit::name))
                .toList();
    }

    /** Loads the values of only those series that have had the words at some time. */
    private Snapshot candidates(String dataset, Predicate<String> matches, Cutoff cutoff) {
        Map<String, String> texts = releases.wordings(dataset, cutoff.asOf(), cutoff.storedBy()).stream()
                .collect(Collectors.groupingBy(
                        Wording::name, Collectors.mapping(Wording::text, Collectors.joining(" "))));
        texts.values().removeIf(matches.negate());
        if (texts.isEmpty()) {
            return new Snapshot();
        }
        return (texts.size() > MOST_NAMED
                        ? archive.history(dataset, cutoff)
                        : archive.history(dataset, texts.keySet(), cutoff))
                .replay();
    }
}
