package io.obriy.forecast.outside;

import io.obriy.series.Frequency;
import io.obriy.series.Period;
import io.obriy.series.fault.Fault;
import io.obriy.series.fault.Faults;
import io.obriy.series.fault.InvalidInputException;
import io.obriy.series.fault.Names;
import io.obriy.series.format.WrittenNumbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures of an uploaded file, checked. */
final class OutsideFile {

    private static final int MOST_ROWS = 200_000;
    private static final int MOST_FAULTS = 50;
    private static final int LONGEST_NAME = 200;
    private static final double LARGEST = 1e100;

    private final Faults faults = new Faults();
    private final List<String> warnings = new ArrayList<>();
    private final Set<OutsideValue> values = new TreeSet<>(OutsideValue.ORDER);
    private final Set<String> undated = new TreeSet<>();
    private final WrittenNumbers numbers;
    private int empty;

    OutsideFile(String text) {
        String start = text.stripLeading();
        List<Row> rows = start.startsWith("{") || start.startsWith("[")
                ? JsonRows.read(text, faults)
                : TableRows.read(text, faults, warnings);
        if (rows.size() > MOST_ROWS) {
            throw new InvalidInputException(
                    Fault.of("The file has more than " + MOST_ROWS + " figures", "Split it under several names."));
        }
        numbers = new WrittenNumbers(rows.stream()
                .flatMap(row -> Stream.of(row.text(Column.VALUE), row.text(Column.STD)))
                .toList());
        rows.forEach(this::take);
        if (!faults.isEmpty()) {
            throw new InvalidInputException(
                    faults.list().stream().limit(MOST_FAULTS).toList());
        }
        if (values.isEmpty()) {
            throw new InvalidInputException(Fault.of("The file holds no dated forecast with a value", Column.NEEDED));
        }
        warn();
    }

    List<OutsideValue> values() {
        return List.copyOf(values);
    }

    List<String> warnings() {
        return warnings;
    }

    private void take(Row row) {
        String round = row.text(Column.ROUND);
        boolean hasOrigin = !row.text(Column.ORIGIN).isEmpty();
        if (!hasOrigin && !round.isEmpty() && round.chars().noneMatch(Character::isDigit)) {
            undated.add(round);
            return;
        }
        Period period = cell(row, Column.PERIOD, Period::parse);
        Period made = round.isEmpty() ? null : cell(row, Column.ROUND, Period::parse);
        Period origin = hasOrigin || round.isEmpty() ? cell(row, Column.ORIGIN, Period::parse) : null;
        String variable = cell(row, Column.VARIABLE, OutsideFile::name);
        Double std = isAbsent(row, Column.STD) ? null : cell(row, Column.STD, this::deviation);
        Double value = isAbsent(row, Column.VALUE) ? null : cell(row, Column.VALUE, this::number);
        empty += isAbsent(row, Column.VALUE) ? 1 : 0;
        Period last = period == null ? null : origin(row, origin, made, period.frequency());
        if (period != null
                && last != null
                && variable != null
                && value != null
                && !values.add(new OutsideValue(last, made, variable, period, value, std))) {
            faults.add(row.place()
                    .fault(
                            Column.PERIOD,
                            "'" + variable + "' in " + period + " is forecast twice from "
                                    + (made == null ? last : made),
                            "Keep one row."));
        }
    }

    /** In the frequency of the period forecast. A round's is the last period that had ended when it was made. */
    private @Nullable Period origin(Row row, @Nullable Period origin, @Nullable Period made, Frequency frequency) {
        if (origin != null) {
            if (origin.lastIn(frequency).lastDay().equals(origin.lastDay())) {
                return origin.lastIn(frequency);
            }
            faults.add(
                    row.place()
                            .fault(
                                    Column.ORIGIN,
                                    "The origin " + origin + " does not end with a " + frequency + " period",
                                    "Give the last period observed, or head the column round if it tells when the forecast was made."));
        } else if (made != null) {
            if (!frequency.isFinerThan(made.frequency())) {
                return made.lastIn(frequency).plus(-1);
            }
            faults.add(row.place()
                    .fault(
                            Column.ROUND,
                            "The round " + made + " is too long to date a " + frequency + " forecast",
                            "Give its month or day, or give the origin."));
        }
        return null;
    }

    private <T> @Nullable T cell(Row row, Column column, Function<String, T> reader) {
        if (row.text(column).isEmpty()) {
            faults.add(row.place().fault(column, "The " + column.heading() + " is missing", Column.NEEDED));
            return null;
        }
        try {
            return reader.apply(row.text(column));
        } catch (InvalidInputException unreadable) {
            unreadable.faults().forEach(fault -> faults.add(row.place().fault(column, fault.cause(), fault.remedy())));
            return null;
        }
    }

    private static boolean isAbsent(Row row, Column column) {
        return row.text(column).isEmpty() || WrittenNumbers.isAbsent(row.text(column));
    }

    private static String name(String text) {
        if (text.length() > LONGEST_NAME) {
            throw new InvalidInputException(
                    Fault.of("The name has more than " + LONGEST_NAME + " characters", "Shorten it."));
        }
        return text;
    }

    private double number(String text) {
        double number = numbers.read(text);
        if (Math.abs(number) > LARGEST) {
            throw new InvalidInputException(Fault.of("'" + text + "' is too large", "Check the figure."));
        }
        return number;
    }

    private double deviation(String text) {
        double std = number(text);
        if (std < 0) {
            throw new InvalidInputException(
                    Fault.of("The standard deviation " + text + " is negative", "Correct it, or leave it out."));
        }
        return std;
    }

    private void warn() {
        if (!undated.isEmpty()) {
            warnings.add("The rows of these rounds were left out, as they have no date: " + Names.list(undated) + ".");
        }
        if (empty > 0) {
            warnings.add("Rows without a value were left out: " + empty + ".");
        }
        long past = values.stream()
                .filter(value -> !value.period().isAfter(value.origin()))
                .count();
        if (past > 0) {
            warnings.add("Figures for periods no later than their origin are stored, but never scored: " + past + ".");
        }
    }
}
