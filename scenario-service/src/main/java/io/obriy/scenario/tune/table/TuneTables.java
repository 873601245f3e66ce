package io.obriy.scenario.tune.table;

import io.obriy.kit.web.DecodedText;
import io.obriy.kit.web.Upload;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.obriy.series.workbook.Workbooks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the tunes of a CSV file or a workbook. It adds to the faults that it is given, and reads on. */
public final class TuneTables {

    private record Key(String variable, int line, Map<Heading, String> settings) {}

    private final Frequency frequency;
    private final Faults faults;
    private final Set<String> warnings = new LinkedHashSet<>();

    public TuneTables(Frequency frequency, Faults faults) {
        this.frequency = frequency;
        this.faults = faults;
    }

    /** Reads the sheet named, or else every visible one that has a period in it. */
    public List<TabledTune> read(Upload upload, @Nullable String sheet) {
        List<TabledTune> tunes = new ArrayList<>();
        for (Grid grid : grids(upload, sheet)) {
            if (grid.cells()
                    .anyMatch(cell -> cell.period().isPresent()
                            || cell.isHeading(Heading.VARIABLE)
                            || cell.isHeading(Heading.PERIOD))) {
                tunes.addAll(tunes(Layout.entries(grid, faults, warnings)));
            } else if (!grid.rows().isEmpty()) {
                warnings.add("The sheet '" + grid.sheet() + "' has no periods, and is left out.");
            }
        }
        return tunes;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private List<Grid> grids(Upload upload, @Nullable String sheet) {
        if (!Workbooks.isWorkbook(upload.bytes())) {
            DecodedText decoded = upload.decoded();
            decoded.warning().ifPresent(warnings::add);
            return List.of(Delimited.read(decoded.text()));
        }
        List<Grid> grids = new ArrayList<>();
        List<String> names = new ArrayList<>();
        Workbooks.read(upload.bytes(), tab -> {
            names.add(tab.name());
            if (sheet == null && tab.hidden()) {
                warnings.add("The sheet '" + tab.name() + "' is hidden, and is left out.");
                return Optional.empty();
            }
            if (sheet != null && !sheet.equals(tab.name())) {
                return Optional.empty();
            }
            var grid = new Grid(tab.name());
            grids.add(grid);
            return Optional.of(grid);
        });
        if (sheet != null && grids.isEmpty()) {
            faults.add(
                    Fault.inField("sheet", "The workbook has no sheet '" + sheet + "'", Names.suggest(sheet, names)));
        }
        return grids;
    }

    private Collection<TabledTune> tunes(List<Layout.Entry> all) {
        List<Layout.Entry> entries =
                all.stream().filter(entry -> !Figures.isAbsent(entry.value())).toList();
        var figures = new Figures(entries.stream()
                .flatMap(entry -> Stream.concat(
                        Stream.of(entry.value()),
                        Stream.ofNullable(entry.settings().get(Heading.STD))))
                .toList());
        Optional<Frequency> dates = Dates.standFor(
                all.stream()
                        .flatMap(entry -> entry.period().period().stream())
                        .filter(period -> period.frequency() == Frequency.DAILY)
                        .toList(),
                frequency);
        Map<Key, TabledTune> tunes = new LinkedHashMap<>();
        for (Layout.Entry entry : entries) {
            faults.gather(() -> period(entry.period(), dates));
            faults.gather(() -> {
                double value = figures.read(entry.value());
                Period period = period(entry.period(), dates);
                Cell std = entry.settings().get(Heading.STD);
                tunes.computeIfAbsent(
                                key(entry),
                                unused -> new TabledTune(
                                        entry.variable(),
                                        entry.settings(),
                                        std == null || Figures.isAbsent(std) ? null : figures.read(std)))
                        .add(period, value, entry.value(), entry.settings().get(Heading.REASON));
            });
            if (entry.value().text().endsWith("%")) {
                warnings.add("Percentages are taken as shown: 5% is 5, not 0.05.");
            }
        }
        return tunes.values();
    }

    private static Key key(Layout.Entry entry) {
        Map<Heading, String> settings = new EnumMap<>(Heading.class);
        entry.settings()
                .forEach((heading, cell) -> settings.put(heading, cell.text().toLowerCase(Locale.ROOT)));
        settings.remove(Heading.REASON);
        return new Key(entry.variable().text(), entry.line(), settings);
    }

    private Period period(Cell cell, Optional<Frequency> dates) {
        String remedy = "Write it as text: 2026-Q4, 2026-10 or 2026.";
        Period period = cell.period()
                .orElseThrow(
                        () -> new InvalidInputException(cell.fault("'" + cell.text() + "' is not a period", remedy)));
        if (period.frequency() != Frequency.DAILY) {
            return period;
        }
        Frequency meant = dates.orElseThrow(() -> new InvalidInputException(
                cell.fault("The date " + period + " does not say whether it is a month, a quarter or a year", remedy)));
        warnings.add("The dates are read as " + meant + " periods.");
        return period.firstIn(meant);
    }
}
