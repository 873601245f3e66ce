package io.obriy.forecast.outside;

import io.obriy.series.fault.Fault;
import java.util.Map;
import java.util.regex.Pattern;

/** The text of one figure in a file of either form. */
record Row(Map<Column, String> cells, Place place) {

    /** Gives a fault the place of one of the row's cells. */
    @FunctionalInterface
    interface Place {
        Fault fault(Column column, String cause, String remedy);
    }

    private static final Pattern BLANKS = Pattern.compile("[\\p{Zs}\\s]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\p{Cs}\\p{Cc}&&\\S]");

    static String plain(String cell) {
        return BLANKS.matcher(INVISIBLE.matcher(cell).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** Empty if it is not given. */
    String text(Column column) {
        return cells.getOrDefault(column, "");
    }
}
