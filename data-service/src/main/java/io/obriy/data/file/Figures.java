package io.obriy.data.file;

import io.obriy.data.table.Numerals;
import io.obriy.data.table.ReadingOptions;
import io.obriy.data.table.ReadingOptions.Decimal;
import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the values of a format that prescribes a decimal point, but that a spreadsheet may have saved again. */
final class Figures {

    static final String REMEDY = "Write it as 1234.5. decimal=point or decimal=comma settles its separators,"
            + " and missing= names a mark of a missing value.";

    private static final Pattern PLAIN = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

    private final ReadingOptions options;
    private final Set<Decimal> marks = EnumSet.noneOf(Decimal.class);

    /** Takes all the values of the file, because one decimal mark holds for them all. */
    Figures(ReadingOptions options, Stream<String> cells) {
        this.options = options;
        if (options.decimal() != null) {
            marks.add(options.decimal());
            return;
        }
        cells.map(Numerals::bare).forEach(cell -> {
            boolean point = Numerals.fits(cell, Decimal.POINT);
            if (point != Numerals.fits(cell, Decimal.COMMA)) {
                marks.add(point ? Decimal.POINT : Decimal.COMMA);
            }
        });
    }

    /** NaN for a missing value, and nothing for what is not surely a number. */
    OptionalDouble read(String cell) {
        if (Numerals.isMissing(cell, options)) {
            return OptionalDouble.of(Double.NaN);
        }
        if (marks.size() != 1 && cell.contains(",")) {
            return OptionalDouble.empty();
        }
        double value = Numerals.value(
                Numerals.bare(cell), marks.size() == 1 ? marks.iterator().next() : Decimal.POINT);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    static OptionalDouble plain(String text) {
        double value = PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
