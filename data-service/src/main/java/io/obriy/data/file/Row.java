package io.obriy.data.file;

import io.obriy.series.fault.Fault;
import java.util.List;

/** One row of a table, its cells stripped of surrounding space; {@code line} counts from 1. */
record Row(int line, List<String> cells) {

    private static final int LONGEST_QUOTE = 40;

    boolean isBlank() {
        return cells.stream().allMatch(String::isEmpty);
    }

    /** A fault in the cell at {@code index}, which counts from 0. */
    Fault fault(int index, String cause, String remedy) {
        return Fault.at(line, index + 1, cause, remedy);
    }

    String quote(int index) {
        String cell = cells.get(index);
        return "'" + (cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "..." : cell) + "'";
    }
}
