package io.obriy.data.file;

import io.obriy.series.Databank;
import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.Series;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The layout with periods down the first column, in any order, and a series in each further column. */
final class WideTable {

    private static final Pattern NUMBER = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
    private static final int MOST_FAULTS = 100;
    private static final long MOST_VALUES = 25_000_000;
    private static final int FIRST_YEAR = 1500;
    private static final int LAST_YEAR = 2200;

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Observations(int line, double[] byColumn) {}

    private final TreeMap<Period, Observations> rows = new TreeMap<>();
    private final List<Fault> faults = new ArrayList<>();
    private List<String> names = List.of();

    void add(Row row) {
        if (row.isBlank()) {
            return;
        }
        if (names.isEmpty()) {
            names = WideHeader.names(row, this::report);
        } else if (row.cells().size() != names.size()) {
            report(
                    row.fault(
                            Math.min(row.cells().size(), names.size()),
                            "The row has " + row.cells().size() + " cells, and the header has " + names.size(),
                            "Give every row a cell for each column, empty where a value is missing. Write decimals with a point."));
        } else {
            Optional<Period> period = period(row);
            double[] values = new double[names.size()];
            Arrays.setAll(values, column -> column == 0 ? Double.NaN : number(row, column));
            period.ifPresent(known -> rows.put(known, new Observations(row.line(), values)));
        }
    }

    FileContents contents() {
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        if (rows.isEmpty()) {
            throw noValues();
        }
        List<String> warnings = new ArrayList<>();
        checkDays(warnings);
        Period start = rows.firstKey();
        int length = rows.lastKey().since(start) + 1;
        if ((long) length * (names.size() - 1) > MOST_VALUES) {
            throw new InvalidInputException(Fault.of(
                    "From " + start + " to " + rows.lastKey() + " the series span more than " + MOST_VALUES + " values",
                    "Check the first and last periods, or split the file."));
        }
        List<Series> series = new ArrayList<>();
        for (int column = 1; column < names.size(); column++) {
            if (!names.get(column).isEmpty()) {
                Series one = series(column, start, length);
                if (one.hasValues()) {
                    series.add(one);
                } else {
                    warnings.add("'" + one.name() + "' has no values and is left out");
                }
            }
        }
        if (series.isEmpty()) {
            throw noValues();
        }
        return new FileContents(Databank.of(series), warnings);
    }

    private Series series(int column, Period start, int length) {
        double[] values = new double[length];
        Arrays.fill(values, Double.NaN);
        rows.forEach((period, row) -> values[period.since(start)] = row.byColumn()[column]);
        return Series.of(names.get(column), start, values).trimmed();
    }

    private Optional<Period> period(Row row) {
        Period period = Period.tryParse(row.cells().get(0)).orElse(null);
        if (period == null) {
            report(row.fault(
                    0, row.quote(0) + " is not a period", "Write it as 2019, 2019-Q3, 2019-07 or 2019-07-31."));
        } else if (period.year() < FIRST_YEAR || period.year() > LAST_YEAR) {
            report(row.fault(
                    0, period + " is outside the years " + FIRST_YEAR + " to " + LAST_YEAR, "Correct the year."));
        } else if (!rows.isEmpty() && rows.firstKey().frequency() != period.frequency()) {
            report(row.fault(
                    0,
                    period + " is " + period.frequency() + ", and the rows above are "
                            + rows.firstKey().frequency(),
                    "Send one file for each frequency."));
        } else if (rows.containsKey(period)) {
            report(row.fault(
                    0, period + " is also on line " + rows.get(period).line(), "Keep one row for each period."));
        } else {
            return Optional.of(period);
        }
        return Optional.empty();
    }

    private double number(Row row, int column) {
        String cell = row.cells().get(column);
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        double number = NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
        if (names.get(column).isEmpty()) {
            report(row.fault(column, row.quote(column) + " is in a column with no name", "Name it in the header."));
        } else if (!Double.isFinite(number)) {
            report(row.fault(
                    column,
                    row.quote(column) + " in '" + names.get(column) + "' is not a number",
                    "Write it as 1234.5, or leave the cell empty if the value is missing."));
        }
        // Adding zero turns -0 into 0, which would otherwise count as a revision.
        return number + 0.0;
    }

    /** Publishers often date a month or a quarter by one of its days. Stored as days, it would be misread. */
    private void checkDays(List<String> warnings) {
        Period first = rows.firstKey();
        if (first.frequency() != Frequency.DAILY) {
            return;
        }
        long months = rows.keySet().stream()
                .map(day -> day.firstIn(Frequency.MONTHLY))
                .distinct()
                .count();
        if (months < rows.size()) {
            return;
        }
        if (rows.lastKey().since(first) < 27) {
            warnings.add(first + " is read as a day. If it stands for a month or a quarter, write that instead");
        } else {
            throw new InvalidInputException(Fault.at(
                    rows.firstEntry().getValue().line(),
                    1,
                    "No month has more than one date, so the dates may stand for months, quarters or years",
                    "Write the periods as 2019-07, 2019-Q3 or 2019."));
        }
    }

    private void report(Fault fault) {
        faults.add(fault);
        if (faults.size() == MOST_FAULTS) {
            faults.add(Fault.of("Reading stopped after " + MOST_FAULTS + " faults", "Mend these and send it again."));
            throw new InvalidInputException(faults);
        }
    }

    private static InvalidInputException noValues() {
        return new InvalidInputException(Fault.at(1, 1, "The file has no values", WideHeader.SHAPE));
    }
}
