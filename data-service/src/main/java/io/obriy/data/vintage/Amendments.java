package io.obriy.data.vintage;

import io.obriy.series.Frequency;
import io.obriy.series.Metadata;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes releases of what is said about stored series without giving values: withdrawals and metadata. */
public final class Amendments {

    private static final int LONGEST_TEXT = 2000;
    private static final int MOST_WITHDRAWN = 1_000_000;

    /** Names its periods in one way: as a list, as a range, or as all in which the series has had a value. */
    @Schema(requiredProperties = "name")
    public record Withdrawal(
            @Nullable String name,
            @Nullable List<@Nullable Period> periods,
            @Nullable Period from,
            @Nullable Period to,
            @Nullable Boolean all) {}

    /** A field left out stays as it is, and an empty one is cleared. */
    @Schema(requiredProperties = "name")
    public record Description(
            @Nullable String name,
            @Nullable String description,
            @Nullable String unit,
            @Nullable String source,
            @Nullable String adjustment) {}

    private final Map<String, List<Series>> released;
    private final Map<String, Series> present;
    private int withdrawnSoFar;

    /** Amends the dataset as it stands at {@code releasedAt}; a name first released after that is known too. */
    public Amendments(History history, Instant releasedAt) {
        released = history.releases()
                .map(SeriesRelease::series)
                .filter(Series::hasValues)
                .collect(Collectors.groupingBy(Series::name));
        present = history.releasedBy(releasedAt).lastReleases();
        released.forEach((name, all) -> present.putIfAbsent(name, all.get(0)));
    }

    public List<SeriesRelease> withdraw(@Nullable List<@Nullable Withdrawal> withdrawals) {
        return each(withdrawals, this::withdrawal);
    }

    public List<SeriesRelease> describe(@Nullable List<@Nullable Description> descriptions) {
        return each(descriptions, this::description);
    }

    private static <T> List<SeriesRelease> each(@Nullable List<@Nullable T> items, Function<T, SeriesRelease> reader) {
        if (items == null || items.isEmpty()) {
            throw refusal("series", "The request names no series", "Give a list such as [{\"name\": \"cpi\", ...}].");
        }
        Faults faults = new Faults();
        Map<String, SeriesRelease> releases = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            String place = "series[" + i + "]";
            T item = items.get(i);
            if (item == null) {
                faults.add(Fault.inField(place, "The entry is null", "Leave it out."));
                continue;
            }
            try {
                SeriesRelease release = reader.apply(item);
                if (releases.putIfAbsent(release.name(), release) != null) {
                    throw refusal("name", "'" + release.name() + "' is named twice", "Join the two entries.");
                }
            } catch (InvalidInputException invalid) {
                invalid.faults().forEach(fault -> faults.add(fault.under(place)));
            }
        }
        faults.throwIfAny();
        return List.copyOf(releases.values());
    }

    private SeriesRelease description(Description given) {
        Series series = stored(given.name());
        var metadata = new Metadata(given.description(), given.unit(), given.source(), given.adjustment());
        if (metadata.equals(Metadata.NONE)) {
            throw refusal(
                    "description",
                    "Nothing is said of '" + series.name() + "'",
                    "Give a description, unit, source or adjustment.");
        }
        Faults faults = new Faults();
        checkText("description", given.description(), faults);
        checkText("unit", given.unit(), faults);
        checkText("source", given.source(), faults);
        checkText("adjustment", given.adjustment(), faults);
        faults.throwIfAny();
        return new SeriesRelease(Series.of(series.name(), series.start()).with(metadata), Set.of());
    }

    private static void checkText(String field, @Nullable String text, Faults faults) {
        if (text != null && (text.length() > LONGEST_TEXT || text.indexOf(0) >= 0)) {
            faults.add(Fault.inField(
                    field,
                    "The text has a null character or more than " + LONGEST_TEXT + " characters",
                    "Give plain, shorter text."));
        }
    }

    private SeriesRelease withdrawal(Withdrawal given) {
        Series series = stored(given.name());
        List<Series> releases = released.getOrDefault(series.name(), List.of());
        List<Period> periods = periods(given, series.frequency(), releases);
        Frequency frequency = periods.get(0).frequency();
        Series anchor = releases.stream()
                .filter(release -> release.frequency() == frequency)
                .findFirst()
                .filter(unused -> periods.stream().allMatch(period -> period.frequency() == frequency))
                .orElseThrow(() -> refusal(
                        "periods",
                        "'" + series.name() + "' is " + series.frequency() + ", and not all of these periods are",
                        "Write them like " + series.start() + "."));
        if (periods.stream()
                .noneMatch(period -> releases.stream()
                        .anyMatch(release -> release.frequency() == frequency && !Double.isNaN(release.at(period))))) {
            throw refusal(
                    "periods",
                    "'" + series.name() + "' has never had a value in these periods",
                    "Check them against its revisions.");
        }
        return new SeriesRelease(Series.of(series.name(), anchor.start()), Set.copyOf(periods));
    }

    private List<Period> periods(Withdrawal given, Frequency frequency, List<Series> releases) {
        List<@Nullable Period> listed = given.periods();
        Period from = given.from();
        Period to = given.to();
        boolean all = Boolean.TRUE.equals(given.all());
        boolean ranged = from != null || to != null;
        if (listed != null
                && !ranged
                && !all
                && !listed.isEmpty()
                && listed.stream().allMatch(Objects::nonNull)) {
            return listed.stream().map(period -> Objects.requireNonNull(period)).toList();
        }
        if (listed == null
                && !all
                && from != null
                && to != null
                && !from.firstDay().isAfter(to.lastDay())) {
            if (from.frequency().isFinerThan(frequency) || to.frequency().isFinerThan(frequency)) {
                throw refusal(
                        "from", "The bounds are finer than the series, which is " + frequency, "Give whole periods.");
            }
            return range(
                    frequency,
                    from.firstIn(frequency).index(),
                    to.lastIn(frequency).index());
        }
        if (listed == null && !ranged && all) {
            List<Series> held = releases.stream()
                    .filter(release -> release.frequency() == frequency)
                    .toList();
            return range(
                    frequency,
                    held.stream()
                            .mapToInt(release -> release.start().index())
                            .min()
                            .orElseThrow(),
                    held.stream()
                            .mapToInt(release -> release.end().index())
                            .max()
                            .orElseThrow());
        }
        throw refusal(
                "periods",
                "It is not clear which periods to withdraw",
                "Give one of: a list of periods; from and to, in that order; all: true.");
    }

    private List<Period> range(Frequency frequency, int first, int last) {
        if (last - first + 1 > MOST_WITHDRAWN - withdrawnSoFar) {
            throw refusal(
                    "periods",
                    "The request withdraws more than " + MOST_WITHDRAWN + " periods",
                    "Narrow it, or upload what remains with replace=true.");
        }
        withdrawnSoFar += last - first + 1;
        return IntStream.rangeClosed(first, last)
                .mapToObj(index -> new Period(frequency, index))
                .toList();
    }

    private Series stored(@Nullable String name) {
        Series series = present.get(name);
        if (series == null) {
            throw refusal(
                    "name",
                    name == null ? "The entry has no name" : "There is no series named '" + name + "'",
                    Names.suggest(Objects.requireNonNullElse(name, ""), present.keySet()));
        }
        return series;
    }

    private static InvalidInputException refusal(String field, String cause, String remedy) {
        return new InvalidInputException(Fault.inField(field, cause, remedy));
    }
}
