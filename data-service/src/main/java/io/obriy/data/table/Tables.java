package io.obriy.data.table;

import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The way from sheets to a databank. */
public final class Tables {

    private static final Pattern STOPS = Pattern.compile("[ .,;]");

    private record Key(String name, Frequency frequency) {}

    private Tables() {}

    /** Reads the series of every sheet, or throws an {@code InvalidInputException} with the faults. */
    public static FileContents read(List<Sheet> sheets, ReadingOptions options) {
        return read(sheets, new Reading(options, null));
    }

    static FileContents read(List<Sheet> sheets, Reading reading) {
        Map<Key, List<Found>> byName = new LinkedHashMap<>();
        Frequency wanted = reading.options.frequency();
        for (Sheet sheet : chosen(sheets, reading.options.sheet())) {
            List<Found> found = Layouts.read(Grid.of(sheet, reading.options.range()), reading);
            if (found.isEmpty()) {
                reading.warn("Sheet '" + sheet.name() + "' has no dated values and is passed over");
            }
            for (Found one : found) {
                var key = new Key(one.series().name(), one.series().frequency());
                if (wanted == null || wanted == key.frequency()) {
                    byName.computeIfAbsent(key, absent -> new ArrayList<>()).add(one);
                } else {
                    reading.tally("Series that are not " + wanted + " are passed over", one::place);
                }
            }
            reading.checkSeriesCount(byName.size());
        }
        List<Series> series = new ArrayList<>();
        byName.values().forEach(namesakes -> series.addAll(reconcile(namesakes, reading)));
        reading.throwIfFaulty();
        warnOfSlips(series, reading);
        if (series.isEmpty()) {
            throw new InvalidInputException(Fault.at(
                    1,
                    1,
                    "The file has no values" + (wanted == null ? "" : " that are " + wanted)
                            + " beside a column or under a row of periods",
                    "Send a header such as period,cpi,gdp and a row for each period, such as 2019-Q3. The options"
                            + " sheet, range, layout and delimiter say where the table is."));
        }
        return new FileContents(Databank.of(suffixed(series)), reading.warnings());
    }

    private static List<Sheet> chosen(List<Sheet> sheets, @Nullable String name) {
        if (name == null) {
            return sheets;
        }
        List<String> names = sheets.stream().map(sheet -> sheet.name().strip()).toList();
        int index = names.indexOf(name.strip());
        if (index < 0 && name.matches("\\d{1,6}")) {
            index = Integer.parseInt(name) - 1;
        }
        if (index < 0 || index >= sheets.size()) {
            throw new InvalidInputException(Fault.inField(
                    "sheet",
                    "There is no sheet '" + name + "'",
                    names.contains("") ? "Leave it out: a text file has no sheets." : Names.suggest(name, names)));
        }
        return List.of(sheets.get(index));
    }

    /** Tables that use one name continue one series if their spans are apart, and otherwise hold different ones. */
    private static List<Series> reconcile(List<Found> namesakes, Reading reading) {
        if (namesakes.size() == 1) {
            return List.of(namesakes.get(0).series());
        }
        List<Series> inOrder = namesakes.stream()
                .map(Found::series)
                .sorted(Comparator.comparing(Series::start))
                .toList();
        if (IntStream.range(1, inOrder.size())
                .allMatch(i -> inOrder.get(i).start().isAfter(inOrder.get(i - 1).end()))) {
            reading.tally("Tables that continue a series are joined", namesakes.get(1)::place);
            Series first = inOrder.get(0);
            double[] values =
                    reading.allot(first.start(), inOrder.get(inOrder.size() - 1).end());
            for (Series part : inOrder) {
                System.arraycopy(part.values(), 0, values, part.start().since(first.start()), part.length());
            }
            return List.of(Series.of(first.name(), first.start(), values).with(first.metadata()));
        }
        boolean bySheet = namesakes.stream().map(Found::sheet).distinct().count() > 1;
        boolean bySection = namesakes.stream().map(Found::sheet).distinct().count() < namesakes.size();
        Map<String, Series> apart = new LinkedHashMap<>();
        for (Found one : namesakes) {
            String name = Naming.shortened(Stream.of(
                            bySheet ? one.sheet() : "",
                            bySection ? one.section() : "",
                            one.series().name())
                    .map(Facet::tidy)
                    .filter(part -> !part.isEmpty())
                    .distinct()
                    .collect(Collectors.joining(": ")));
            if (apart.putIfAbsent(name, one.series().named(name)) != null) {
                reading.report(Fault.of(
                        one.place() + " heads values of '" + name + "' for periods that an earlier table has too",
                        "Give each table a title, or read one with the option range."));
            }
        }
        return List.copyOf(apart.values());
    }

    /** A key typed once as "GDP" and once as "gdp." splits a series in two. */
    private static void warnOfSlips(List<Series> series, Reading reading) {
        Map<String, String> spellings = new HashMap<>();
        for (Series one : series) {
            String folded =
                    Normalizer.normalize(one.name(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String other = spellings.putIfAbsent(STOPS.matcher(folded).replaceAll(""), one.name());
            if (other != null && !other.equals(one.name())) {
                reading.tally(
                        "Names that differ only in case, spaces or stops are kept apart",
                        () -> "'" + other + "' and '" + one.name() + "'");
            }
        }
    }

    /** A name held in several frequencies gets _a, _q, _m or _d. */
    private static List<Series> suffixed(List<Series> series) {
        Map<String, Long> uses = series.stream().collect(Collectors.groupingBy(Series::name, Collectors.counting()));
        return series.stream()
                .map(one -> uses.getOrDefault(one.name(), 0L) > 1
                        ? one.named(
                                one.name() + "_" + one.frequency().toString().charAt(0))
                        : one)
                .toList();
    }
}
