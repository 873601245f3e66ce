package io.obriy.data.recipe;

import io.obriy.data.language.Cut;
import io.obriy.data.language.Inputs;
import io.obriy.data.language.Reference;
import io.obriy.data.transform.Alignment;
import io.obriy.data.vintage.Vintage;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A recipe's inputs as a forecaster had them on some date. Each is its true vintage where one is stored, and else the
 * latest figures, of which the cut then hides what was not yet published.
 */
final class RealTimeInputs implements Inputs {

    /** The inputs that were read, by which of the two they are. */
    @Schema(name = "RealTimeInputs")
    record Provenance(Instant knownOn, List<String> trueVintages, List<String> cut) {}

    private final ArchivedInputs latest;
    private final ArchivedInputs then;
    private final Cut cut;
    private final Instant knownOn;
    private final Set<Reference> vintaged = new HashSet<>();
    private final Set<Reference> read = new HashSet<>();

    RealTimeInputs(ArchivedInputs latest, ArchivedInputs then, Set<Reference> references, Cut cut, Instant knownOn) {
        this.latest = latest;
        this.then = then;
        this.cut = cut;
        this.knownOn = knownOn;
        references.stream().filter(this::hasTrueVintage).forEach(vintaged::add);
    }

    /**
     * What was stored for the date counts unless it is stale or a fragment. It is stale if it stops short of the cut
     * and nothing of it was released after the cut's end, for then the editions between are simply not stored.
     */
    private boolean hasTrueVintage(Reference reference) {
        Period until = Objects.requireNonNull(cut.until());
        Series stored = then.peek(reference)
                .map(series -> Alignment.publishedBy(series, until, 0).trimmed())
                .filter(Series::hasValues)
                .orElse(null);
        if (stored == null || cut.exempt().contains(reference.name())) {
            return false;
        }
        Series standIn = latest.peek(reference)
                .map(series -> cut.apply(reference.name(), series).trimmed())
                .filter(Series::hasValues)
                .orElse(stored);
        Instant end = until.lastDay().plusDays(1).atStartOfDay(ZoneOffset.UTC).toInstant();
        boolean isFresh = then.isReleasedSince(reference, end)
                || !stored.end().lastDay().isBefore(standIn.end().lastDay());
        return isFresh && 2 * days(stored) >= days(standIn);
    }

    private static long days(Series series) {
        return ChronoUnit.DAYS.between(series.start().firstDay(), series.end().lastDay());
    }

    /** The cut to evaluate under: a true vintage shows its own publication lag. */
    Cut cut() {
        Map<String, Integer> lags = new HashMap<>(cut.lags());
        vintaged.forEach(reference -> lags.computeIfPresent(reference.name(), (name, lag) -> Math.min(lag, 0)));
        return new Cut(cut.until(), lags, cut.exempt());
    }

    @Override
    public Optional<Series> find(Reference reference) {
        Optional<Series> found = (vintaged.contains(reference) ? then : latest).find(reference);
        found.filter(series -> cut().apply(reference.name(), series).hasValues())
                .ifPresent(series -> read.add(reference));
        return found;
    }

    @Override
    public Collection<String> namesNear(Reference reference) {
        return latest.namesNear(reference);
    }

    Provenance provenance() {
        return new Provenance(knownOn, namesRead(true), namesRead(false));
    }

    private List<String> namesRead(boolean asVintage) {
        return read.stream()
                .filter(reference -> vintaged.contains(reference) == asVintage)
                .map(Reference::name)
                .distinct()
                .sorted()
                .toList();
    }

    /** Oldest first. */
    List<Vintage.Citation> origins() {
        return Stream.concat(then.origins().stream(), latest.origins().stream())
                .distinct()
                .sorted(Comparator.comparing(Vintage.Citation::releasedAt).thenComparingLong(Vintage.Citation::id))
                .toList();
    }
}
