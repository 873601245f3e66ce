package io.obriy.data.table;

import io.obriy.data.table.ReadingOptions.Decimal;
import io.obriy.data.table.ReadingOptions.Delimiter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Tells a table's columns of values from its columns of text, settles each one's decimal mark, and reads its cells. */
final class ValueColumns {

    private static final String SAY_DECIMAL = "Give the option decimal=point or decimal=comma.";

    /** What the cells of a column show. */
    private static final class Evidence {
        int numbers;
        int words;
        int points;
        int commas;
        int doubtfulRow = -1;
        boolean smallWholes;
    }

    private final Grid grid;
    private final Reading reading;
    private final Map<Integer, Evidence> evidence = new LinkedHashMap<>();
    private final Map<Integer, Decimal> marks = new HashMap<>();

    ValueColumns(Grid grid, int[] rows, List<Integer> columns, Reading reading) {
        this.grid = grid;
        this.reading = reading;
        for (int column : columns) {
            var seen = new Evidence();
            for (int row : rows) {
                weigh(row, column, seen);
            }
            evidence.put(column, seen);
        }
    }

    private void weigh(int row, int column, Evidence seen) {
        String text = grid.text(row, column);
        if (Numerals.isMissing(text, reading.options)) {
            return;
        }
        String bare = Numerals.bare(text);
        boolean point = Numerals.fits(bare, Decimal.POINT);
        boolean comma = Numerals.fits(bare, Decimal.COMMA);
        if (!point && !comma) {
            // A spoilt number must make a fault, not turn its column into text.
            boolean spoilt = text.chars().noneMatch(Character::isLetter)
                    && text.chars().anyMatch(Character::isDigit)
                    && reading.labels.of(text) == null;
            seen.numbers += spoilt ? 1 : 0;
            seen.words += spoilt ? 0 : 1;
            return;
        }
        seen.numbers++;
        if (grid.isNumber(row, column)) {
            return;
        }
        if (point != comma) {
            seen.points += point ? 1 : 0;
            seen.commas += comma ? 1 : 0;
        } else if (bare.indexOf('.') < 0 && bare.indexOf(',') < 0) {
            seen.smallWholes |= bare.length() == 3;
        } else if (seen.doubtfulRow < 0) {
            seen.doubtfulRow = row;
        }
    }

    private Evidence of(int column) {
        return Objects.requireNonNull(evidence.get(column));
    }

    boolean hasNumbers(int column) {
        return of(column).numbers > 0;
    }

    boolean hasWords(int column) {
        return of(column).words > 0;
    }

    boolean isMostlyWords(int column) {
        return of(column).words > of(column).numbers;
    }

    /** A column speaks for itself; failing that the table does, and failing that the custom of the delimiter. */
    void settleMarks(List<Integer> columns) {
        boolean points = columns.stream().anyMatch(column -> of(column).points > 0);
        boolean commas = columns.stream().anyMatch(column -> of(column).commas > 0);
        for (int column : columns) {
            Evidence seen = of(column);
            Decimal given = reading.options.decimal();
            if (given != null) {
                marks.put(column, given);
            } else if (seen.points + seen.commas > 0 || seen.doubtfulRow < 0) {
                marks.put(column, seen.commas > seen.points ? Decimal.COMMA : Decimal.POINT);
            } else if (points != commas) {
                marks.put(column, points ? Decimal.POINT : Decimal.COMMA);
            } else {
                marks.put(column, byCustom(column, seen));
            }
        }
    }

    private Decimal byCustom(int column, Evidence seen) {
        Decimal mark = grid.text(seen.doubtfulRow, column).contains(".") ? Decimal.POINT : Decimal.COMMA;
        if (reading.delimiter == Delimiter.COMMA && mark == Decimal.POINT) {
            return mark;
        }
        boolean customary = (reading.delimiter == Delimiter.SEMICOLON) == (mark == Decimal.COMMA);
        if (customary && !seen.smallWholes) {
            reading.tally(
                    "A mark before three digits is read as decimal; the option decimal says otherwise",
                    () -> grid.cite(seen.doubtfulRow, column));
        } else {
            reading.report(grid.fault(
                    seen.doubtfulRow, column, "is ambiguous: it may have decimals or thousands", SAY_DECIMAL));
        }
        return mark;
    }

    double value(int row, int column) {
        String text = grid.text(row, column);
        if (Numerals.isMissing(text, reading.options)) {
            if (text.startsWith("#") && text.endsWith("!")) {
                reading.tally("A formula's error is read as missing", () -> grid.cite(row, column));
            } else if (text.length() == 1 && Character.isLetter(text.charAt(0))) {
                reading.tally("A letter for a withheld value is read as missing", () -> grid.cite(row, column));
            }
            return Double.NaN;
        }
        Decimal mark = grid.isNumber(row, column) ? Decimal.POINT : marks.getOrDefault(column, Decimal.POINT);
        double value = Numerals.value(Numerals.bare(text), mark);
        if (Double.isNaN(value)) {
            boolean otherMark = Numerals.isNumber(text) && !Numerals.fits(Numerals.bare(text), mark);
            reading.report(
                    otherMark
                            ? grid.fault(
                                    row,
                                    column,
                                    "is not a number with a decimal "
                                            + mark.name().toLowerCase(Locale.ROOT),
                                    "Use one decimal mark throughout; the option decimal names it.")
                            : grid.fault(
                                    row,
                                    column,
                                    "is not a number",
                                    "Correct it or, if it marks a missing value, name it in the option missing."));
        } else if (Numerals.hasMark(text)) {
            reading.tally("Flags and footnote marks on values are dropped", () -> grid.cite(row, column));
        }
        return value;
    }
}
